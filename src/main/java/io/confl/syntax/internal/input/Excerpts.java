package io.confl.syntax.internal.input;

import io.confl.syntax.Location.SourceLine;

/** Cuts the source line that a message shows. */
final class Excerpts {
  /** How many bytes are shown at most on each side of the place. */
  static final int REACH = 120;

  private String last = "";

  SourceLine around(byte[] bytes, int index, int floor, int limit) {
    int from = Cursor.lineStart(bytes, index, Math.max(floor, index - REACH));
    while (from < index && Utf8.isTrail(bytes[from])) {
      from++;
    }
    int to = index;
    while (to < limit
        && bytes[to] != '\n'
        && bytes[to] != '\r'
        && (to - index < REACH || Utf8.isTrail(bytes[to]))) {
      to++;
    }
    String text = Utf8.decode(bytes, from, to);
    // The tokens of one line share its text.
    last = text.equals(last) ? last : text;
    return new SourceLine(last, Utf8.charCount(bytes, from, index));
  }
}
