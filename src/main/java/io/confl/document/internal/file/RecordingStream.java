package io.confl.document.internal.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** Keeps those bytes of a stream that its decoded text may not give back. */
public final class RecordingStream extends InputStream {
  private final InputStream in;
  private final ByteArrayOutputStream read = new ByteArrayOutputStream();
  private final int most;

  /** Of a Unicode encoding, that is only the byte order mark. */
  public RecordingStream(InputStream in, Charset charset) {
    this.in = in;
    most = OriginalEncoding.isUnicode(charset) ? OriginalEncoding.LONGEST_MARK : Integer.MAX_VALUE;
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
    read.write(bytes, offset, Math.min(Math.max(count, 0), most - read.size()));
    return count;
  }
}
