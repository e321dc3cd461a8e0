package io.confl.syntax.internal;

/** The problems that the text of any dialect can have. */
public enum SyntaxCode implements ProblemCode {
  /** For a diagnostic that a caller has made, which comes with no code. */
  INVALID,
  LIMIT_EXCEEDED,
  DUPLICATE_KEY
}
