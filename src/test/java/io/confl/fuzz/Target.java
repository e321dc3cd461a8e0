package io.confl.fuzz;

import io.confl.dialect.Dialect;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.util.Map;

/** What Jazzer runs; {@code -Dconfl.fuzz} names the target. Each throws if a promise is broken. */
public enum Target {
  CONFL,
  RESOLVER,
  NGINX,
  UCL,
  FORGE,
  CFG,
  CONFLAG,
  RECOVERY,
  NATS,
  EDITOR;

  /** It grants no file, and low limits keep the runs short. */
  private static final Resolver GRANTS =
      Resolver.builder()
          .variables(Map.of("v", 2, "s", "text"))
          .environment(Map.of("E", "${v}"))
          .maxSteps(5000)
          .maxOutputValues(2000)
          .maxOutputCharacters(20_000)
          .build();

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    valueOf(System.getProperty("confl.fuzz")).check(input);
  }

  void check(byte[] input) throws IOException {
    switch (this) {
      case RECOVERY -> RecoveryChecks.check(input, GRANTS);
      case EDITOR -> EditChecks.check(input);
      case RESOLVER -> ReadChecks.check(input, Dialect.CONFL, GRANTS);
      case CONFL, NGINX -> ReadChecks.check(input, Dialect.valueOf(name()), null);
      default ->
          ReadChecks.check(input, Dialect.valueOf(name()), input.length % 2 == 0 ? GRANTS : null);
    }
  }
}
