/**
 * The front door: the factory, the parser, the generator and the mapper.
 *
 * @serial exclude
 */
@NullMarked
package io.confl.jackson;

import org.jspecify.annotations.NullMarked;
