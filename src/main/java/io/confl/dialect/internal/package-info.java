/** The one interface of a dialect, and its registry. */
@NullMarked
package io.confl.dialect.internal;

import org.jspecify.annotations.NullMarked;
