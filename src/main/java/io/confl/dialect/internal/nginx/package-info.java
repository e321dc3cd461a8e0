/** The nginx dialect. */
@NullMarked
package io.confl.dialect.internal.nginx;

import org.jspecify.annotations.NullMarked;
