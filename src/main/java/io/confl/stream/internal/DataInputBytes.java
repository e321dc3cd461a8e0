package io.confl.stream.internal;

import java.io.DataInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads a {@link DataInput} to its end, since a root without braces ends nowhere else. */
public final class DataInputBytes extends InputStream {
  private final DataInput input;

  public DataInputBytes(DataInput input) {
    this.input = input;
  }

  @Override
  public int read() throws IOException {
    try {
      return input.readUnsignedByte();
    } catch (EOFException e) {
      return -1;
    }
  }

  /** The inherited method would hide a failure after the first byte. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    for (int count = 0; count < length; count++) {
      int c = read();
      if (c < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[offset + count] = (byte) c;
    }
    return length;
  }
}
