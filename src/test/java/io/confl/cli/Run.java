package io.confl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.stream.Stream;

/** What one run of the command gave. */
public record Run(int status, String out, String err) {
  /** Runs in this JVM, with the input on standard input and REGION=eu in the environment. */
  public static Run piped(String input, Object... args) {
    return run(input.getBytes(UTF_8), false, args);
  }

  public static Run confl(Object... args) {
    return piped("", args);
  }

  static Run run(byte[] input, boolean colors, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            new PrintStream(out),
            new PrintStream(err),
            () -> Map.of("REGION", "eu"),
            colors);
    int status = Main.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that must have passed without a word on standard error. */
  String output() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** The message of a run that must have failed with this status, and printed nothing else. */
  String failure(int expectedStatus) {
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
