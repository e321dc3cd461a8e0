/** Wrappers that arrange blocks and arrays before Jackson binds them. */
@NullMarked
package io.confl.jackson.bind.internal.structure;

import org.jspecify.annotations.NullMarked;
