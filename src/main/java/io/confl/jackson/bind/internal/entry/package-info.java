/** A buffered value, and a parser over it that lets a deserializer look ahead and regroup. */
@NullMarked
package io.confl.jackson.bind.internal.entry;

import org.jspecify.annotations.NullMarked;
