/** Turns any source into checked UTF-8, and an index into a line and column. */
@NullMarked
package io.confl.syntax.internal.input;

import org.jspecify.annotations.NullMarked;
