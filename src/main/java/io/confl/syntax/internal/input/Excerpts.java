package io.confl.syntax.internal.input;

import io.confl.syntax.Location.SourceLine;

/**
 * Cuts the line that a message shows, and the span that it marks. Neighbouring tokens share one
 * string.
 */
final class Excerpts {
  private static final int STEP = 64;

  /** How many bytes are shown at most on each side of the place. */
  static final int REACH = 2 * STEP;

  static final int LONGEST_SPAN = 256;
  private static final String WORD_ENDS = " \t\r\n{}[],;=";

  private String last = "";

  /** The end of the word, the quoted text or the single mark at an index, on its line. */
  static int wordEnd(byte[] bytes, int start, int limit) {
    if (start >= limit || WORD_ENDS.indexOf(bytes[start]) >= 0) {
      return Math.min(start + 1, limit);
    }
    boolean quoted = bytes[start] == '"' || bytes[start] == '\'';
    String ends = quoted ? "\r\n" + (char) bytes[start] : WORD_ENDS;
    int i = start + 1;
    while (i < limit
        && (Utf8.isTrail(bytes[i]) || (i < start + LONGEST_SPAN && ends.indexOf(bytes[i]) < 0))) {
      i++;
    }
    return quoted && i < limit && bytes[i] == bytes[start] ? i + 1 : i;
  }

  /** The offset is the index's place in the text. */
  SourceLine around(byte[] bytes, int index, long offset, int floor, int limit) {
    // Of a long line, the same part serves each place within a step.
    int step = index - (int) (offset % STEP);
    int from = LineCounter.lineStart(bytes, index, Math.max(floor, step - STEP));
    while (from < index && Utf8.isTrail(bytes[from])) {
      from++;
    }
    int to = index;
    while (to < limit
        && bytes[to] != '\n'
        && bytes[to] != '\r'
        && (to < step + REACH || Utf8.isTrail(bytes[to]))) {
      to++;
    }
    String text = Utf8.decode(bytes, from, to);
    last = text.equals(last) ? last : text;
    return new SourceLine(last, Utf8.charCount(bytes, from, index));
  }
}
