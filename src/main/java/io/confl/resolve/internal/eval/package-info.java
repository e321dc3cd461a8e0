/** The expression tree that every evaluated syntax compiles to, and its operations. */
@NullMarked
package io.confl.resolve.internal.eval;

import org.jspecify.annotations.NullMarked;
