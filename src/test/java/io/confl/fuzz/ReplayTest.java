package io.confl.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs each target on its seeds, and on the small inputs that once broke a promise. */
class ReplayTest {
  @TestFactory
  Stream<DynamicTest> everyKeptInputKeepsThePromises() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().map(ReplayTest::replay).toList().stream();
    }
  }

  @Test
  void recoveryKeepsThePromisesAmongBadBytesAndNuls() {
    String alphabet = "ab= \n\n{}[]\";\0\u00ff";
    Random random = new Random(1);
    for (int n = 0; n < 1000; n++) {
      byte[] input = new byte[random.nextInt(400)];
      for (int i = 0; i < input.length; i++) {
        int choices = alphabet.length() - (random.nextInt(4) == 0 ? 0 : 2);
        input[i] = (byte) alphabet.charAt(random.nextInt(choices));
      }
      assertThatNoException().as("input %d", n).isThrownBy(() -> Target.RECOVERY.check(input));
    }
  }

  private static DynamicTest replay(Path file) {
    Target target =
        Target.valueOf(file.getParent().getFileName().toString().toUpperCase(Locale.ROOT));
    return dynamicTest(
        target + " " + file.getFileName(),
        () -> assertThatNoException().isThrownBy(() -> target.check(Files.readAllBytes(file))));
  }
}
