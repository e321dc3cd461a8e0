package io.confl.syntax.internal.input;

import java.io.IOException;
import java.io.Reader;

/** Gives a reader's chars as UTF-8, so that one scanner serves bytes and chars. */
final class Transcoder {
  /** The least room that {@link #read} needs. */
  static final int LEAST_ROOM = 16;

  private final Reader reader;
  private final char[] chars = new char[512];
  private int heldBack;
  private long charsRead;

  Transcoder(Reader reader) {
    this.reader = reader;
  }

  long charsRead() {
    return charsRead;
  }

  /** Returns how many bytes it wrote, which may be none, or -1 at the end. */
  int read(byte[] bytes, int offset, int room) throws IOException {
    int count = reader.read(chars, heldBack, Math.min(chars.length, room / 3) - heldBack);
    if (count == 0) {
      throw new IOException("the Reader gave no character though asked for some");
    } else if (count < 0 && heldBack == 0) {
      return -1;
    }
    int end = heldBack + Math.max(count, 0);
    charsRead += end - heldBack;
    heldBack = count > 0 && Character.isHighSurrogate(chars[end - 1]) ? 1 : 0;
    int written = encode(end - heldBack, bytes, offset) - offset;
    chars[0] = chars[end - 1];
    return written;
  }

  private int encode(int end, byte[] bytes, int offset) {
    int i = 0;
    for (; i < end && chars[i] < 0x80; i++) {
      bytes[offset + i] = (byte) chars[i];
    }
    int n = offset + i;
    while (i < end) {
      int c = Character.codePointAt(chars, i, end);
      n = Utf8.encode(c, bytes, n);
      i += Character.charCount(c);
    }
    return n;
  }
}
