package io.confl.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each target on its seeds, and on the small inputs that once broke a promise. */
class ReplayTest {
  @TestFactory
  Stream<DynamicTest> everyKeptInputKeepsThePromises() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().map(ReplayTest::replay).toList().stream();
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
