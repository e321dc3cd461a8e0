package io.confl.syntax.internal.input;

import io.confl.syntax.internal.Limits;

/** How a window grows for a long token, and when that token is surely over the limits. */
final class WindowGrowth {
  /** Room for a key, a gap and a look ahead beside the longest string allowed. */
  private static final int SLACK = 128 * 1024;

  private static final int LONGEST_ESCAPE = 6;

  private WindowGrowth() {}

  /**
   * Doubles, but pauses just past the longest string, so that a longer one fails in little heap.
   */
  static int nextSize(int size, int tokenStart, Limits limits) {
    long doubled = 2L * size + Transcoder.LEAST_ROOM;
    long pause = (long) tokenStart + limits.stringLength() + 2 * SLACK;
    boolean pauses = pause > size + size / 8L && pause < doubled + doubled / 2;
    return (int) Math.min(pauses ? pause : doubled, Integer.MAX_VALUE - 8);
  }

  /** Whether these bytes, however they are escaped, hold more than any one token may. */
  static boolean isOverLong(byte[] bytes, int from, int to, Limits limits) {
    long allowed = (long) Math.max(limits.stringLength(), limits.keyLength()) + SLACK;
    if (to - from <= allowed) {
      return false;
    }
    long chars = Utf8.charCount(bytes, from, to);
    for (int i = from; i < to - 1; i++) {
      if (bytes[i] == '\\') {
        chars -= bytes[++i] == 'u' ? LONGEST_ESCAPE - 1 : bytes[i] == 'x' ? 3 : 1;
      } else if (bytes[i] == '\r' && bytes[i + 1] == '\n') {
        chars--;
      }
    }
    return chars > allowed || to - from > LONGEST_ESCAPE * allowed;
  }
}
