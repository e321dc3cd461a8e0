package io.confl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Holds messages to files under src/test/resources. {@code -Dconfl.snapshots=write} rewrites them.
 */
public final class Snapshots {
  private Snapshots() {}

  public static void assertMatches(String group, String name, String actual) throws IOException {
    String slug = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    Path file = Path.of("src/test/resources/snapshots", group, slug + ".txt");
    if ("write".equals(System.getProperty("confl.snapshots"))) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, actual + "\n");
    }
    assertThat(actual + "\n").isEqualTo(Files.readString(file));
  }
}
