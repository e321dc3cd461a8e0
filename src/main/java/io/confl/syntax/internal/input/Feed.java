package io.confl.syntax.internal.input;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads a stream or a reader as bytes that should be UTF-8. */
final class Feed {
  private final InputStream stream;
  private @Nullable Transcoder transcoder;
  private Charset charset = StandardCharsets.UTF_8;
  private long bytesRead;
  private boolean drained;
  private boolean undecodable;

  Feed(Source source) {
    stream = source.stream == null ? InputStream.nullInputStream() : source.stream;
    transcoder = source.reader == null ? null : new Transcoder(source.reader);
    drained = source.array != null;
    bytesRead = (long) source.to - source.from;
  }

  /** Starts over in another encoding, given a copy of the bytes read so far. */
  void decodeAs(Charset encoding, byte[] head, int from, int to) {
    InputStream again = new ByteArrayInputStream(head, from, to - from);
    transcoder =
        new Transcoder(
            new StrictReader(
                drained ? again : new SequenceInputStream(again, unclosed()), encoding));
    charset = encoding;
    drained = false;
  }

  /** A {@code SequenceInputStream} closes what it has drained, and that is the caller's choice. */
  private InputStream unclosed() {
    return new FilterInputStream(stream) {
      @Override
      public void close() {}
    };
  }

  /** Reads some bytes, perhaps none, and returns their end. */
  int read(byte[] bytes, int from, int to) throws IOException {
    int count =
        transcoder == null
            ? stream.read(bytes, from, to - from)
            : transcode(transcoder, bytes, from, to);
    if (count == 0 && transcoder == null) {
      throw new IOException("the InputStream gave no byte though asked for some");
    }
    drained = count < 0;
    bytesRead += Math.max(count, 0);
    return from + Math.max(count, 0);
  }

  private int transcode(Transcoder chars, byte[] bytes, int from, int to) throws IOException {
    try {
      return chars.read(bytes, from, to - from);
    } catch (CharacterCodingException e) {
      undecodable = true;
      return -1;
    }
  }

  boolean isDrained() {
    return drained;
  }

  /** Whether it ended at bytes that the charset does not allow. */
  boolean isUndecodable() {
    return undecodable;
  }

  boolean isChars() {
    return transcoder != null;
  }

  Charset charset() {
    return charset;
  }

  /** The length so far as Jackson counts it: in chars for chars, else in bytes. */
  long length() {
    return transcoder == null ? bytesRead : transcoder.charsRead();
  }
}
