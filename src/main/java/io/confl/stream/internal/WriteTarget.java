package io.confl.stream.internal;

import io.confl.syntax.internal.write.ByteOutput;
import io.confl.syntax.internal.write.CharOutput;
import io.confl.syntax.internal.write.Output;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * A stream or a writer behind a buffer, in a form that its factory reads back.
 *
 * @param asciiOnly whether the output keeps to ASCII, which reads the same in another charset
 */
public record WriteTarget(
    Closeable sink, Object buffer, Output out, boolean asciiOnly, ReadSettings readBy) {

  public static WriteTarget of(OutputStream stream, byte[] buffer, ReadSettings readBy) {
    Output out = new ByteOutput(stream, buffer);
    // The factory reads unmarked bytes in its own charset, and nginx and libucl take no mark.
    boolean otherCharset = !readBy.charset().equals("UTF-8");
    if (otherCharset && readBy.dialect() == null) {
      mark(out);
    }
    return new WriteTarget(stream, buffer, out, otherCharset && readBy.dialect() != null, readBy);
  }

  /** Takes the caller's own writer, or else one that encodes as UTF-16 or UTF-32. */
  public static WriteTarget of(Writer writer, boolean own, char[] buffer, ReadSettings readBy) {
    Output out = new CharOutput(writer, buffer);
    if (!own) {
      // Only a mark tells these encodings for sure.
      mark(out);
    }
    return new WriteTarget(writer, buffer, out, false, readBy);
  }

  private static void mark(Output empty) {
    try {
      empty.put("\uFEFF");
    } catch (IOException e) {
      throw new AssertionError("an empty buffer has room", e);
    }
  }
}
