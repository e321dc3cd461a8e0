/**
 * The front door for Jackson 3. It needs no Jackson 2; the annotations, {@code ByteSize} and the
 * types of a report are those of {@code io.confl.jackson.bind}.
 *
 * @serial exclude
 */
@NullMarked
package io.confl.jackson3;

import org.jspecify.annotations.NullMarked;
