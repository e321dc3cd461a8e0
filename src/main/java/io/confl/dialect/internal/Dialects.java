package io.confl.dialect.internal;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.cfg.CfgDialect;
import io.confl.dialect.internal.confl.ConflDialect;
import io.confl.dialect.internal.conflag.ConflagDialect;
import io.confl.dialect.internal.forge.ForgeReader;
import io.confl.dialect.internal.nats.NatsDialect;
import io.confl.dialect.internal.nginx.NginxDialect;
import io.confl.dialect.internal.ucl.UclDialect;

/** The one place where a dialect is registered. Only the one that is asked for is loaded. */
public final class Dialects {
  private Dialects() {}

  public static DialectSupport of(Dialect dialect) {
    return switch (dialect) {
      case CONFL -> ConflDialect.INSTANCE;
      case NGINX -> NginxDialect.INSTANCE;
      case UCL -> UclDialect.INSTANCE;
      case FORGE -> ForgeReader::read;
      case CFG -> CfgDialect.INSTANCE;
      case CONFLAG -> ConflagDialect.INSTANCE;
      case NATS -> NatsDialect.INSTANCE;
    };
  }

  /** Throws {@link UnsupportedOperationException} for a dialect that is only read. */
  public static WritableDialect writable(Dialect dialect) {
    if (of(dialect) instanceof WritableDialect writable) {
      return writable;
    }
    throw new UnsupportedOperationException(
        "Dialect."
            + dialect
            + " is read-only; to convert a file, read it with this factory and write the value"
            + " with new ConflFactory()");
  }
}
