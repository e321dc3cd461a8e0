package io.confl.jackson.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonpCharacterEscapes;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflWriteFeature;
import io.confl.testing.Snapshots;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorContractTest {
  private static final ObjectMapper CONFL = new ObjectMapper(new ConflFactory());
  private static final Map<String, String> VALUE = Map.of("漢字", "漢字漢字😀");

  interface Calls {
    void on(JsonGenerator out) throws IOException;
  }

  private static final class Sink extends StringWriter {
    int flushes;
    int closes;

    @Override
    public void flush() {
      flushes++;
    }

    @Override
    public void close() {
      closes++;
    }
  }

  /** The text of the value of a member. */
  private static String member(Calls calls) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = CONFL.createGenerator(text)) {
      out.writeStartObject();
      out.writeFieldName(new SerializedString("a"));
      calls.on(out);
    }
    return text.toString().substring("a = ".length()).stripTrailing();
  }

  private static void assertRefused(String name, Calls calls) {
    assertThatThrownBy(() -> member(calls))
        .isInstanceOf(JsonGenerationException.class)
        .satisfies(e -> Snapshots.assertMatches("write", name, e.getMessage()));
  }

  @Test
  void everySinkGetsConfl(@TempDir Path folder) throws IOException {
    String expected = "漢字 = \"漢字漢字😀\"\n";
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    CONFL.writeValue((DataOutput) new DataOutputStream(data), VALUE);
    CONFL.writeValue(folder.resolve("a").toFile(), VALUE);
    assertThat(data.toString(UTF_8)).isEqualTo(expected);
    assertThat(Files.readString(folder.resolve("a"))).isEqualTo(expected);
    assertThat(CONFL.writeValueAsBytes(VALUE)).isEqualTo(expected.getBytes(UTF_8));
    assertThat(CONFL.writeValueAsString(VALUE)).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void everyEncodingReadsBackWhateverCharsetIsSet(JsonEncoding encoding) throws IOException {
    ObjectMapper latin = new ObjectMapper(ConflFactory.builder().charset(ISO_8859_1).build());
    for (ObjectMapper mapper : List.of(CONFL, latin)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (JsonGenerator out = mapper.createGenerator(bytes, encoding)) {
        out.writeObject(VALUE);
      }
      assertThat(bytes.toString(encoding.getJavaName())).contains("漢字 = ");
      assertThat(mapper.readValue(bytes.toByteArray(), Object.class)).isEqualTo(VALUE);
    }
  }

  @Test
  void aDialectWithNoMarkKeepsToAsciiUnderAnotherCharset() throws IOException {
    ConflFactoryBuilder latin = ConflFactory.builder().charset(ISO_8859_1);
    ObjectMapper ucl = new ObjectMapper(latin.dialect(Dialect.UCL).build());
    assertThat(ucl.readTree(ucl.writeValueAsBytes(List.of("é漢")))).hasToString("[\"é漢\"]");
    assertThatThrownBy(() -> ucl.writeValueAsBytes(VALUE)).hasMessageContaining("beyond U+FFFF");

    ObjectMapper nginx = new ObjectMapper(latin.dialect(Dialect.NGINX).build());
    assertThatThrownBy(() -> nginx.writeValueAsBytes(Map.of("a", "é")))
        .hasMessageContainingAll("cannot write a", "write to a Writer");
    assertThat(nginx.writeValueAsString(Map.of("a", "é"))).isEqualTo("a é;\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"FORGE", "CFG", "CONFLAG"})
  void aReadOnlyDialectLeavesTheFileAlone(Dialect dialect, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "kept");
    ObjectMapper mapper = new ObjectMapper(ConflFactory.builder().dialect(dialect).build());
    assertThatThrownBy(() -> mapper.writeValue(file.toFile(), VALUE))
        .hasMessageContaining(dialect + " is read-only; to convert");
    assertThatThrownBy(() -> mapper.writeValueAsString(VALUE))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(file).hasContent("kept");
  }

  @Test
  void takesStringsInEveryForm() throws IOException {
    byte[] utf8 = "xé\"y".getBytes(UTF_8);
    assertThat(member(out -> out.writeString("xaby".toCharArray(), 1, 2))).isEqualTo("\"ab\"");
    assertThat(member(out -> out.writeString(new StringReader("abc"), 2))).isEqualTo("\"ab\"");
    assertThat(member(out -> out.writeString(new StringReader("abc"), -1))).isEqualTo("\"abc\"");
    assertThat(member(out -> out.writeString(new SerializedString("\\")))).isEqualTo("'\\'");
    assertThat(member(out -> out.writeUTF8String(utf8, 1, 3))).isEqualTo("'é\"'");
    assertThat(member(out -> out.writeRawUTF8String(utf8, 0, 3))).isEqualTo("\"xé\"");
    assertThat(member(out -> out.writeString((String) null))).isEqualTo("null");
  }

  @Test
  void rawTextIsWrittenAsItIs() throws IOException {
    assertThat(member(out -> out.writeRawValue("x{\"b\":1}", 1, 7))).isEqualTo("{\"b\":1}");
    assertThat(
            member(
                out -> {
                  out.writeNumber(1);
                  out.writeRaw(' ');
                  out.writeRaw("# one");
                }))
        .isEqualTo("1 # one");
  }

  @Test
  void binaryReadsBack() throws IOException {
    byte[] bytes = new byte[300];
    new Values(1).random.nextBytes(bytes);
    for (var variant : List.of(Base64Variants.MIME_NO_LINEFEEDS, Base64Variants.PEM)) {
      String text = member(out -> out.writeBinary(variant, new ByteArrayInputStream(bytes), -1));
      assertThat(member(out -> out.writeBinary(variant, bytes, 0, 300))).isEqualTo(text);
      assertThat(
              CONFL.readerFor(byte[].class).with(variant).at("/a").<byte[]>readValue("a " + text))
          .isEqualTo(bytes);
    }
  }

  @Test
  void numbersFollowJacksonsFeatures() throws IOException {
    List<Number> numbers = List.of(Long.MIN_VALUE, 0.1f, new BigDecimal("1E+3"), Double.NaN);
    assertThat(CONFL.writeValueAsString(numbers))
        .isEqualTo("[-9223372036854775808, 0.1, 1E+3, \"NaN\"]\n");
    assertThat(
            CONFL
                .writer()
                .with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .without(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
                .writeValueAsString(numbers))
        .isEqualTo("[-9223372036854775808, 0.1, 1000, NaN]\n");
    assertThat(
            CONFL
                .writer(SerializationFeature.INDENT_OUTPUT)
                .with(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS.mappedFeature())
                .writeValueAsString(List.of(1, 0.5)))
        .isEqualTo("[\"1\", \"0.5\"]\n");
    assertThat(member(out -> out.writeNumber("1.10"))).isEqualTo("1.10");
  }

  @Test
  void anObjectWriterSetsFeatures() throws IOException {
    assertThat(
            CONFL
                .writerWithDefaultPrettyPrinter()
                .withFeatures(ConflWriteFeature.SEMICOLONS, ConflWriteFeature.MINIMAL_QUOTES)
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .writeValueAsString(Map.of("é", List.of("a", "é\\"))))
        .isEqualTo("\"\\u00E9\" = [a, \"\\u00E9\\\\\"];\n");
    assertThat(member(out -> out.setHighestNonEscapedChar(255).writeString("é漢")))
        .isEqualTo("\"é\\u6F22\"");
  }

  @Test
  void theBuilderTakesJsonsWriteFeatures() throws IOException {
    ConflFactory factory =
        ConflFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII, JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .build();
    assertThat(new ObjectMapper(factory).writeValueAsString(Map.of("a", "/é")))
        .isEqualTo("a = \"\\/\\u00e9\"\n");
  }

  @Test
  void customEscapesAreRefusedByName() {
    JsonpCharacterEscapes escapes = JsonpCharacterEscapes.instance();
    assertThatThrownBy(() -> CONFL.writer(escapes).writeValueAsString(1))
        .hasMessageContaining("CharacterEscapes");
    assertThatThrownBy(() -> new ConflFactory().setCharacterEscapes(escapes))
        .hasMessageContaining("CharacterEscapes");
  }

  @Test
  void refusesWhatWouldNotReadBack() {
    assertRefused("number text", out -> out.writeNumber("1\nadmin = true"));
    assertRefused("two keys", out -> out.writeFieldName("b"));
    assertRefused("null key", out -> out.writeFieldName((String) null));
    assertRefused("no value", JsonGenerator::writeEndObject);
    assertRefused("no array", JsonGenerator::writeEndArray);
    assertRefused("short reader", out -> out.writeString(new StringReader("a"), 2));
    assertRefused("bad bytes", out -> out.writeUTF8String(new byte[] {-1}, 0, 1));
    assertRefused(
        "no key",
        out -> {
          out.writeStartObject();
          out.writeNull();
        });
    assertRefused(
        "second root",
        out -> {
          out.writeNull();
          out.writeEndObject();
          out.writeStartObject();
        });
  }

  @Test
  void detectsDuplicatesWhenAsked() throws IOException {
    Calls twice =
        out -> {
          out.writeStartObject();
          out.writeNullField("b");
          out.writeNullField("b");
        };
    assertThat(member(twice)).contains("b = null\n  b = null");
    assertThatThrownBy(
            () ->
                member(
                    out -> twice.on(out.enable(JsonGenerator.Feature.STRICT_DUPLICATE_DETECTION))))
        .hasMessageContaining("cannot write a.b: duplicate key");
  }

  @Test
  void limitsNesting() throws IOException {
    StreamWriteConstraints two = StreamWriteConstraints.builder().maxNestingDepth(2).build();
    ObjectMapper mapper =
        new ObjectMapper(ConflFactory.builder().streamWriteConstraints(two).build());
    assertThat(mapper.writeValueAsString(new int[1][0])).isEqualTo("[\n  []\n]\n");
    assertThatThrownBy(() -> mapper.writeValueAsString(new int[1][1][0]))
        .extracting(e -> e.getCause() == null ? e : e.getCause())
        .isInstanceOf(StreamConstraintsException.class);
  }

  @Test
  void holdsBackOnlyAShortArray() throws IOException {
    Sink sink = new Sink();
    try (SequenceWriter out = CONFL.writer().writeValuesAsArray(sink)) {
      out.write(1);
      assertThat(sink).hasToString("[");
      out.write("x".repeat(80));
      assertThat(sink.toString()).startsWith("[\n  1,\n  \"x").endsWith("x\"");
      assertThat(sink.flushes).isEqualTo(2);
    }
    assertThat(sink.closes).isEqualTo(1);
  }

  @Test
  void closesOnlyWhatItIsToldTo() throws IOException {
    Sink sink = new Sink();
    JsonGenerator out =
        CONFL
            .createGenerator(sink)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
    out.writeStartArray();
    out.writeNumber(1);
    assertThat(out.getOutputContext().pathAsPointer()).hasToString("/0");
    assertThat(out.getOutputTarget()).isSameAs(sink);
    out.close();
    out.close();
    assertThat(sink.toString()).startsWith("[\n  1,\n# Writing stopped").doesNotContain("]");
    assertThat(List.of(sink.flushes, sink.closes)).containsExactly(1, 0);
    assertThatThrownBy(out::writeNull).hasMessageContaining("closed");
    assertThatThrownBy(() -> out.writeRaw("x")).hasMessageContaining("closed");
  }

  @Test
  void decoratorsApplyOnce() throws IOException {
    ConflFactory factory =
        ConflFactory.builder().addDecorator((f, out) -> new JsonGeneratorDelegate(out)).build();
    try (JsonGenerator out = factory.createGenerator(new StringWriter())) {
      assertThat(((JsonGeneratorDelegate) out).delegate()).isInstanceOf(ConflGenerator.class);
    }
  }

  @Test
  void optionsSurviveSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          ConflFactory.builder().separator(':').enable(ConflWriteFeature.SEMICOLONS).build());
    }
    Object factory =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(new ObjectMapper((ConflFactory) factory).writeValueAsString(Map.of("a", 1)))
        .isEqualTo("a: 1;\n");
  }
}
