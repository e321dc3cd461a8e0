/** The dialect of the NATS server. */
@NullMarked
package io.confl.dialect.internal.nats;

import org.jspecify.annotations.NullMarked;
