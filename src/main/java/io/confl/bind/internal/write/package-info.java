/** What writing an object needs that is the same for every Jackson. */
@NullMarked
package io.confl.bind.internal.write;

import org.jspecify.annotations.NullMarked;
