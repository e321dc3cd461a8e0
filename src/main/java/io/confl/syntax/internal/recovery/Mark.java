package io.confl.syntax.internal.recovery;

/**
 * A bracket, or the start of a member or an element, with its place on its line.
 *
 * @param symbol the bracket, or {@link #ITEM}
 * @param indent of its line; for an opener after a key, of the key's line
 */
record Mark(int index, int symbol, int line, int indent, boolean startsLine) {
  static final int ITEM = 0;

  boolean isOpener() {
    return symbol == '{' || symbol == '[';
  }

  boolean isCloser() {
    return symbol == '}' || symbol == ']';
  }

  /** Whether it is a square bracket. */
  boolean isOfArray() {
    return symbol == '[' || symbol == ']';
  }
}
