package io.confl.dialect.internal;

import io.confl.syntax.internal.ProblemCode;

/** The problems that only some dialects can have. docs/errors.md shows each. */
public enum DialectCode implements ProblemCode {
  BAD_MACRO,
  BAD_NUMBER
}
