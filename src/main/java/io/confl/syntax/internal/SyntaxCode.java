package io.confl.syntax.internal;

/** The problems that the text of any dialect can have. docs/errors.md shows each. */
public enum SyntaxCode implements ProblemCode {
  /** For a diagnostic that a caller has made, which comes with no code. */
  INVALID,
  BAD_ENCODING,
  BAD_CHARACTER,
  BAD_ESCAPE,
  BAD_KEY,
  BAD_SEPARATOR,
  UNCLOSED_STRING,
  UNCLOSED_COMMENT,
  UNCLOSED_BRACKET,
  UNMATCHED_BRACKET,
  MISSING_KEY,
  MISSING_VALUE,
  MISSING_SEMICOLON,
  TEXT_AFTER_VALUE,
  AMBIGUOUS_VALUE,
  AMBIGUOUS_COMMENT,
  FOREIGN_SYNTAX,
  NEEDS_RESOLVER,
  OTHER_FORMAT,
  LOOKS_LIKE_NGINX,
  LOOKS_LIKE_UCL,
  DUPLICATE_KEY,
  SPLIT_VALUE,
  JOINED_VALUES,
  PATTERN_AS_ARRAY,
  COMMENT_AS_KEY,
  VARIABLE_AS_TEXT,
  MISPLACED_SEPARATOR,
  TOO_DEEP,
  STRING_TOO_LONG,
  KEY_TOO_LONG,
  NUMBER_TOO_LONG,
  DOCUMENT_TOO_LONG,
  TOO_MANY_TOKENS,
  /** A limit that no stream constraint sets. */
  LIMIT_EXCEEDED
}
