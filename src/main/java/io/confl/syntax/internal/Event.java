package io.confl.syntax.internal;

/** What a reader found. */
public enum Event {
  START_BLOCK,
  END_BLOCK,
  START_ARRAY,
  END_ARRAY,
  KEY,
  STRING,
  /** Its text is a JSON integer. */
  INTEGER,
  /** Its text is a JSON number with a fraction or an exponent. */
  FLOAT,
  TRUE,
  FALSE,
  NULL,
  /** A word between a key and its block. Only scanners give it; a tree folds it into keys. */
  LABEL,
  /** The reference in <code>${base} { }</code>. Only with {@link ReadOptions#references}. */
  BASE,
  /** The end of the document, given again on every later call. */
  END
}
