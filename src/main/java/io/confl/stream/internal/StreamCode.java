package io.confl.stream.internal;

import io.confl.syntax.internal.ProblemCode;

/** The problems that a parser adds to its reader's. */
public enum StreamCode implements ProblemCode {
  /** A token was asked for as a number or as bytes, and is none. */
  NOT_CONVERTIBLE
}
