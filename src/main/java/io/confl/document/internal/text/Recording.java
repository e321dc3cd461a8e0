package io.confl.document.internal.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** A stream that can be read again, yet is read no further than a scanner and its limits go. */
public final class Recording extends InputStream {
  private final InputStream in;
  private final ByteArrayOutputStream read = new ByteArrayOutputStream();

  public Recording(InputStream in) {
    this.in = in;
  }

  public InputStream fromStart() {
    return new SequenceInputStream(new ByteArrayInputStream(bytes()), this);
  }

  byte[] bytes() {
    return read.toByteArray();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    read.write(bytes, offset, Math.max(count, 0));
    return count;
  }
}
