/** Translates between Jackson 3's databind and the rules of {@code io.confl.bind.internal}. */
@NullMarked
package io.confl.jackson3.internal.bind;

import org.jspecify.annotations.NullMarked;
