/** Places, diagnostics and options that reading, editing and writing share. */
@NullMarked
package io.confl.syntax;

import org.jspecify.annotations.NullMarked;
