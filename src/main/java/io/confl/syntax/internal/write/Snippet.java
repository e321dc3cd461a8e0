package io.confl.syntax.internal.write;

/**
 * ASCII that is written on nearly every line.
 *
 * @param packed its first eight characters, the first one lowest, so that one store writes them
 */
record Snippet(String text, int length, long packed, boolean isSpace) {
  static Snippet of(String text) {
    return new Snippet(text, text.length(), pack(0, 0, text), text.isBlank());
  }

  /** Adds text to the characters that are packed, as far as there is room. */
  static long pack(long packed, int count, String text) {
    long all = packed;
    for (int i = 0; i < text.length() && count + i < Long.BYTES; i++) {
      all |= (long) text.charAt(i) << (Byte.SIZE * (count + i));
    }
    return all;
  }
}
