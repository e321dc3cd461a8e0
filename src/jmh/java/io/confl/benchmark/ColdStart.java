package io.confl.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times a fresh JVM from its launch to its exit, after it has bound one 2 KB config. */
public final class ColdStart {
  private static final int LAUNCHES = 31;

  private ColdStart() {}

  /** The program launched: a format's name and a file. */
  public static void main(String[] args) throws IOException {
    ObjectMapper mapper =
        switch (args[0]) {
          case "JSON" -> new ObjectMapper(new JsonFactory());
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

  static void compare(boolean jackson3) throws IOException, InterruptedException {
    List<Format> formats = List.of(Format.JSON, Format.CONFL, Format.CONFL_MAPPER);
    Path file = Files.createTempFile("cold-start", ".conf");
    long[][] nanos = new long[formats.size()][LAUNCHES];
    try {
      for (int launch = 0; launch < LAUNCHES; launch++) {
        for (int i = 0; i < nanos.length; i++) {
          Files.write(file, formats.get(i).text(Shape.SERVICES.fleet(2000), Shape.SERVICES));
          nanos[i][launch] =
              launch(jackson3 ? Jackson3ColdStart.class : ColdStart.class, formats.get(i), file);
        }
      }
    } finally {
      Files.delete(file);
    }
    for (int i = 0; i < nanos.length; i++) {
      Arrays.sort(nanos[i]);
      double median = (double) nanos[i][LAUNCHES / 2];
      System.out.printf(
          Locale.ROOT,
          "%-40s %-13s %,12.1f ms %6.2fx%n",
          jackson3 ? "jackson3 coldStart" : "coldStart",
          formats.get(i),
          median / 1e6,
          median / (double) nanos[0][LAUNCHES / 2]);
    }
  }

  private static long launch(Class<?> program, Format format, Path file)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-cp",
            System.getProperty("java.class.path"),
            program.getName(),
            format.name(),
            file.toString());
    long start = System.nanoTime();
    if (command.inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("the " + format + " run failed");
    }
    return System.nanoTime() - start;
  }
}
