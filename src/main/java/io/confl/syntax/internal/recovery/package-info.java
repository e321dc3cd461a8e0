/** Lets a scanner go on after an error, in any dialect. */
@NullMarked
package io.confl.syntax.internal.recovery;

import org.jspecify.annotations.NullMarked;
