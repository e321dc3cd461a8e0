package io.confl.syntax.internal.write;

import java.io.IOException;
import java.io.StringWriter;

/** Collects a piece of output as a string, for an editor to splice into a file. */
public final class Fragments {

  private static final int BUFFER = 256;

  /** Something that writes text. */
  public interface Writing {
    void to(Output out) throws IOException;
  }

  private Fragments() {}

  /** Collects what is written; the only failure is {@link UnwritableException}. */
  public static String text(Writing writing) throws IOException {
    StringWriter text = new StringWriter();
    Output out = new CharOutput(text, new char[BUFFER]);
    writing.to(out);
    out.drain();
    return text.toString();
  }
}
