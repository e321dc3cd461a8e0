/** Lazy values, and the machine that computes them without the Java stack. */
@NullMarked
package io.confl.resolve.internal.value;

import org.jspecify.annotations.NullMarked;
