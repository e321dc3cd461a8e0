/** The CFG dialect. */
@NullMarked
package io.confl.dialect.internal.cfg;

import org.jspecify.annotations.NullMarked;
