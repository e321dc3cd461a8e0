package io.confl.dialect.internal;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.cfg.CfgReader;
import io.confl.dialect.internal.conflag.ConflagReader;
import io.confl.dialect.internal.forge.ForgeReader;
import io.confl.dialect.internal.nginx.NginxReader;
import io.confl.dialect.internal.ucl.UclReader;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.ResolvingReader;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The reader and the rule for repeated keys of each dialect. */
public final class Frontends {
  private Frontends() {}

  /** Reads a whole document. Its repeated keys are still apart; the caller applies the policy. */
  public static Node read(Dialect dialect, Window in, @Nullable Resolver resolver)
      throws IOException {
    return switch (dialect) {
      case CONFL ->
          resolver == null
              ? TreeBuilder.read(new Scanner(in), in.limits())
              : ResolvingReader.read(in, resolver);
      case NGINX -> NginxReader.read(in, resolver);
      case UCL -> UclReader.read(in, resolver);
      case FORGE -> ForgeReader.read(in, resolver);
      case CFG -> CfgReader.read(in, resolver);
      case CONFLAG -> ConflagReader.read(in, resolver);
    };
  }

  public static DuplicateKeys defaultPolicy(Dialect dialect) {
    return switch (dialect) {
      case NGINX, UCL -> DuplicateKeys.COLLECT;
      case CFG -> DuplicateKeys.FAIL;
      case CONFL, FORGE, CONFLAG -> DuplicateKeys.LAST_WINS;
    };
  }
}
