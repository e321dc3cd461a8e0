/** Numbers, booleans, durations and sizes as people write them. */
@NullMarked
package io.confl.bind.internal.value;

import org.jspecify.annotations.NullMarked;
