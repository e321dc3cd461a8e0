package io.confl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;

/** A large input that takes no memory: a head, then a body over and over up to a length. */
public final class Repeating extends InputStream {
  private final byte[] head;
  private final byte[] body;
  private final long length;
  private long given;
  private int largestBuffer;

  public Repeating(String head, String body, long length) {
    this.head = head.getBytes(UTF_8);
    this.body = body.getBytes(UTF_8);
    this.length = length;
  }

  public long given() {
    return given;
  }

  public int largestBuffer() {
    return largestBuffer;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int wanted) {
    largestBuffer = Math.max(largestBuffer, bytes.length);
    int count = 0;
    while (count < wanted && given < length) {
      byte[] part = given < head.length ? head : body;
      int from = (int) (given < head.length ? given : (given - head.length) % body.length);
      int step = (int) Math.min(Math.min(part.length - from, wanted - count), length - given);
      System.arraycopy(part, from, bytes, offset + count, step);
      count += step;
      given += step;
    }
    return count == 0 && wanted > 0 ? -1 : count;
  }
}
