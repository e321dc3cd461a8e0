/** Chooses the reader for a dialect. */
@NullMarked
package io.confl.dialect.internal;

import org.jspecify.annotations.NullMarked;
