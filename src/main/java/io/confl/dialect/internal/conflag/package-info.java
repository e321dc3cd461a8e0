/** The Conflag dialect. */
@NullMarked
package io.confl.dialect.internal.conflag;

import org.jspecify.annotations.NullMarked;
