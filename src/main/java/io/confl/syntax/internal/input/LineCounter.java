package io.confl.syntax.internal.input;

/**
 * Works out lines and columns on demand, so that scanning need not count them.
 *
 * <p>It walks from the last index asked for, which keeps asking for every token linear.
 */
final class LineCounter {
  private boolean countsChars;
  private int floor;
  private long columnAtFloor;
  private int indentAtFloor;
  private int index;
  private long line;
  private long column;
  private long chars;

  void startAt(int floor, boolean countsChars, int charsBefore) {
    this.floor = floor;
    this.index = floor;
    this.countsChars = countsChars;
    this.chars = charsBefore;
  }

  /** The first index whose byte is still held. */
  int floor() {
    return floor;
  }

  int line() {
    return (int) Math.min(line + 1, Integer.MAX_VALUE);
  }

  int column() {
    return (int) Math.min(column + 1, Integer.MAX_VALUE);
  }

  long chars() {
    return chars;
  }

  void moveTo(byte[] bytes, int target) {
    int from = Math.min(index, target);
    int to = Math.max(index, target);
    long sign = target < index ? -1 : 1;
    int breaks = lineEnds(bytes, from, to);
    line += sign * breaks;
    if (countsChars) {
      chars += sign * Utf8.charCount(bytes, from, to);
    }
    if (breaks == 0 && (from == to || bytes[from] != '\n')) {
      column += sign * Utf8.charCount(bytes, from, to);
    } else {
      int start = lineStart(bytes, target, floor);
      column = (start == floor ? columnAtFloor : 0) + Utf8.charCount(bytes, start, target);
    }
    index = target;
  }

  /** Takes note of the bytes before an index, which is about to become index 0. */
  void discardBefore(byte[] bytes, int newFloor, int limit) {
    moveTo(bytes, newFloor);
    indentAtFloor = indentOfLine(bytes, newFloor, limit);
    columnAtFloor = column;
    floor = 0;
    index = 0;
  }

  /** How many spaces start the line that holds an index. */
  int indentOfLine(byte[] bytes, int at, int limit) {
    int i = lineStart(bytes, at, floor);
    int indent = 0;
    if (i == floor && columnAtFloor > 0) {
      if (indentAtFloor < columnAtFloor) {
        return indentAtFloor;
      }
      indent = (int) columnAtFloor;
    }
    for (; i < limit; indent++) {
      int c = Utf8.codePointAt(bytes, i);
      if (c != ' ' && c != '\t' && c != 0xA0) {
        break;
      }
      i += c == 0xA0 ? 2 : 1;
    }
    return indent;
  }

  boolean startsLine(byte[] bytes, int at) {
    int i = at;
    while (i > floor
        && (bytes[i - 1] == ' '
            || bytes[i - 1] == '\t'
            || (bytes[i - 1] == (byte) 0xA0 && bytes[i - 2] == (byte) 0xC2))) {
      i -= bytes[i - 1] < 0 ? 2 : 1;
    }
    return i == floor
        ? indentAtFloor >= columnAtFloor
        : bytes[i - 1] == '\n' || bytes[i - 1] == '\r';
  }

  static int lineStart(byte[] bytes, int at, int lowest) {
    int i = at;
    while (i > lowest && bytes[i - 1] != '\n' && bytes[i - 1] != '\r') {
      i--;
    }
    return i;
  }

  private int lineEnds(byte[] bytes, int from, int to) {
    int count =
        from < to && from > floor && bytes[from] == '\n' && bytes[from - 1] == '\r' ? -1 : 0;
    int i = from;
    for (; i < to - Long.BYTES; i += Long.BYTES) {
      long word = ByteMasks.read(bytes, i);
      count += ByteMasks.count(word, '\n');
      if (ByteMasks.equal(word, '\r') != 0) {
        long pairs =
            (word ^ (ByteMasks.ONES * '\r'))
                | (ByteMasks.read(bytes, i + 1) ^ (ByteMasks.ONES * '\n'));
        count += ByteMasks.count(word, '\r') - ByteMasks.count(pairs, 0);
      }
    }
    for (; i < to; i++) {
      if (bytes[i] == '\n' || (bytes[i] == '\r' && (i + 1 == to || bytes[i + 1] != '\n'))) {
        count++;
      }
    }
    return count;
  }
}
