package io.confl.dialect.internal;

import io.confl.dialect.Dialect;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Layout;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Style;

/** Picks the writer of a dialect. */
public final class Backends {
  private Backends() {}

  /** Throws {@link UnsupportedOperationException} for a dialect that is only read. */
  public static void checkWritable(Dialect dialect) {
    if (dialect != Dialect.CONFL) {
      throw new UnsupportedOperationException(
          "Dialect."
              + dialect
              + " is read-only; to convert a file, read it with this factory and write the value"
              + " with new ConflFactory()");
    }
  }

  public static Emitter emitter(Dialect dialect, Style style, Output out) {
    checkWritable(dialect);
    return Layout.document(ConflSpelling.INSTANCE, style, out);
  }
}
