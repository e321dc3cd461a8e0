/** Adapts the stream layer to Jackson 3's parser and generator. */
@NullMarked
package io.confl.jackson3.internal;

import org.jspecify.annotations.NullMarked;
