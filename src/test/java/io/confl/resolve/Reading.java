package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.testing.Input;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** A mapper under test, with the checks that the tests of evaluated syntaxes share. */
public record Reading(ObjectMapper mapper) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public static Reading of(Dialect dialect, Resolver.Builder resolver) {
    return of(
        ConflFactory.builder()
            .dialect(dialect)
            .resolver(resolver == null ? null : resolver.build()));
  }

  public static Reading of(ConflFactoryBuilder factory) {
    return new Reading(new ObjectMapper(factory.build()));
  }

  public static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /**
   * One test for each {@code input → JSON} line; {@code ⏎} is a line end. Order and number types
   * count.
   */
  public Stream<DynamicTest> values(String table) {
    return table
        .lines()
        .map(line -> line.replace('⏎', '\n').split(" +→ ", -1))
        .map(
            row ->
                dynamicTest(
                    row[0],
                    () -> {
                      for (Input input : Input.values()) {
                        assertThat(input.tree(mapper, row[0]))
                            .as(row[0])
                            .hasToString(JSON.readTree(row[1]).toString());
                      }
                    }));
  }

  /** Holds the message for each line of input to one snapshot. */
  public void assertRefusals(String snapshot, String inputs) throws IOException {
    String messages =
        inputs
            .lines()
            .map(line -> line + "\n  " + refusal(line.replace('⏎', '\n')))
            .collect(Collectors.joining("\n"));
    Snapshots.assertMatches("resolve", snapshot, messages);
  }

  public JsonNode tree(String text) throws IOException {
    return mapper.readTree(text);
  }

  public void assertValue(Path file, String json) throws IOException {
    assertThat(mapper.readTree(file.toFile())).hasToString(JSON.readTree(json).toString());
  }

  public String refusal(String text) {
    JsonProcessingException e =
        catchThrowableOfType(JsonProcessingException.class, () -> tree(text));
    assertThat(e).as("refusal of %.200s", text).isNotNull();
    return e.getOriginalMessage();
  }

  /** The message, with names relative to the file's folder. */
  public String refusal(Path file) {
    JsonProcessingException e =
        catchThrowableOfType(JsonProcessingException.class, () -> mapper.readTree(file.toFile()));
    assertThat(e).as("refusal of %s", file).isNotNull();
    return e.getOriginalMessage()
        .replace('\\', '/')
        .replace(file.getParent().toString().replace('\\', '/') + "/", "");
  }
}
