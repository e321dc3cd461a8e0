package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.resolve.Resolver;
import io.confl.testing.Input;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Checks what a text gives in a dialect, from every kind of input. */
record Reading(Dialect dialect, ObjectMapper mapper) {
  private static final ObjectMapper LOOSE_JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  static Reading of(Dialect dialect) {
    return new Reading(
        dialect,
        new ObjectMapper(
            ConflFactory.builder()
                .dialect(dialect)
                .enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)
                .build()));
  }

  Reading with(Resolver.Builder resolver) {
    ConflFactory factory = (ConflFactory) mapper.getFactory();
    return new Reading(
        dialect, new ObjectMapper(factory.rebuild().resolver(resolver.build()).build()));
  }

  /** Compares the order of keys too. */
  void gives(String text, String json) throws IOException {
    JsonNode expected = LOOSE_JSON.readTree(json);
    for (Input input : Input.values()) {
      assertThat(input.tree(mapper, text))
          .as("%s from %s", text, input)
          .hasToString(expected.toString());
    }
  }

  String refusal(String text) {
    ConflParseException failure =
        catchThrowableOfType(ConflParseException.class, () -> mapper.readTree(text));
    assertThat(failure).as(text).isNotNull();
    return failure.getMessage();
  }

  void refuses(String snapshot, String text) throws IOException {
    for (Input input : Input.values()) {
      ConflParseException failure =
          catchThrowableOfType(ConflParseException.class, () -> input.tree(mapper, text));
      assertThat(failure).as(text).isNotNull();
      Snapshots.assertMatches(
          dialect.name().toLowerCase(Locale.ROOT), snapshot, failure.getMessage());
    }
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
