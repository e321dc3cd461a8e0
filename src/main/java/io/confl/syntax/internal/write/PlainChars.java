package io.confl.syntax.internal.write;

import io.confl.syntax.internal.input.ByteMasks;

/** The characters that the outputs' fast paths copy with no second thought. */
final class PlainChars {
  private static final int WORTH_WORDS = 16;
  private static final int TEXT = 1;
  private static final int NAME = 2;
  private static final byte[] CLASSES = new byte[256];

  static {
    for (char c = ' '; c <= '~'; c++) {
      boolean name = Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
      CLASSES[c] = (byte) ((c == '"' || c == '\\' || c == '$' ? 0 : TEXT) | (name ? NAME : 0));
    }
  }

  private PlainChars() {}

  /** ASCII that stands for itself in double quotes. */
  static boolean isText(char c) {
    return c < CLASSES.length && (CLASSES[c] & TEXT) != 0;
  }

  /** Copies plain ASCII, and returns how much there was. It may overwrite the whole length. */
  @SuppressWarnings("deprecation") // The one copy of a string's bytes that allocates nothing.
  static int copy(String text, int from, int length, byte[] bytes, int at) {
    int n = 0;
    if (length >= WORTH_WORDS && isLatin1(text, from, from + length)) {
      text.getBytes(from, from + length, bytes, at);
      while (n < length - Long.BYTES && isText(ByteMasks.read(bytes, at + n))) {
        n += Long.BYTES;
      }
      if (n >= length - Long.BYTES && isText(ByteMasks.read(bytes, at + length - Long.BYTES))) {
        return length;
      }
    }
    for (; n < length; n++) {
      char c = text.charAt(from + n);
      if (!isText(c)) {
        break;
      }
      bytes[at + n] = (byte) c;
    }
    return n;
  }

  private static boolean isLatin1(String text, int from, int to) {
    int high = 0;
    for (int i = from; i < to; i++) {
      high |= text.charAt(i) >>> Byte.SIZE;
    }
    return high == 0;
  }

  private static boolean isText(long word) {
    long marks =
        ByteMasks.equal(word, '"') | ByteMasks.equal(word, '\\') | ByteMasks.equal(word, '$');
    return (marks
            | ByteMasks.below(word, ' ')
            | ByteMasks.equal(word, 0x7F)
            | (word & ByteMasks.TOP_BITS))
        == 0;
  }

  /** Anything beyond ASCII that stands for itself in double quotes and is no surrogate. */
  static boolean isWideText(char c) {
    return c > 0x7F && !Escapes.isUnseen(c) && !Character.isSurrogate(c);
  }

  /** ASCII that may go on a bare key. */
  static boolean isName(char c) {
    return c < CLASSES.length && (CLASSES[c] & NAME) != 0;
  }

  static boolean isPair(String text, int i) {
    return Character.isHighSurrogate(text.charAt(i)) && !Escapes.isUnpaired(text, i);
  }

  static boolean opensReference(String text, int i) {
    return text.charAt(i) == '$' && i + 1 < text.length() && text.charAt(i + 1) == '{';
  }
}
