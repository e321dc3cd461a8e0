package io.confl.jackson3;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.confl.dialect.Dialect;
import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.Named;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.json.JsonMapper;

/** What only Jackson 3 has, or has in another way; {@link SharedSuiteTest} runs the rest. */
@Tag("jackson3")
class Jackson3Test {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Server(int port, Duration idleTime) {}

  record Servers(List<Server> server) {}

  record Plugin(Primitive options) {}

  @JsonDeserialize(using = ThroughTree.class)
  record Wrapped(Server inner) {}

  record Outer(Wrapped wrapped) {}

  static final class ThroughTree extends ValueDeserializer<Wrapped> {
    @Override
    public Wrapped deserialize(JsonParser parser, DeserializationContext context) {
      JsonNode tree = parser.readValueAsTree();
      return new Wrapped(context.readTreeAsValue(tree, Server.class));
    }
  }

  @Test
  void everySourceIsReadAsConfl(@TempDir Path folder) throws IOException {
    byte[] bytes = "a é".getBytes(UTF_8);
    Path file = Files.write(folder.resolve("a.conf"), bytes);
    ObjectMapper plain = new ObjectMapper(new ConflFactory());
    DataInput data = new DataInputStream(new ByteArrayInputStream(bytes));

    for (JsonParser parser :
        List.of(
            plain.createParser(file),
            plain.createParser(file.toFile()),
            plain.createParser(data),
            plain.createParser("[a é]".toCharArray(), 1, 3))) {
      try (parser) {
        assertThat(plain.readTree(parser)).hasToString("{\"a\":\"é\"}");
      }
    }
    Files.writeString(file, "a = }");
    assertThatThrownBy(() -> plain.readTree(file))
        .isInstanceOf(ConflParseException.class)
        .hasMessageStartingWith(file + ":1:");
  }

  @Test
  void aFailureOfTheSourceIsNoFaultOfTheConfig() throws IOException {
    InputStream gone = InputStream.nullInputStream();
    gone.close();
    InputStream broken =
        new SequenceInputStream(
            new ByteArrayInputStream("port 1\n".repeat(9999).getBytes(UTF_8)), gone);

    assertThatThrownBy(() -> MAPPER.readValue(broken, Server.class))
        .isInstanceOf(JacksonIOException.class)
        .hasRootCauseMessage("Stream closed");
  }

  @Test
  void matchesNames() {
    ConflFactory factory = new ConflFactory();
    PropertyNameMatcher names =
        factory.constructNameMatcher(List.of(Named.fromString("a"), Named.fromString("b")), true);

    try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), "b 1; c 2")) {
      parser.nextToken();
      assertThat(parser.nextNameMatch(names)).isEqualTo(1);
      assertThat(parser.nextNameMatch(names)).isEqualTo(PropertyNameMatcher.MATCH_ODD_TOKEN);
      assertThat(parser.nextNameMatch(names)).isEqualTo(PropertyNameMatcher.MATCH_UNKNOWN_NAME);
      parser.nextToken();
      assertThat(parser.nextNameMatch(names)).isEqualTo(PropertyNameMatcher.MATCH_END_OBJECT);
    }
  }

  @Test
  void unknownKeysFailUnlessThatIsSwitchedOff() {
    assertThatThrownBy(() -> MAPPER.readValue("prot 1", Server.class))
        .isInstanceOf(UnknownKeysException.class)
        .hasMessage("line 1, column 1: unknown key prot; did you mean port?");

    ConflMapper lenient =
        MAPPER.rebuild().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();
    assertThat(lenient.readValue("prot 1; port 2", Server.class).port()).isEqualTo(2);
  }

  @Test
  void theBuilderSetsFormatFeatures() {
    ConflMapper mapper =
        ConflMapper.builder()
            .enable(ConflReadFeature.RAW_STRINGS)
            .enable(ConflWriteFeature.SEMICOLONS)
            .build();

    assertThat(mapper.readTree("a \"\\n\"").get("a").asString()).isEqualTo("\\n");
    assertThat(mapper.writeValueAsString(Map.of("a", 1))).isEqualTo("a = 1;\n");
    assertThatThrownBy(() -> mapper.writeValueAsString(Map.of("a", "'\"\t")))
        .hasMessageContaining("RAW_STRINGS");
  }

  @Test
  void aWriterTakesJsonsFeatures() {
    assertThat(
            MAPPER
                .writer()
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .without(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
                .writeValueAsString(List.of("é", Double.NaN)))
        .isEqualTo("[\"\\u00E9\", NaN]\n");
    assertThat(
            MAPPER
                .writer()
                .with(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)
                .writeValueAsString(List.of(1, 0.5)))
        .isEqualTo("[\"1\", \"0.5\"]\n");
  }

  @Test
  void customEscapesAreRefusedBeforeAFileIsOpened(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.conf"), "kept");
    CharacterEscapes escapes =
        new CharacterEscapes() {
          @Override
          public int[] getEscapeCodesForAscii() {
            return standardAsciiEscapesForJSON();
          }

          @Override
          public SerializableString getEscapeSequence(int c) {
            return null;
          }
        };

    assertThatThrownBy(() -> MAPPER.writer(escapes).writeValue(file, Map.of()))
        .hasMessageContaining("CharacterEscapes");
    assertThat(file).hasContent("kept");
  }

  @Test
  void aGeneratorThatIsNotToEndItsLevelsMarksThem() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        MAPPER.writer().without(StreamWriteFeature.AUTO_CLOSE_CONTENT).createGenerator(text)) {
      out.writeStartObject().writeNumberProperty("a", 1);
    }

    assertThat(text.toString()).startsWith("a = 1\n# Writing stopped");
  }

  @Test
  void aMapperSurvivesRebuildingAndSerialization() throws Exception {
    ConflMapper nginx = new ConflMapper(ConflFactory.builder().dialect(Dialect.NGINX).build());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(nginx);
    }
    Object thawed =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    for (ConflMapper copy : List.of(nginx.rebuild().build(), (ConflMapper) thawed)) {
      String text = "port 1;\nidle_time 2m;\n";
      assertThat(copy.writeValueAsString(copy.decode(text, Server.class).value())).isEqualTo(text);
    }
  }

  @Test
  void aDeserializerOfTheApplicationKeepsPlacesAndReports() {
    assertThat(
            MAPPER.readValue("wrapped { idle-time 1m }", Outer.class).wrapped().inner().idleTime())
        .isEqualTo(Duration.ofMinutes(1));
    assertThat(MAPPER.decode("wrapped {\n  prot 1\n}", Outer.class).unknownKeys())
        .extracting(UnknownKey::toString)
        .containsExactly("line 2, column 3: unknown key wrapped.prot; did you mean port?");
  }

  @Test
  void jacksonsOwnWordsNeverQuoteAValue() {
    record Mixed(int port, List<Integer> ports, Class<?> type, Map<Integer, String> names) {}

    ConflBindException e =
        catchThrowableOfType(
            ConflBindException.class,
            () ->
                MAPPER.readValue(
                    "port secret\nports [1, secret]\ntype secret\nnames [secret]", Mixed.class));

    assertThat(e.problems())
        .extracting(Problem::path)
        .containsExactly("port", "ports[1]", "type", "names");
    assertThat(e).hasMessageNotContaining("secret").hasNoCause();
  }

  @Test
  void theModuleWorksOnAnotherMapperAndUnderOtherAttributes() {
    JsonMapper json = JsonMapper.builder().addModule(new ConflModule()).build();

    Plugin plugin =
        json.readerFor(Plugin.class)
            .withAttributes(Map.of("a", 1))
            .readValue("{\"options\": {\"server\": {\"idle-time\": \"1m\"}}}");

    assertThat(plugin.options().as(Servers.class).server())
        .containsExactly(new Server(0, Duration.ofMinutes(1)));
  }
}
