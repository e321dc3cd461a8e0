/** The human spellings of single values. */
@NullMarked
package io.confl.jackson.bind.internal.value;

import org.jspecify.annotations.NullMarked;
