package io.confl.jackson.bind;

/** The type that a value has in the document, before it is converted for its target. */
public enum ValueType {
  /** Quoted text, or bare text such as {@code 10s} or {@code on}. */
  STRING,
  /** A number with no fraction and no exponent. */
  INTEGER,
  /** Any other number. */
  FLOAT,
  /** {@code true} or {@code false}. */
  BOOLEAN,
  /** {@code null}. */
  NULL,
  /** An array, or the occurrences of a key that were collected. */
  ARRAY,
  /** A block. */
  BLOCK
}
