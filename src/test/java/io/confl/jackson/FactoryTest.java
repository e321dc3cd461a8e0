package io.confl.jackson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.syntax.DuplicateKeys;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactoryTest {
  private final ConflFactory factory = new ConflFactory();

  @Test
  @SuppressWarnings(
      "deprecation") // The URL source is deprecated, but must not fall through to JSON.
  void everySourceIsReadAsConfl(@TempDir Path folder) throws IOException {
    String text = "a é";
    byte[] bytes = text.getBytes(UTF_8);
    Path file = Files.write(folder.resolve("a.conf"), bytes);
    DataInput data = new DataInputStream(new ByteArrayInputStream(bytes));
    List<JsonParser> parsers =
        List.of(
            factory.createParser(text),
            factory.createParser(bytes),
            factory.createParser(text.toCharArray()),
            factory.createParser(("[" + text + "]").toCharArray(), 1, 3),
            factory.createParser(new StringReader(text)),
            factory.createParser(new ByteArrayInputStream(bytes)),
            factory.createParser(data),
            factory.createParser(file),
            factory.createParser(file.toFile()),
            factory.createParser(file.toUri().toURL()));
    for (JsonParser parser : parsers) {
      try (parser) {
        assertThat(parser).isInstanceOf(ConflParser.class);
        assertThat(new ObjectMapper().readTree(parser).toString()).isEqualTo("{\"a\":\"é\"}");
      }
    }
  }

  @Test
  void nonBlockingSourcesAreRefusedByName() {
    assertThatThrownBy(factory::createNonBlockingByteArrayParser)
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("Non-blocking", "confl");
    assertThatThrownBy(factory::createNonBlockingByteBufferParser)
        .hasMessageContainingAll("Non-blocking", "confl");
  }

  @Test
  void copiesKeepEverySetting() throws Exception {
    ConflFactory original =
        ConflFactory.builder()
            .duplicateKeys(DuplicateKeys.COLLECT)
            .charset(ISO_8859_1)
            .enable(ConflReadFeature.RAW_STRINGS)
            .enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(7).build())
            .build();
    for (JsonFactory copy :
        List.of(
            original.copy(),
            original.rebuild().build(),
            deserialized(original),
            new ObjectMapper(original).copy().getFactory())) {
      assertThat(new ObjectMapper(copy).readTree("a \"\\n\"; a é".getBytes(ISO_8859_1)).toString())
          .isEqualTo("{\"a\":[\"\\\\n\",\"é\"]}");
      assertThat(copy.isEnabled(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)).isTrue();
      assertThat(copy.streamReadConstraints().getMaxNestingDepth()).isEqualTo(7);
    }
  }

  private static ConflFactory deserialized(ConflFactory factory) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(factory);
    }
    return (ConflFactory)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void isFoundAsAServiceAndKnowsItsVersion() throws IOException {
    assertThat(ServiceLoader.load(JsonFactory.class))
        .extracting(JsonFactory::getFormatName)
        .contains("confl");
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains(
            "<artifactId>"
                + factory.version().getArtifactId()
                + "</artifactId>\n  <version>"
                + factory.version()
                + "</version>");
  }
}
