package io.confl.dialect.internal;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.nginx.write.NginxEmitter;
import io.confl.dialect.internal.ucl.write.UclSpelling;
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
    if (dialect != Dialect.CONFL && dialect != Dialect.NGINX && dialect != Dialect.UCL) {
      throw new UnsupportedOperationException(
          "Dialect."
              + dialect
              + " is read-only; to convert a file, read it with this factory and write the value"
              + " with new ConflFactory()");
    }
  }

  /** The nearest style that the dialect has. */
  public static Style style(Dialect dialect, Style style) {
    return dialect == Dialect.UCL ? UclSpelling.adapt(style) : style;
  }

  public static Emitter emitter(Dialect dialect, Style style, Output out) {
    checkWritable(dialect);
    return switch (dialect) {
      case NGINX -> new NginxEmitter(style, out, "");
      case UCL -> Layout.document(UclSpelling.INSTANCE, style, out);
      default -> Layout.document(ConflSpelling.INSTANCE, style, out);
    };
  }
}
