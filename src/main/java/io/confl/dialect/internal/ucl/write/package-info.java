/** Writes UCL, which has confl's layout and its own quoting. */
@NullMarked
package io.confl.dialect.internal.ucl.write;

import org.jspecify.annotations.NullMarked;
