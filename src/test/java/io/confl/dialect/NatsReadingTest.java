package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.cli.Run;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflParseException;
import io.confl.jackson.bind.ByteSize;
import io.confl.resolve.Resolver;
import io.confl.testing.Corpus;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NatsReadingTest {
  private static final Reading NATS = Reading.of(Dialect.NATS);

  @TempDir Path folder;

  /** The values are those of the server's own parser. */
  @TestFactory
  List<DynamicTest> readsAsTheServerDoes() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (InputStream in = getClass().getResourceAsStream("nats-cases.json")) {
      for (JsonNode one : new ObjectMapper().readTree(in)) {
        tests.add(dynamicTest(one.get("name").asText(), () -> check(one)));
      }
    }
    return tests;
  }

  private void check(JsonNode one) throws IOException {
    Map<String, String> environment = new HashMap<>();
    one.path("environment")
        .properties()
        .forEach(v -> environment.put(v.getKey(), v.getValue().asText()));
    for (Map.Entry<String, JsonNode> file : one.path("files").properties()) {
      Reading.write(folder, file.getKey(), file.getValue().asText());
    }
    File main = Reading.write(folder, "main.conf", one.get("input").asText()).toFile();
    ObjectMapper mapper =
        NATS.with(Resolver.builder().includeRoot(folder).environment(environment)).mapper();
    if (one.has("refused")) {
      assertThatThrownBy(() -> mapper.readTree(main)).isInstanceOf(ConflParseException.class);
    } else {
      Corpus.assertSameValue(mapper.readTree(main), one.get("value"));
    }
  }

  @Test
  void values() throws IOException {
    NATS.gives(
        "a 007; b -2k, c 01.50\nd 1h30m\ne 4kx\nf 5\\n",
        "{a:7, b:-2000, c:1.5, d:'1h30m', e:'4kx', f:'5\\\\n'}");
    NATS.gives(
        "a 2024-02-29T10:00:00Z\nb x#y // c\nc #d", "{a:'2024-02-29T10:00:00Z', b:'x#y', c:'#d'}");
    NATS.gives("a \"\\xc3\\xa9\r\n\"\nb \\x24X", "{a:'\u00e9\\r\\n', b:'$X'}");
    NATS.gives("a (\n  x\n)\n'k\\n' = [1, 2 ]", "{a:'\\n  x\\n', 'k\\\\n':[1,2]}");
    NATS.gives("{ \"a\": { b:\n 1 }, include: x }", "{a:{b:1}, include:'x'}");
    NATS.gives("a { b: 1 }}\nc: 2\n}\n", "{a:{b:1}, c:2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a = two words      | text-after-value
      a { } b { }        | text-after-value
      a = [x; y]         | text-after-value
      a = 1m30s          | text-after-value
      a = [1]            | bad-number
      a = -x             | bad-number
      a = .5             | bad-number
      a = 10-20          | bad-number
      a = 2024-02-30T10:00:00Z | bad-number
      a = 10e            | bad-number
      a = 1kbb           | bad-number
      a = it's           | ambiguous-value
      a = [/x]           | ambiguous-value
      a = "\\u00e9"      | bad-escape
      a = "\\xff"        | bad-escape
      a = "x             | unclosed-string
      a = (x)            | unclosed-string
      a { b: 1           | unclosed-bracket
      a { b }            | missing-value
      a = [x,,y]         | missing-value
      tls{ a: 1 }        | bad-key
      /* c */            | missing-key
      include = x        | bad-include
      include x          | include-not-granted
      a = $X             | environment-not-granted
      """)
  void refuses(String text, String code) {
    assertThat(codeOf(NATS, text)).isEqualTo(code);
  }

  private static String codeOf(Reading reading, String text) {
    return catchThrowableOfType(ConflParseException.class, () -> reading.mapper().readTree(text))
        .problems()
        .get(0)
        .code();
  }

  @Test
  void theEnvironmentIsOneValueAndIsNeverShown() throws IOException {
    Reading reading =
        NATS.with(
            Resolver.builder()
                .variables(Map.of("V", "a b"))
                .environment(
                    Map.of(
                        "L",
                        "[a, {b: $Q}]",
                        "Q",
                        "\"x y\"",
                        "E",
                        "",
                        "BAD",
                        "top secret",
                        "TWO",
                        "1, secret: 2",
                        "C",
                        "$C")));

    reading.gives("l $L, e $E, v $V", "{l:['a',{b:'x y'}], e:'', v:'a b'}");
    for (String name : List.of("BAD", "TWO", "C")) {
      assertThat(reading.refusal("s { k = $" + name + " }"))
          .contains(name, "(at s.k)")
          .doesNotContain("secret");
    }
  }

  @Test
  void anUnquotedPasswordIsNotNamed() {
    ObjectMapper quiet = new ObjectMapper(ConflFactory.builder().dialect(Dialect.NATS).build());

    assertThatThrownBy(() -> quiet.readTree("password: $ecret"))
        .hasMessageContaining("put it in quotes")
        .hasMessageNotContaining("ecret");
  }

  @Test
  void anIncludedFileSeesNoOuterVariable() throws IOException {
    Reading.write(folder, "b.conf", "y = $X");

    assertThat(
            codeOf(
                NATS.with(Resolver.builder().includeRoot(folder).environment(Map.of())),
                "X = 1\ninclude /b.conf"))
        .isEqualTo("undefined-name");
  }

  @Test
  void variablesCannotMultiplyWithoutBound() {
    String doubling = "v = [x]\n" + "v = [$v, $v]\n".repeat(60);
    String nesting = "v = x\n" + "v = [$v]\n".repeat(1001);

    assertThatThrownBy(() -> NATS.mapper().readTree(doubling))
        .hasMessageContaining("maxOutputValues");
    assertThatThrownBy(() -> NATS.mapper().readTree(nesting))
        .hasMessageContaining("maxNestingDepth");
  }

  record Store(String storeDir, ByteSize maxMem) {}

  record Options(Store jetstream, Duration pingInterval) {}

  @Test
  void aBeanTakesOnlyTheLastBlock() throws IOException {
    ConflMapper mapper = new ConflMapper(ConflFactory.builder().dialect(Dialect.NATS).build());

    Options options =
        mapper.readValue(
            "jetstream { store_dir: a }\njetstream { max_mem: 1K }\nping_interval: 120",
            Options.class);

    assertThat(options)
        .isEqualTo(new Options(new Store(null, new ByteSize(1000)), Duration.ofMinutes(2)));
    assertThatThrownBy(() -> mapper.readValue("jetstream {}\nping_interval: 2m", Options.class))
        .hasMessageContaining("a bare m means a million");
  }

  @Test
  void theCommandReportsEveryProblem() {
    Run check =
        Run.piped(
            "a: two words\nb { c: $NOPE }\nd: 1\nd: 2\ne: [1]\n", "check", "--from", "nats", "-");

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.err()).contains(":1:8:", ":2:8:", ":4:1:", ":5:6:");
  }

  /**
   * These files were written for the server, and many mean something else in the default syntax.
   */
  @Test
  void publicFilesReadAndFormat() throws IOException {
    int read = 0;
    for (Corpus.Entry entry : Corpus.entries("confl")) {
      String text = entry.name().startsWith("nats") ? Files.readString(entry.file()) : "include";
      if (!text.contains("include")) {
        ConflDocument document = ConflDocument.builder().dialect(Dialect.NATS).parse(text);
        Corpus.assertSameValue(
            NATS.mapper().readTree(document.formatOrThrow().toString()),
            NATS.mapper().readTree(text));
        read++;
      }
    }
    assertThat(read).isPositive();
  }
}
