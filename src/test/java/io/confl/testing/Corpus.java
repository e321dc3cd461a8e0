package io.confl.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The conformance data: our own cases, and other people's files where the build is given them. */
public final class Corpus {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A public file, the top folder that it may include from, and its reference program's value. */
  public record Entry(Path file, Path root, Map<String, String> variables, JsonNode value) {
    public String name() {
      return root.getParent().relativize(file).toString();
    }
  }

  private Corpus() {}

  /** The "accepted" or the "refused" cases. */
  public static Stream<JsonNode> cases(String kind) {
    try (InputStream in = Corpus.class.getResourceAsStream("/io/confl/syntax/confl-cases.json")) {
      return StreamSupport.stream(JSON.readTree(in).get(kind).spliterator(), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The public files of a dialect. Skips the test without {@code -Dconfl.conformance=DIR}. */
  public static List<Entry> entries(String dialect) throws IOException {
    Path folder =
        Path.of(System.getProperty("confl.conformance", "no-conformance-data"), "public")
            .toAbsolutePath()
            .normalize();
    assumeTrue(Files.isDirectory(folder), "no public conformance data");
    return StreamSupport.stream(
            JSON.readTree(folder.resolve("manifest.json").toFile()).spliterator(), false)
        .filter(entry -> entry.get("dialect").asText().equals(dialect))
        .map(entry -> entry(folder, entry))
        .toList();
  }

  private static Entry entry(Path folder, JsonNode entry) {
    Path file = Path.of(entry.get("file").asText());
    Map<String, String> variables = new LinkedHashMap<>();
    entry
        .path("variables")
        .properties()
        .forEach(v -> variables.put(v.getKey(), v.getValue().asText()));
    return new Entry(
        folder.resolve(file), folder.resolve(file.getName(0)), variables, entry.get("value"));
  }

  /** Compares without key order, with 1 equal to 1.0, and floats to twelve significant digits. */
  public static void assertSameValue(JsonNode actual, JsonNode expected) {
    assertThat(actual.equals(Corpus::compare, expected))
        .withFailMessage(() -> "expected " + expected + "\n but was " + actual)
        .isTrue();
  }

  private static int compare(JsonNode a, JsonNode b) {
    if (!a.isNumber() || !b.isNumber()) {
      return a.equals(b) ? 0 : 1;
    }
    if (a.isIntegralNumber() && b.isIntegralNumber()) {
      return a.bigIntegerValue().compareTo(b.bigIntegerValue());
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    return x == y || Math.abs(x - y) <= 1e-12 * Math.min(Math.abs(x), Math.abs(y)) ? 0 : 1;
  }
}
