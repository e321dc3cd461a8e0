package io.confl.spring;

import io.confl.syntax.internal.ProblemCode;

/** The problems that only a file for Spring can have. */
enum SpringCode implements ProblemCode {
  NO_PROPERTY_NAME,
  SEVERAL_DOCUMENTS,
  MIXED_LIST
}
