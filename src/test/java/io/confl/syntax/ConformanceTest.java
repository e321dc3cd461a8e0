package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.testing.Corpus;
import io.confl.testing.Input;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          ConflFactory.builder().enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION).build());

  @TestFactory
  Stream<DynamicTest> acceptedCasesGiveTheirValue() {
    return Corpus.cases("accepted")
        .map(
            c ->
                dynamicTest(
                    c.get("name").asText(),
                    () -> assertReads(c.get("input").asText(), c.get("value"))));
  }

  @TestFactory
  Stream<DynamicTest> refusedCasesNameTheirLine() {
    return Corpus.cases("refused")
        .map(c -> dynamicTest(c.get("name").asText(), () -> assertRefused(c)));
  }

  @TestFactory
  Stream<DynamicTest> publicFilesGiveTheirValue() throws IOException {
    return Corpus.entries("confl").stream()
        .map(e -> dynamicTest(e.name(), () -> assertReads(Files.readString(e.file()), e.value())));
  }

  private static void assertReads(String text, JsonNode expected) throws IOException {
    for (Input input : Input.values()) {
      Corpus.assertSameValue(input.tree(MAPPER, text), expected);
    }
  }

  private static void assertRefused(JsonNode refused) throws IOException {
    String text = refused.get("input").asText();
    for (Input input : Input.values()) {
      ConflParseException e =
          catchThrowableOfType(ConflParseException.class, () -> input.tree(MAPPER, text));
      assertThat(e.getLocation().getLineNr())
          .as(e.getMessage())
          .isEqualTo(refused.get("line").asInt());
      Snapshots.assertMatches("syntax", refused.get("name").asText(), e.getMessage());
    }
  }
}
