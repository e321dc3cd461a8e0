package io.confl.syntax.internal.input;

/**
 * Measures, decodes and encodes UTF-8.
 *
 * <p>Text that arrived as chars may hold lone surrogates. They travel as three bytes each.
 */
public final class Utf8 {
  private Utf8() {}

  static boolean isTrail(byte b) {
    return b < (byte) 0xC0;
  }

  private static int pair(byte[] bytes, int i) {
    return (bytes[i] & 0x1F) << 6 | (bytes[i + 1] & 0x3F);
  }

  private static int triple(byte[] bytes, int i) {
    return (bytes[i] & 0x0F) << 12 | (bytes[i + 1] & 0x3F) << 6 | (bytes[i + 2] & 0x3F);
  }

  private static int quad(byte[] bytes, int i) {
    return (bytes[i] & 0x07) << 18
        | (bytes[i + 1] & 0x3F) << 12
        | (bytes[i + 2] & 0x3F) << 6
        | (bytes[i + 3] & 0x3F);
  }

  /** Whether bytes are whole, well-formed characters, none of which is NUL. */
  public static boolean isText(byte[] bytes, int from, int to) {
    return Utf8Check.goodEnd(bytes, from, to, false) == to;
  }

  /** The character that starts at an index of checked bytes. */
  public static int codePointAt(byte[] bytes, int i) {
    int lead = bytes[i] & 0xFF;
    if (lead < 0xE0) {
      return lead < 0x80 ? lead : pair(bytes, i);
    }
    return lead < 0xF0 ? triple(bytes, i) : quad(bytes, i);
  }

  /** How many chars checked bytes decode to. */
  public static int charCount(byte[] bytes, int from, int to) {
    int count = to - from;
    int i = from;
    for (; i <= to - Long.BYTES; i += Long.BYTES) {
      long word = ByteMasks.read(bytes, i);
      long high = word & ByteMasks.TOP_BITS;
      if (high != 0) {
        count +=
            Long.bitCount(high & word << 1 & word << 2 & word << 3)
                - Long.bitCount(high & ~(word << 1));
      }
    }
    for (; i < to; i++) {
      count += isTrail(bytes[i]) ? -1 : (bytes[i] & 0xF8) == 0xF0 ? 1 : 0;
    }
    return count;
  }

  /** Decodes checked bytes into chars that have room for them, and returns the end there. */
  public static int decode(byte[] bytes, int from, int to, char[] chars, int at) {
    int n = at;
    for (int i = from; i < to; ) {
      int lead = bytes[i];
      if (lead >= 0) {
        chars[n++] = (char) lead;
        i++;
      } else if (lead < (byte) 0xE0) {
        chars[n++] = (char) pair(bytes, i);
        i += 2;
      } else if (lead < (byte) 0xF0) {
        chars[n++] = (char) triple(bytes, i);
        i += 3;
      } else {
        n += Character.toChars(quad(bytes, i), chars, n);
        i += 4;
      }
    }
    return n;
  }

  /** Decodes checked bytes. */
  public static String decode(byte[] bytes, int from, int to) {
    int count = charCount(bytes, from, to);
    if (count == to - from) {
      return ascii(bytes, from, to);
    }
    char[] chars = new char[count];
    return new String(chars, 0, decode(bytes, from, to, chars, 0));
  }

  /** Decodes bytes that are known to be ASCII. */
  @SuppressWarnings("deprecation") // Exact for ASCII, and small enough for the JIT to inline.
  public static String ascii(byte[] bytes, int from, int to) {
    return new String(bytes, 0, from, to - from);
  }

  /** Writes a character or a lone surrogate, and returns the end. */
  public static int encode(int c, byte[] bytes, int at) {
    int n = at;
    if (c < 0x80) {
      bytes[n++] = (byte) c;
      return n;
    }
    if (c < 0x800) {
      bytes[n++] = (byte) (0xC0 | c >> 6);
    } else {
      if (c < 0x10000) {
        bytes[n++] = (byte) (0xE0 | c >> 12);
      } else {
        bytes[n++] = (byte) (0xF0 | c >> 18);
        bytes[n++] = (byte) (0x80 | (c >> 12 & 0x3F));
      }
      bytes[n++] = (byte) (0x80 | (c >> 6 & 0x3F));
    }
    bytes[n++] = (byte) (0x80 | (c & 0x3F));
    return n;
  }
}
