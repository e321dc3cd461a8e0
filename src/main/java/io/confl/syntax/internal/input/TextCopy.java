package io.confl.syntax.internal.input;

import io.confl.syntax.Location;
import java.util.Arrays;

/** A part of a window's text that outlives it, and gives places in any order and to any thread. */
public final class TextCopy {
  /** No place is further than so many bytes from one that is known. */
  private static final int STRIDE = 256;

  private final byte[] bytes;
  private final Location start;
  private final Location[] known;
  private int knownCount = 1;

  /** Copies the bytes between two indexes. The first has index 0 in the copy. */
  public TextCopy(Window in, int from, int to) {
    bytes = Arrays.copyOfRange(in.bytes(), from, to);
    start = in.location(from);
    known = new Location[bytes.length / STRIDE + 1];
    known[0] = start;
  }

  public byte[] bytes() {
    return bytes;
  }

  public synchronized Location location(int index) {
    for (; knownCount <= index / STRIDE; knownCount++) {
      known[knownCount] = walk(knownCount - 1, knownCount * STRIDE);
    }
    return walk(index / STRIDE, index);
  }

  private Location walk(int stride, int to) {
    int from = stride * STRIDE;
    Location at = known[stride];
    int lineEnds = 0;
    int lineStart = from;
    for (int i = from; i < to; i++) {
      if (bytes[i] == '\r' || bytes[i] == '\n') {
        lineEnds += bytes[i] == '\n' && i > 0 && bytes[i - 1] == '\r' ? 0 : 1;
        lineStart = i + 1;
      }
    }
    return new Location(
        start.file(),
        (int) Math.min((long) at.line() + lineEnds, Integer.MAX_VALUE),
        (lineStart == from ? at.column() : 1) + Utf8.charCount(bytes, lineStart, to),
        start.byteOffset() < 0 ? -1 : start.byteOffset() + to,
        start.charOffset() < 0 ? -1 : at.charOffset() + Utf8.charCount(bytes, from, to),
        null);
  }
}
