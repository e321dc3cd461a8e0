package io.confl.syntax.internal.input;

import io.confl.syntax.Location.SourceLine;

/** Cuts the source line that a message shows. Neighbouring tokens share one string. */
final class Excerpts {
  private static final int STEP = 64;

  /** How many bytes are shown at most on each side of the place. */
  static final int REACH = 2 * STEP;

  private String last = "";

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
