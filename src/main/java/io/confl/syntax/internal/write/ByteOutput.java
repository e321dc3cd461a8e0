package io.confl.syntax.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Encodes as UTF-8 straight into the buffer. */
public final class ByteOutput extends Output {
  private static final int BYTES_PER_CHAR = 3;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final OutputStream stream;
  private final byte[] buffer;

  public ByteOutput(OutputStream stream, byte[] buffer) {
    super(buffer.length);
    this.stream = stream;
    this.buffer = buffer;
  }

  @Override
  void set(int index, int ascii) {
    buffer[index] = (byte) ascii;
  }

  @Override
  void send() throws IOException {
    stream.write(buffer, 0, size);
  }

  @Override
  void putPacked(long packed, int count) throws IOException {
    reserve(Long.BYTES);
    LONGS.set(buffer, size, packed);
    size += count;
  }

  @Override
  int copyPlain(String text, int from, int length) {
    return PlainChars.copy(text, from, length, buffer, size);
  }

  @Override
  public void put(String text, int from, int to) throws IOException {
    for (int i = from; i < to; ) {
      reserve(2 * BYTES_PER_CHAR);
      // One char is kept spare for a pair that starts at the end of the stretch.
      int end = i + Math.min(to - i, (capacity - size) / BYTES_PER_CHAR - 1);
      int at = size;
      for (; i < end; i++) {
        char c = text.charAt(i);
        if (c < 0x80) {
          buffer[at++] = (byte) c;
        } else if (!Character.isSurrogate(c)) {
          at = encode(c, at);
        } else if (i + 1 < to && PlainChars.isPair(text, i)) {
          at = encodePair(text.codePointAt(i++), at);
        } else {
          throw UnwritableException.unpaired();
        }
      }
      size = at;
    }
  }

  @Override
  boolean tryQuoted(String text) throws IOException {
    int length = text.length();
    if (length >= buffer.length / BYTES_PER_CHAR) {
      return false;
    }
    reserve(length * BYTES_PER_CHAR + 2);
    byte[] bytes = buffer;
    int start = size + 1;
    bytes[size] = '"';
    int copied = PlainChars.copy(text, 0, length, bytes, start);
    if (copied < length) {
      return tryWide(text, copied, start + copied);
    }
    bytes[start + length] = '"';
    size = start + length + 1;
    return true;
  }

  private boolean tryWide(String text, int from, int start) {
    int at = start;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (PlainChars.isText(c)) {
        buffer[at++] = (byte) c;
      } else if (PlainChars.isWideText(c)) {
        at = encode(c, at);
      } else if (PlainChars.isPair(text, i)) {
        at = encodePair(text.codePointAt(i++), at);
      } else {
        return false;
      }
    }
    buffer[at] = '"';
    size = at + 1;
    return true;
  }

  @Override
  public boolean tryName(String name) throws IOException {
    int length = name.length();
    if (length > buffer.length) {
      return false;
    }
    reserve(length);
    byte[] bytes = buffer;
    int start = size;
    for (int i = 0; i < length; i++) {
      char c = name.charAt(i);
      if (!PlainChars.isName(c)) {
        return false;
      }
      bytes[start + i] = (byte) c;
    }
    size = start + length;
    return true;
  }

  private int encode(char c, int at) {
    if (c < 0x800) {
      buffer[at] = (byte) (0xC0 | (c >> 6));
      buffer[at + 1] = tail(c);
      return at + 2;
    }
    buffer[at] = (byte) (0xE0 | (c >> 12));
    buffer[at + 1] = tail(c >> 6);
    buffer[at + 2] = tail(c);
    return at + 3;
  }

  private int encodePair(int codePoint, int at) {
    buffer[at] = (byte) (0xF0 | (codePoint >> 18));
    buffer[at + 1] = tail(codePoint >> 12);
    buffer[at + 2] = tail(codePoint >> 6);
    buffer[at + 3] = tail(codePoint);
    return at + 4;
  }

  private static byte tail(int bits) {
    return (byte) (0x80 | (bits & 0x3F));
  }
}
