package io.confl.benchmark;

import io.confl.jackson3.ConflFactory;
import io.confl.jackson3.ConflMapper;
import java.io.File;
import tools.jackson.databind.ObjectMapper;

/** The program that {@link ColdStart} launches for Jackson 3: a format's name and a file. */
public final class Jackson3ColdStart {
  private Jackson3ColdStart() {}

  public static void main(String[] args) {
    ObjectMapper mapper =
        switch (args[0]) {
          case "JSON" -> new ObjectMapper();
          case "CONFL" -> Confl.plain();
          default -> Confl.mapper();
        };
    if (mapper.readValue(new File(args[1]), Fleet.class).services().isEmpty()) {
      throw new IllegalStateException("nothing was bound");
    }
  }

  /** Kept apart so that verifying the JSON run loads no confl class. */
  private static final class Confl {
    static ObjectMapper plain() {
      return new ObjectMapper(new ConflFactory());
    }

    static ObjectMapper mapper() {
      return new ConflMapper();
    }
  }
}
