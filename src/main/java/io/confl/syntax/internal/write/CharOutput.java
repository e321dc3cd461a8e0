package io.confl.syntax.internal.write;

import java.io.IOException;
import java.io.Writer;

/** Copies text into the buffer first, and checks it there. */
public final class CharOutput extends Output {
  private final Writer writer;
  private final char[] buffer;

  public CharOutput(Writer writer, char[] buffer) {
    super(buffer.length);
    this.writer = writer;
    this.buffer = buffer;
  }

  @Override
  void set(int index, int ascii) {
    buffer[index] = (char) ascii;
  }

  @Override
  void send() throws IOException {
    writer.write(buffer, 0, size);
  }

  @Override
  void putPacked(long packed, int count) throws IOException {
    reserve(Long.BYTES);
    char[] chars = buffer;
    int start = size;
    // Storing all eight is quicker than a loop that stops at the count.
    for (int i = 0; i < Long.BYTES; i++) {
      chars[start + i] = (char) ((packed >>> (Byte.SIZE * i)) & 0xFF);
    }
    size = start + count;
  }

  @Override
  int copyPlain(String text, int from, int length) {
    text.getChars(from, from + length, buffer, size);
    return plainEnd(size, size + length) - size;
  }

  private int plainEnd(int from, int to) {
    char[] chars = buffer;
    for (int i = from; i < to; i++) {
      if (!PlainChars.isText(chars[i])) {
        return i;
      }
    }
    return to;
  }

  @Override
  public void put(String text, int from, int to) throws IOException {
    for (int i = from; i < to; ) {
      reserve(1);
      int length = Math.min(to - i, capacity - size);
      text.getChars(i, i + length, buffer, size);
      size += length;
      i += length;
    }
  }

  @Override
  boolean tryQuoted(String text) throws IOException {
    int length = text.length();
    if (length > buffer.length - 2) {
      return false;
    }
    reserve(length + 2);
    char[] chars = buffer;
    int start = size + 1;
    int end = start + length;
    text.getChars(0, length, chars, start);
    for (int i = plainEnd(start, end); i < end; i++) {
      char c = chars[i];
      if (!PlainChars.isText(c) && !PlainChars.isWideText(c) && !isPaired(text, i - start)) {
        return false;
      }
    }
    chars[size] = '"';
    chars[end] = '"';
    size = end + 1;
    return true;
  }

  private static boolean isPaired(String text, int i) {
    return Character.isSurrogate(text.charAt(i)) && !Escapes.isUnpaired(text, i);
  }

  @Override
  public boolean tryName(String name) throws IOException {
    int length = name.length();
    if (length > buffer.length) {
      return false;
    }
    reserve(length);
    char[] chars = buffer;
    int start = size;
    for (int i = 0; i < length; i++) {
      char c = name.charAt(i);
      if (!PlainChars.isName(c)) {
        return false;
      }
      chars[start + i] = c;
    }
    size = start + length;
    return true;
  }
}
