/** The UCL dialect. */
@NullMarked
package io.confl.dialect.internal.ucl;

import org.jspecify.annotations.NullMarked;
