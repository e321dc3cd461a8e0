package io.confl.bind.internal;

import io.confl.syntax.internal.ProblemCode;

/** What can be wrong between a document and its type. */
public enum BindCode implements ProblemCode {
  WRONG_VALUE,
  MISSING_KEY,
  UNKNOWN_KEY,
  UNKNOWN_TYPE,
  /** The application's own constructor, setter or deserializer threw. */
  REJECTED_VALUE,
  TOO_DEEP_TO_BIND,
  UNDEFINED_PATH
}
