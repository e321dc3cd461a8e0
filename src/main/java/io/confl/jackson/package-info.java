/** The front door: the factory, the parser, the generator and the mapper. */
@NullMarked
package io.confl.jackson;

import org.jspecify.annotations.NullMarked;
