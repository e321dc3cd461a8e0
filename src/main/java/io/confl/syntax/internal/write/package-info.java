/** Values to text: an emitter lays them out, a spelling quotes them, an output buffers them. */
@NullMarked
package io.confl.syntax.internal.write;

import org.jspecify.annotations.NullMarked;
