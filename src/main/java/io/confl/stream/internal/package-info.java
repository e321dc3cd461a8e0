/** What a parser and a generator decide, whichever Jackson they serve. */
@NullMarked
package io.confl.stream.internal;

import org.jspecify.annotations.NullMarked;
