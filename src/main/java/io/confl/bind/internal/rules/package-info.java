/** How a value is shown to the deserializer of a bean, a map, a list, a subtype or a scalar. */
@NullMarked
package io.confl.bind.internal.rules;

import org.jspecify.annotations.NullMarked;
