/** Describes a type as JSON Schema. */
@NullMarked
package io.confl.bind.internal.schema;

import org.jspecify.annotations.NullMarked;
