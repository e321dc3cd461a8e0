package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelsTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  enum Level {
    INFO,
    READ_ONLY
  }

  private static <T> void assertRoundTrip(T value) throws IOException {
    assertThat(MAPPER.readValue(MAPPER.writeValueAsString(value), value.getClass()))
        .isEqualTo(value);
    assertThat(MAPPER.convertValue(value, value.getClass())).isEqualTo(value);
    String updated = MAPPER.update(ConflDocument.parse(""), value).toString();
    assertThat(MAPPER.readValue(updated, value.getClass())).isEqualTo(value);
  }

  record Keyed(
      EnumMap<Level, List<String>> level,
      Map<Duration, Integer> span,
      Map<ByteSize, Path> size,
      Map<Path, Integer> path) {}

  @Test
  void typedMapKeysAreReadAsValuesAre() throws IOException {
    Keyed keyed =
        MAPPER.readValue(
            "level { info a; read-only b; INFO c }\nspan { 5s 1 }\nsize { 1kb a }\npath { a/b 2 }",
            Keyed.class);
    assertThat(keyed)
        .hasToString(
            "Keyed[level={INFO=[a, c], READ_ONLY=[b]}, span={PT5S=1}, size={1KiB=a}, path={"
                + Path.of("a/b")
                + "=2}]");
    assertRoundTrip(keyed);
    assertThatThrownBy(() -> MAPPER.readValue("span { 5 1 }", Keyed.class))
        .hasMessageContaining("expected this key to be a duration");
  }

  record Port(@JsonValue int number) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Port {}
  }

  record Flag(@JsonValue boolean set) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Flag {}
  }

  record Words(@JsonValue List<String> words) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Words {}
  }

  record Wrappers(Port port, Flag flag, List<Words> line, Number any) {}

  @Test
  void valueTypesTakeTheSpellingsOfWhatTheyWrap() throws IOException {
    Wrappers read =
        MAPPER.readValue("port 0x10; flag on; line [a, b]; line c; any 1_000", Wrappers.class);
    List<Words> lines = List.of(new Words(List.of("a", "b")), new Words(List.of("c")));
    assertThat(read).isEqualTo(new Wrappers(new Port(16), new Flag(true), lines, 1000));
    assertRoundTrip(read);
    assertThatThrownBy(() -> MAPPER.readValue("port 1.5", Wrappers.class))
        .hasMessageContaining("expected a whole number, but found a number with a fraction");
  }

  record Formats(
      @JsonFormat(pattern = "yyyyMMdd") LocalDate day,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Level level,
      ZonedDateTime start,
      BigDecimal price) {}

  @Test
  void formatsZonesAndScalesSurvive() throws IOException {
    Formats read =
        MAPPER.readValue(
            "day 20300131; level 1; start \"2030-01-31T08:00+01:00[Europe/Paris]\"; price 1.10",
            Formats.class);
    assertThat(read)
        .hasToString(
            "Formats[day=2030-01-31, level=READ_ONLY, start=2030-01-31T08:00+01:00[Europe/Paris], price=1.10]");
    assertRoundTrip(read);
  }

  record Held(Primitive part) {}

  @Test
  void primitivesAreEqualByContent() throws IOException {
    Held held = MAPPER.readValue("part { a [1, x] }", Held.class);
    assertRoundTrip(held);
    assertThat(held)
        .hasSameHashCodeAs(MAPPER.readValue("\npart { a = [1, x] }", Held.class))
        .isNotEqualTo(MAPPER.readValue("part { a [2, x] }", Held.class));
  }

  record Db(String host, int maxIdle, List<String> tags) {}

  @Test
  void jacksonsFeaturesAndHandlersApply() throws IOException {
    ConflMapper lenient =
        ConflMapper.builder()
            .enable(
                DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS,
                DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT)
            .addHandler(
                new DeserializationProblemHandler() {
                  @Override
                  public Object handleWeirdStringValue(
                      DeserializationContext context, Class<?> type, String text, String failure) {
                    return text.equals("auto") ? 42 : NOT_HANDLED;
                  }
                })
            .build();
    assertThat(lenient.readValue("max_idle [0x2]; tags ''", Db.class))
        .isEqualTo(new Db(null, 2, null));
    assertThat(lenient.readValue("max_idle auto", Db.class).maxIdle()).isEqualTo(42);
    assertThatThrownBy(() -> lenient.readValue("max_idle x", Db.class))
        .isInstanceOf(ConflBindException.class);
    for (DeserializationFeature strict :
        List.of(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)) {
      assertThatThrownBy(() -> MAPPER.readerFor(Db.class).with(strict).readValue("host a; tags b"))
          .hasMessage("line 1, column 1: the key maxIdle is missing");
    }
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "version")
  static class Release {
    public String version;
    public Release after;
  }

  record Releases(List<Release> release) {}

  @Test
  void anObjectIdIsTextAsTyped() throws IOException {
    List<Release> all =
        MAPPER
            .readValue(
                "release { version 2.0; after 1.10 }\nrelease { version 1.10 }", Releases.class)
            .release();
    assertThat(all.get(0).after).isSameAs(all.get(1));
    ObjectMapper yaml = new YAMLMapper().registerModule(new ConflModule());
    assertThat(yaml.readValue("&1\nnext: *1\n", Ring.class))
        .matches(ring -> ring.equals(ring.next));
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static class Ring {
    public Ring next;
  }

  static class Server {
    public String host;
    public int port = 80;

    static Server of(String host) {
      Server server = new Server();
      server.host = host;
      return server;
    }

    public String getAddress() {
      return host + ":" + port;
    }
  }

  record Site(List<Server> server) {}

  @Test
  void anUpdateAddsNoDefaultsAndMovesComments() throws IOException {
    ConflDocument document =
        ConflDocument.parse(
            "# A\nserver { host a }\n# B\nserver { # inside\n  host b\n}\nserver { host c }\nserver { host d }\n");
    MAPPER.update(
        document,
        new Site(
            List.of(
                Server.of("c"), Server.of("d"), Server.of("b"), Server.of("a"), Server.of("n"))));
    assertThat(document)
        .hasToString(
            "server { host c }\nserver { host d }\n# B\nserver { # inside\n  host b\n}\n# A\nserver { host a }\nserver { host n }\n");
  }

  static class Open {
    @JsonUnwrapped public Server server = new Server();
    @JsonAnySetter @JsonAnyGetter public Map<String, Object> rest = new HashMap<>();
  }

  @Test
  void anUpdateWritesAnyKeysBesideAnUnwrappedPart() throws IOException {
    Open open = new Open();
    open.rest.put("extra", 1);
    assertThat(MAPPER.update(ConflDocument.parse(""), open).get("extra")).hasToString("1");
  }

  @Test
  void aFileIsKeptIfItsValueCannotBeWritten(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("app.conf");
    MAPPER.writeValue(file, Map.of("a", 1));
    assertThatThrownBy(() -> MAPPER.writeValue(file.toFile(), Map.of("a", new Object())))
        .isInstanceOf(IOException.class);
    assertThat(file).hasContent("a = 1");
  }
}
