package io.confl.bind.internal;

import io.confl.syntax.internal.ProblemCode;

/** What can be wrong between a document and its type. */
public enum BindCode implements ProblemCode {
  WRONG_VALUE,
  REQUIRED_KEY,
  UNKNOWN_KEY,
  UNKNOWN_TYPE,
  /** The application's own constructor, setter or deserializer threw. */
  REJECTED_VALUE,

  UNDEFINED_PATH,
  VIOLATED_CONSTRAINT,
  /** A warning for {@code hosts = a, b} as one element of a list. */
  ONE_ELEMENT
}
