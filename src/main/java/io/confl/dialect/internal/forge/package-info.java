/** The forge dialect. */
@NullMarked
package io.confl.dialect.internal.forge;

import org.jspecify.annotations.NullMarked;
