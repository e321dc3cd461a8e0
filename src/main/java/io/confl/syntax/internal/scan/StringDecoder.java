package io.confl.syntax.internal.scan;

import java.util.Arrays;

/**
 * The shortcut for a string that is not ASCII: one pass finds its end, checks it and decodes it.
 */
final class StringDecoder {
  private static final char[] NONE = {};

  private char[] chars = NONE;
  private int length;

  /**
   * Returns the index of the closing quote, or -1 for an escape, a control character, bad bytes or
   * a string that reaches the last index. It may read three bytes past that.
   */
  int read(byte[] bytes, int from, int last) {
    char[] out = chars;
    int n = 0;
    for (int i = from; i < last; ) {
      if (n >= out.length - 1) {
        out = chars = Arrays.copyOf(out, 2 * out.length + 96);
      }
      int c = bytes[i++];
      if (c >= 0) {
        if (c == '"') {
          length = n;
          return i - 1;
        } else if (c < ' ' || c == '\\') {
          return -1;
        }
      } else if (c < (byte) 0xE0) {
        int trail = bytes[i++];
        if (c < (byte) 0xC2 || trail >= (byte) 0xC0) {
          return -1;
        }
        c = (c & 0x1F) << 6 | (trail & 0x3F);
      } else if (c < (byte) 0xF0) {
        c = (c & 0x0F) << 12 | trail(bytes[i]) << 6 | trail(bytes[i + 1]);
        i += 2;
        if (c < 0x800 || Character.isSurrogate((char) c)) {
          return -1;
        }
      } else {
        c =
            (c & 0x0F) << 18
                | trail(bytes[i]) << 12
                | trail(bytes[i + 1]) << 6
                | trail(bytes[i + 2]);
        i += 3;
        if (!Character.isSupplementaryCodePoint(c)) {
          return -1;
        }
        out[n++] = Character.highSurrogate(c);
        c = Character.lowSurrogate(c);
      }
      out[n++] = (char) c;
    }
    return -1;
  }

  /** The six bits of a trailing byte. Any other byte gives a negative number, which spreads. */
  private static int trail(byte b) {
    return (b & 0x3F) | ((byte) 0xBF - b) >> 31;
  }

  /** The string last read. */
  String text() {
    return new String(chars, 0, length);
  }
}
