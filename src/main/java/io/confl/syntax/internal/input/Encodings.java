package io.confl.syntax.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells a file's encoding from its first bytes. */
public final class Encodings {
  /** How many bytes to look at, if the file has them. */
  static final int SAMPLE = 128;

  private Encodings() {}

  /** Whether a reader that is told no charset would take these bytes as this one. */
  public static boolean reveals(byte[] bytes, Charset charset) {
    return detect(bytes, 0, bytes.length, StandardCharsets.UTF_8).equals(charset);
  }

  /**
   * A byte order mark decides, then the zero bytes of wide text, then the fallback.
   *
   * <p>The answer always names its byte order, so that an edited file is saved in the same one.
   */
  static Charset detect(byte[] bytes, int from, int to, Charset fallback) {
    int sample = Math.min(to - from, SAMPLE);
    if (fallback.equals(StandardCharsets.UTF_8)
        && Utf8Check.goodEnd(bytes, from, from + sample, false) == from + sample) {
      return fallback;
    } else if (hasUtf8Mark(bytes, from, to)) {
      return StandardCharsets.UTF_8;
    } else if (startsWith(bytes, from, to, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, from, to, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, from, to, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, from, to, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    Charset ordered =
        switch (fallback.name()) {
          case "UTF-16" -> StandardCharsets.UTF_16BE;
          case "UTF-32" -> Charset.forName("UTF-32BE");
          default -> fallback;
        };
    return byZeroBytes(bytes, from, sample, ordered);
  }

  private static Charset byZeroBytes(byte[] bytes, int from, int length, Charset fallback) {
    int[] zeros = new int[4];
    // Bytes up to 8 are no text in UTF-8, and are the high bytes of Latin to Arabic in UTF-16.
    int[] lows = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i & 3] += bytes[from + i] == 0 ? 1 : 0;
      lows[i & 1] += bytes[from + i] >= 0 && bytes[from + i] <= 8 ? 1 : 0;
    }
    if (length % 2 != 0 || zeros[0] + zeros[1] + zeros[2] + zeros[3] == 0) {
      return fallback;
    } else if (length % 4 == 0 && zeros[3] * 4 == length && zeros[2] * 8 > length) {
      return Charset.forName("UTF-32LE");
    } else if (length % 4 == 0 && zeros[0] * 4 == length && zeros[1] * 8 > length) {
      return Charset.forName("UTF-32BE");
    } else if (startsWithWideAscii(bytes, from, length, 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWithWideAscii(bytes, from, length, 0) || prevails(lows[0], lows[1], length)) {
      return StandardCharsets.UTF_16BE;
    }
    return prevails(lows[1], lows[0], length) ? StandardCharsets.UTF_16LE : fallback;
  }

  private static boolean startsWithWideAscii(byte[] bytes, int from, int length, int high) {
    boolean ascii = true;
    for (int i = from; i < from + Math.min(length, 4); i += 2) {
      ascii &= bytes[i + high] == 0 && bytes[i + 1 - high] >= '\t';
    }
    return ascii;
  }

  /** A stray NUL in UTF-8 must be refused, not turn the file into other characters. */
  private static boolean prevails(int lows, int otherLows, int length) {
    return lows > 1 && lows * 16 >= length && lows > 4 * otherLows;
  }

  static boolean hasUtf8Mark(byte[] bytes, int from, int to) {
    return to > from && bytes[from] < 0 && startsWith(bytes, from, to, 0xEF, 0xBB, 0xBF);
  }

  private static boolean startsWith(byte[] bytes, int from, int to, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (from + i >= to || (bytes[from + i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
