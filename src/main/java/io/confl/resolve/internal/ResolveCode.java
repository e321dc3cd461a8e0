package io.confl.resolve.internal;

import io.confl.syntax.internal.ProblemCode;

/** The problems of includes, references and expressions. docs/errors.md shows each. */
public enum ResolveCode implements ProblemCode {
  BAD_EXPRESSION,
  BAD_OPERAND,
  UNDEFINED_NAME,
  REFERENCE_CYCLE,
  OTHER_SPELLING,
  ENVIRONMENT_NOT_GRANTED,
  BAD_INCLUDE,
  INCLUDE_NOT_FOUND,
  INCLUDE_NOT_GRANTED,
  INCLUDE_CYCLE
}
