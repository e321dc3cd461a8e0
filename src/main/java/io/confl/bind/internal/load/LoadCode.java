package io.confl.bind.internal.load;

import io.confl.syntax.internal.ProblemCode;

/** The problems of a loader's sources. */
enum LoadCode implements ProblemCode {
  UNREADABLE_SOURCE,
  UNKNOWN_VARIABLE,
  EMPTY_VARIABLE,
  AMBIGUOUS_VARIABLE,
  MISSING_ELEMENT
}
