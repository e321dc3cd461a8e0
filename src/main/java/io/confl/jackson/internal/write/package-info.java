/** Adapts Jackson's streaming generator to an emitter. */
@NullMarked
package io.confl.jackson.internal.write;

import org.jspecify.annotations.NullMarked;
