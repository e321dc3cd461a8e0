package io.confl.jackson.internal.write;

import com.fasterxml.jackson.core.io.IOContext;
import io.confl.syntax.internal.write.ByteOutput;
import io.confl.syntax.internal.write.CharOutput;
import io.confl.syntax.internal.write.Output;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** A stream or a writer, behind a buffer on loan from Jackson. */
public final class OutputTarget {
  final IOContext context;
  final Output out;
  final Closeable sink;
  private final Object buffer;
  private boolean asciiOnly;

  public OutputTarget(OutputStream stream, IOContext context) {
    byte[] bytes = context.allocWriteEncodingBuffer();
    this.context = context;
    out = new ByteOutput(stream, bytes);
    sink = stream;
    buffer = bytes;
  }

  public OutputTarget(Writer writer, IOContext context) {
    char[] chars = context.allocConcatBuffer();
    this.context = context;
    out = new CharOutput(writer, chars);
    sink = writer;
    buffer = chars;
  }

  /** Starts the output with a byte order mark. */
  public OutputTarget marked() throws IOException {
    out.put("\uFEFF");
    return this;
  }

  /** Keeps the output to ASCII, which reads the same in another charset. */
  public OutputTarget asciiOnly() {
    asciiOnly = true;
    return this;
  }

  boolean isAsciiOnly() {
    return asciiOnly;
  }

  void flushSink() throws IOException {
    ((Flushable) sink).flush();
  }

  void releaseBuffer() {
    out.abandon();
    if (buffer instanceof byte[] bytes) {
      context.releaseWriteEncodingBuffer(bytes);
    } else {
      context.releaseConcatBuffer((char[]) buffer);
    }
  }
}
