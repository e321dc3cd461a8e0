/** Tells formats apart by the look of their lines, for error messages alone. */
@NullMarked
package io.confl.syntax.internal.input.guess;

import org.jspecify.annotations.NullMarked;
