/** Writes values in their human form, and properties with their comments. */
@NullMarked
package io.confl.jackson.bind.internal.write;

import org.jspecify.annotations.NullMarked;
