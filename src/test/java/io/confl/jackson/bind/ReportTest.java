package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.testing.Snapshots;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReportTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Server(String host, int port, Duration timeout) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "storeType")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Disk.class, name = "disk"),
    @JsonSubTypes.Type(value = Mirror.class, name = "mirror")
  })
  interface Store {}

  record Disk(String version, int maxFiles) implements Store {}

  record Mirror(List<Store> of) implements Store {}

  record Login(@JsonProperty(required = true) String user, String password) {
    Login {
      if (user.isEmpty()) {
        throw new IllegalArgumentException("the user must not be empty");
      }
    }
  }

  enum Level {
    DEBUG,
    INFO
  }

  record App(
      List<Server> server,
      Map<String, Server> zone,
      Store store,
      Login login,
      Level level,
      Instant since,
      URI url,
      Map<Integer, String> codes) {}

  private static final String TYPOS =
      """
      server { host a }
      levle = info
      server { host b }
      server {
        hots c
      }
      zone "eu.west" { prot 1 }
      store {
        of { verison 1; store_type disk }
        store_type mirror
      }
      something { else 1 }
      """;

  @Test
  void decodeListsEveryUnknownKey(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("app.conf"), TYPOS);
    List<UnknownKey> keys = MAPPER.decode(file, App.class).unknownKeys();
    assertThat(keys)
        .extracting(UnknownKey::path, UnknownKey::line, UnknownKey::column, UnknownKey::suggestion)
        .containsExactly(
            tuple("levle", 2, 1, "level"),
            tuple("server[2].hots", 5, 3, "host"),
            tuple("zone.\"eu.west\".prot", 7, 18, "port"),
            tuple("store.of[0].verison", 9, 8, "version"),
            tuple("something", 12, 1, null));
    assertThat(keys).extracting(UnknownKey::file).containsOnly(file.toString());
    assertThatThrownBy(() -> MAPPER.readValue(file, App.class))
        .isInstanceOfSatisfying(
            UnknownKeysException.class, e -> assertThat(e.unknownKeys()).isEqualTo(keys));
  }

  @Test
  void everySourceDecodes() throws IOException {
    TypeReference<App> type = new TypeReference<>() {};
    byte[] bytes = TYPOS.getBytes(StandardCharsets.UTF_8);
    assertThat(MAPPER.decode(new ByteArrayInputStream(bytes), type).unknownKeys()).hasSize(5);
    assertThat(MAPPER.decode(new StringReader(TYPOS), type).unknownKeys()).hasSize(5);
  }

  static Stream<Arguments> failures() {
    return Stream.of(
        Arguments.of("unknown keys", TYPOS),
        Arguments.of("text for a number", "server { port 1 }\nserver {\n  port = secret\n}"),
        Arguments.of("block for text", "server { host { a secret } }"),
        Arguments.of("text for a block", "login = secret"),
        Arguments.of("array for a map", "zone = [secret]"),
        Arguments.of("no unit", "server { timeout 30 }"),
        Arguments.of("missing key", "\nlogin {\n  usr secret\n}"),
        Arguments.of("refusing constructor", "login { user ''; password secret }"),
        Arguments.of("enum", "level = degub"),
        Arguments.of("time", "since = secret"),
        Arguments.of("uri", "url = 'a secret'"),
        Arguments.of("map key", "codes { ok secret }"),
        Arguments.of("unknown type", "store {\n  version 1\n  storeType secret\n}"),
        Arguments.of("missing type", "store { version secret }"),
        Arguments.of("text for a subtype", "store = secret"),
        Arguments.of("inside a subtype", "store {\n  max_files secret\n  storeType disk\n}"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailureNamesItsPlaceAndNoValue(String name, String text) throws IOException {
    Throwable failure = catchThrowable(() -> MAPPER.readValue(text, App.class));
    assertThat(failure).isInstanceOf(MismatchedInputException.class);
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      assertThat(cause.getMessage()).doesNotContain("secret");
    }
    Snapshots.assertMatches("binding", name, failure.getMessage());
  }

  @Test
  void jacksonsSwitchesWorkAsUsual() throws IOException {
    ConflMapper lenient =
        ConflMapper.builder().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();
    assertThat(lenient.readValue(TYPOS, App.class).server()).hasSize(3);
    assertThat(lenient.decode(TYPOS, App.class).unknownKeys()).hasSize(5);

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Any(int a) {}
    @JsonIgnoreProperties("oldKey")
    record Some(Any any, @JsonIgnoreProperties("extra") Server server) {}
    assertThat(
            MAPPER
                .decode("old_key 1; any { b 2 }; server { extra 1 }; c 3", Some.class)
                .unknownKeys())
        .extracting(UnknownKey::path)
        .containsExactly("c");
  }

  @Test
  void placesHoldFarIntoAStream() {
    String text =
        "server { host a }\n".repeat(20_000) + "server { port x }\n" + "# tail\n".repeat(5000);
    assertThatThrownBy(() -> MAPPER.readValue(new StringReader(text), App.class))
        .hasMessageStartingWith("line 20001, column 15:")
        .hasMessageEndingWith("(at server[20000].port)");
  }

  @Test
  void aHundredThousandUnknownKeysAreAllListed() {
    String text =
        IntStream.range(0, 100_000).mapToObj(i -> "hos" + i + " 1\n").collect(Collectors.joining());
    List<UnknownKey> keys =
        catchThrowableOfType(UnknownKeysException.class, () -> MAPPER.readValue(text, Server.class))
            .unknownKeys();
    assertThat(keys.size()).isEqualTo(100_000);
    assertThat(keys.get(3).suggestion()).isEqualTo("host");
    assertThat(keys.get(99_999).line()).isEqualTo(100_000);
  }

  record Chain(Chain next) {}

  @Test
  void aTypeThatHoldsItselfNeverOverflowsTheStack() throws IOException {
    String text = "next {\n".repeat(300) + "nxt 1\n" + "}\n".repeat(300);
    assertThat(MAPPER.decode(text, Chain.class).unknownKeys().get(0).line()).isEqualTo(301);
    StreamReadConstraints deep = StreamReadConstraints.builder().maxNestingDepth(200_000).build();
    ConflMapper mapper =
        new ConflMapper(ConflFactory.builder().streamReadConstraints(deep).build());
    assertThatThrownBy(
            () -> mapper.readValue("next {\n".repeat(100_000) + "}".repeat(100_000), Chain.class))
        .isInstanceOf(ConflBindException.class)
        .hasMessageContaining("nested too deeply");
  }

  @Test
  void oneReadsReportNeverReachesAnother() {
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            i ->
                assertThatThrownBy(() -> MAPPER.readValue("HOST a; k" + i + " 1", Server.class))
                    .hasMessage("line 1, column 9: unknown key k" + i));
  }

  record Plugin(String kind, Primitive options) {}

  private static final String PLUGIN =
      "kind web\noptions {\n  host a\n  prot 1\n}\noptions { timeout 5s }\n";

  @Test
  void aPrimitivesKeysAreUndecodedUntilItIsBound() throws IOException {
    Decoded<Plugin> decoded = MAPPER.decode("options {\n  host a\n  prot 1\n}", Plugin.class);
    assertThat(decoded.unknownKeys())
        .extracting(UnknownKey::path)
        .containsExactly("options.host", "options.prot");
    assertThat(decoded.value().options().as(Server.class).host()).isEqualTo("a");
    assertThat(decoded.unknownKeys())
        .extracting(UnknownKey::path, UnknownKey::suggestion)
        .containsExactly(tuple("options.prot", "port"));
  }

  @Test
  void aPrimitiveKeepsItsLinesAndItsRepeats() throws IOException {
    Primitive options = MAPPER.readValue(PLUGIN, Plugin.class).options();
    assertThat(options.path()).isEqualTo("options");
    assertThat(options.location().line()).isEqualTo(2);
    assertThatThrownBy(() -> options.as(Server.class))
        .hasMessage("line 4, column 3: unknown key options.prot; did you mean port?");
    assertThatThrownBy(() -> options.as(new TypeReference<Map<String, Integer>>() {}))
        .hasMessageStartingWith("line 3, column 8: expected a whole number");
    assertThat(options.as(new TypeReference<List<Map<String, String>>>() {})).hasSize(2);
  }

  @Test
  void aPrimitiveIsWrittenAsItWasRead() throws IOException {
    String text = "kind = \"a\"\noptions {\n  v = 1.10\n}\n";
    assertThat(MAPPER.writeValueAsString(MAPPER.readValue(text, Plugin.class))).isEqualTo(text);
  }
}
