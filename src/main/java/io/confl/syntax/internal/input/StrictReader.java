package io.confl.syntax.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes a stream and fails at the first bad byte.
 *
 * <p>Unlike {@code InputStreamReader} it first hands over all good text, so the fault has a place.
 */
final class StrictReader extends Reader {
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer pending = ByteBuffer.allocate(4096).flip();
  private boolean drained;

  StrictReader(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(chars, offset, length);
    while (true) {
      CoderResult result = decoder.decode(pending, out, drained);
      if (out.position() > offset) {
        return out.position() - offset;
      } else if (result.isError()) {
        result.throwException();
      } else if (drained) {
        return -1;
      }
      pending.compact();
      int count = in.read(pending.array(), pending.position(), pending.remaining());
      drained = count < 0;
      pending.position(pending.position() + Math.max(count, 0)).flip();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
