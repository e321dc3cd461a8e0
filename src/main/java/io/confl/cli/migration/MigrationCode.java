package io.confl.cli.migration;

import io.confl.syntax.internal.ProblemCode;

/** The problems of a conversion from or to another format. */
enum MigrationCode implements ProblemCode {
  /** The format's own parser refuses the file. */
  INVALID_SOURCE,
  /** The source says something that the target has no way to say. */
  NO_EQUIVALENT,
  /** The result is written, but something in it wants a look. */
  CHECK_CONVERSION
}
