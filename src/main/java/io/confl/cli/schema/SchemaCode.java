package io.confl.cli.schema;

import io.confl.syntax.internal.ProblemCode;

/** A violation has the code that binding would give it, so only the schema's own fault is left. */
enum SchemaCode implements ProblemCode {
  BAD_SCHEMA
}
