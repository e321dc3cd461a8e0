package io.confl.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs each case for every format in turn, and prints time and allocation as ratios to JSON.
 *
 * <p>The arguments are a pattern that picks cases by name, and the number of rounds. The cases
 * named jackson3 compare with that version's own JSON.
 */
public final class Benchmarks {
  private static final List<String> OPERATIONS =
      List.of("scan", "tree", "records", "writeTree", "writeRecords");
  private static final int MEGABYTE = 1_000_000;

  private record Case(String operation, Shape shape, int size, boolean jackson3) {
    String name() {
      return (jackson3 ? "jackson3 " : "")
          + operation
          + " "
          + shape
          + " "
          + (size < MEGABYTE ? size / 1000 + "KB" : size / MEGABYTE + "MB");
    }

    List<Format> formats() {
      List<Format> formats = new ArrayList<>(List.of(Format.JSON, Format.CONFL));
      if (operation.equals("records")) {
        formats.add(Format.CONFL_MAPPER);
      }
      if (jackson3) {
        return formats;
      }
      if (shape == Shape.SERVICES && (size == MEGABYTE || operation.equals("tree"))) {
        formats.addAll(List.of(Format.YAML, Format.TOML));
      }
      if (shape == Shape.SERVICES && operation.equals("tree")) {
        formats.add(Format.HOCON);
      }
      return formats;
    }
  }

  /** The best iteration: other load on a machine only ever adds time. */
  private record Cost(double nanos, double bytes) {
    Cost best(Cost other) {
      return other == null
          ? this
          : new Cost(Math.min(nanos, other.nanos), Math.min(bytes, other.bytes));
    }
  }

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Pattern wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 2;
    for (Case next : cases()) {
      if (wanted.matcher(next.name()).find()) {
        compare(next, rounds);
      }
    }
    for (Scaling.Input input : Scaling.Input.values()) {
      if (wanted.matcher("scaling " + input).find()) {
        scale(input, false, rounds);
        if (input.hasMembers()) {
          scale(input, true, rounds);
        }
      }
    }
    if (wanted.matcher("editor").find()) {
      EditorLatency.main(args);
    }
    if (wanted.matcher("coldStart").find()) {
      ColdStart.compare(false);
    }
    if (wanted.matcher("jackson3 coldStart").find()) {
      ColdStart.compare(true);
    }
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      for (String operation : OPERATIONS) {
        for (int size : new int[] {2000, MEGABYTE, 10 * MEGABYTE}) {
          if (shape == Shape.SERVICES
              || (size == MEGABYTE
                  && !operation.equals("scan")
                  && !operation.equals("writeTree"))) {
            cases.add(new Case(operation, shape, size, false));
            if (size <= MEGABYTE && operation.matches("records|writeRecords")) {
              cases.add(new Case(operation, shape, size, true));
            }
          }
        }
      }
    }
    return cases;
  }

  private static void compare(Case next, int rounds) throws RunnerException {
    List<Format> formats = next.formats();
    Cost[] costs = new Cost[formats.size()];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < costs.length; i++) {
        // The other formats are far enough behind for one round to place them.
        if (round == 0 || formats.get(i).compareTo(Format.CONFL_MAPPER) <= 0) {
          costs[i] = measure(next, formats.get(i)).best(costs[i]);
        }
      }
    }
    for (int i = 0; i < costs.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "%-40s %-13s %,12.1f us %6.2fx %,14.0f B %6.2fx%n",
          next.name(),
          formats.get(i),
          costs[i].nanos / 1000,
          costs[i].nanos / costs[0].nanos,
          costs[i].bytes,
          costs[i].bytes / costs[0].bytes);
    }
  }

  private static void scale(Scaling.Input input, boolean json, int rounds) throws RunnerException {
    Cost tenth = null;
    Cost whole = null;
    for (int round = 0; round < rounds; round++) {
      tenth = measure(input, json, 1).best(tenth);
      whole = measure(input, json, 10).best(whole);
    }
    System.out.printf(
        Locale.ROOT,
        "%-46s %,12.1f ms %6.1fx the time and %.1fx the allocation of a tenth%n",
        "scaling " + input + (json ? " as JSON" : ""),
        whole.nanos / 1e6,
        whole.nanos / tenth.nanos,
        whole.bytes / tenth.bytes);
  }

  private static Cost measure(Scaling.Input input, boolean json, int tenths)
      throws RunnerException {
    return measure(
        new OptionsBuilder()
            .include("Scaling\\.read")
            .param("input", input.name())
            .param("json", String.valueOf(json))
            .param("tenths", String.valueOf(tenths)));
  }

  private static Cost measure(Case next, Format format) throws RunnerException {
    return measure(
        new OptionsBuilder()
            .include(
                (next.jackson3 ? "Jackson3" : "Format") + "Benchmark\\." + next.operation + "$")
            .param("format", format.name())
            .param("shape", next.shape.name())
            .param("size", String.valueOf(next.size)));
  }

  private static Cost measure(ChainedOptionsBuilder options) throws RunnerException {
    RunResult result =
        new Runner(
                options
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .forks(1)
                    .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                    .warmupIterations(1)
                    .warmupTime(TimeValue.seconds(2))
                    .measurementIterations(12)
                    .measurementTime(TimeValue.milliseconds(200))
                    .addProfiler("gc")
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    Cost best = null;
    for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
      double bytes = iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
      best = new Cost(iteration.getPrimaryResult().getScore(), bytes).best(best);
    }
    return best;
  }
}
