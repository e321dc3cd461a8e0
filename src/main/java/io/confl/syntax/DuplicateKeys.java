package io.confl.syntax;

/** What a key means that stands more than once in a block. */
public enum DuplicateKeys {
  /** Each occurrence is passed on, as Jackson's JSON parser does, so the last wins. Streams. */
  LAST_WINS,
  /** A repeat is an error that names both lines. Streams. */
  FAIL,
  /** The occurrences form an array in the first one's place. Buffers the document. */
  COLLECT,
  /** Blocks merge deeply; of other values the last wins. Buffers the document. */
  MERGE
}
