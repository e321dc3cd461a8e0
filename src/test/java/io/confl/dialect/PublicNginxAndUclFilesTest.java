package io.confl.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.jackson.ConflFactory;
import io.confl.resolve.Resolver;
import io.confl.testing.Corpus;
import io.confl.testing.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PublicNginxAndUclFilesTest {
  @TestFactory
  Stream<DynamicTest> nginxFilesGiveTheirValue() throws IOException {
    ObjectMapper mapper = new ObjectMapper(ConflFactory.builder().dialect(Dialect.NGINX).build());
    return Corpus.entries("nginx").stream()
        .map(e -> dynamicTest(e.name(), () -> assertReads(mapper, e)));
  }

  @TestFactory
  Stream<DynamicTest> uclFilesGiveTheirValue() throws IOException {
    return Corpus.entries("ucl").stream()
        .map(e -> dynamicTest(e.name(), () -> assertReads(uclMapper(e), e)));
  }

  private static ObjectMapper uclMapper(Corpus.Entry entry) {
    Resolver resolver =
        Resolver.builder().includeRoot(entry.root()).variables(entry.variables()).build();
    return new ObjectMapper(ConflFactory.builder().dialect(Dialect.UCL).resolver(resolver).build());
  }

  private static void assertReads(ObjectMapper mapper, Corpus.Entry entry) throws IOException {
    JsonNode expected = corrected(entry);
    String text = new String(Files.readAllBytes(entry.file()), UTF_8);
    for (Input input : Input.values()) {
      Corpus.assertSameValue(input.tree(mapper, text), expected);
    }
    if (entry.name().equals("ucl/22.in")) {
      // Its key is the byte 0xFF, which the manifest has as U+FFFD.
      assertThatThrownBy(() -> mapper.readTree(entry.file().toFile()))
          .hasMessageContaining(":2:1: these bytes are not UTF-8");
    } else {
      Corpus.assertSameValue(mapper.readTree(entry.file().toFile()), expected);
    }
  }

  /** Two values in the manifest show faults of the tools that printed them. */
  private static JsonNode corrected(Corpus.Entry entry) {
    JsonNode value = entry.value().deepCopy();
    if (entry.name().equals("crossplane/comments-between-args.conf")) {
      // crossplane lists the comments between arguments as directives named "#".
      ((ObjectNode) value.get("http")).remove("#");
    } else if (entry.name().equals("ucl/19.in")) {
      // libucl holds both arrays of this repeated key, but its JSON output has only the first.
      ArrayNode occurrences = ((ObjectNode) value).putArray("akey_append");
      occurrences.addArray().add("value");
      occurrences.addArray().add("value3");
    }
    return value;
  }
}
