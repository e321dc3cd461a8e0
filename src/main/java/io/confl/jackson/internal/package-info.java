/** Adapts the stream layer to Jackson's parser and generator. */
@NullMarked
package io.confl.jackson.internal;

import org.jspecify.annotations.NullMarked;
