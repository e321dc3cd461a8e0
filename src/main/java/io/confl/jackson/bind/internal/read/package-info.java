/** Translates between Jackson's deserializers and the rules of {@code io.confl.bind.internal}. */
@NullMarked
package io.confl.jackson.bind.internal.read;

import org.jspecify.annotations.NullMarked;
