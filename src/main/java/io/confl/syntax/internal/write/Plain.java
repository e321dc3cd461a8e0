package io.confl.syntax.internal.write;

/** The characters that the outputs' fast paths copy with no second thought. */
final class Plain {
  private static final int TEXT = 1;
  private static final int NAME = 2;
  private static final byte[] CLASSES = new byte[256];

  static {
    for (char c = ' '; c <= '~'; c++) {
      boolean name = Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
      CLASSES[c] = (byte) ((c == '"' || c == '\\' || c == '$' ? 0 : TEXT) | (name ? NAME : 0));
    }
  }

  private Plain() {}

  /** ASCII that stands for itself in double quotes. */
  static boolean isText(char c) {
    return c < CLASSES.length && (CLASSES[c] & TEXT) != 0;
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
