package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflReadFeature;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final ConflMapper MAPPER = new ConflMapper();
  private static final ConflMapper STRICT =
      new ConflMapper(ConflFactory.builder().enable(ConflReadFeature.STRICT).build());

  enum Method {
    GET,
    PUT
  }

  record Db(int port) {}

  @JsonIgnoreProperties("old")
  @SuppressWarnings("ArrayRecordComponent")
  record App(
      List<String> hosts,
      @ConflSplit List<String> names,
      @ConflSplit List<List<String>> listen,
      int[] ports,
      Set<Method> methods,
      List<Duration> waits,
      @ConflSplit List<Duration> delays,
      List<ByteSize> sizes,
      Db db,
      List<Db> dbs,
      int port,
      JsonNode tree,
      List<Object> any,
      Map<String, Object> map) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hosts a b; | one-element hosts",
        "hosts = a, b | one-element hosts",
        "waits 1s 5s | one-element waits",
        "port 1; Port 2 | duplicate-key Port",
        "db { port 1; port 2 } | duplicate-key db.port",
        "tree { a { b 1 } a { c 1 } } | duplicate-key tree.a",
        "tree { a 1 } tree { b 1 } | duplicate-key tree",
        "any { a 1; a 2 } | duplicate-key any[0].a",
        "map { include \"a\"; include \"b\" } | duplicate-key map.include",
        "map { a { b 1; b 2 } } | duplicate-key map.a.b"
      })
  void aSurprisingReadingWarnsAndIsAnErrorIfStrict(String text, String expected)
      throws IOException {
    List<Problem> warnings = MAPPER.decode(text, App.class).warnings();

    assertThat(warnings).map(each -> each.code() + " " + each.path()).containsExactly(expected);
    assertThatThrownBy(() -> STRICT.readValue(text, App.class))
        .isInstanceOf(ConflBindException.class)
        .hasMessage(warnings.get(0).toString());
    assertThatThrownBy(() -> STRICT.decode(text, App.class)).hasMessage(warnings.get(0).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hosts a; hosts b",
        "hosts \"a b\"",
        "hosts [a b, c]",
        "hosts a; hosts null; hosts b",
        "names a b",
        "waits 1h 30m",
        "waits 10 seconds",
        "db { port 1 } db { port 2 }",
        "dbs { port 1 } dbs { port 2 }",
        "db.port 1; db { port 2 }; db null",
        "hosts a; hosts b; hosts null",
        "old 1; old 2"
      })
  void whatReadsAsItLooksDoesNot(String text) throws IOException {
    assertThat(STRICT.decode(text, App.class).warnings()).isEmpty();
    assertThat(STRICT.readValue(text, App.class)).isEqualTo(MAPPER.readValue(text, App.class));
  }

  @Test
  void theWarningsOfTheTextAndOfAnUntypedRootAreListed() throws IOException {
    assertThat(
            MAPPER.decode("a { }\na { }\nmime=text/html; charset=utf-8", Object.class).warnings())
        .map(each -> each.location().line())
        .containsExactly(2, 3);
  }

  @Test
  void aStrictReadListsWarningsWithTheErrors() {
    assertThat(
            catchThrowableOfType(
                    ConflBindException.class,
                    () -> STRICT.readValue("hosts a b\nport x\nq 1", App.class))
                .problems())
        .map(Problem::code)
        .containsExactly("one-element", "wrong-value", "unknown-key");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "names a b; | [a, b]",
        "names = New York, Paris | [New York, Paris]",
        "names a b; names c,d; names [e f] | [a, b, c, d, e f]",
        "names \"a b\" | [a b]",
        "names a \"b, c\" | [a, b, c]"
      })
  void aSplitPropertyTakesSeveralElements(String text, String expected) throws IOException {
    assertThat(MAPPER.readValue(text, App.class).names()).hasToString(expected);
  }

  @Test
  void whatCannotBeOneElementIsSplitUnasked() throws IOException {
    App app =
        MAPPER.readValue(
            """
            ports 80 0x1bb
            ports = 1,2
            methods get, put
            waits 1h 30m, 10 seconds
            delays 1 min 5s
            sizes 1 GiB 2kb
            listen 443 ssl
            listen 80
            """,
            App.class);

    assertThat(app.ports()).containsExactly(80, 443, 1, 2);
    assertThat(app.methods()).containsOnly(Method.GET, Method.PUT);
    assertThat(List.of(app.waits(), app.delays(), app.sizes()))
        .hasToString("[[PT1H30M, PT10S], [PT1M, PT5S], [1GiB, 2KiB]]");
    assertThatThrownBy(() -> MAPPER.readValue("ports = \"1,,3\"", App.class))
        .hasMessageContaining("expected a whole number");
    assertThat(app.listen()).containsExactly(List.of("443", "ssl"), List.of("80"));
    assertThatThrownBy(() -> MAPPER.readValue("ports = 1,000", App.class))
        .hasMessageContaining("expected a whole number");
  }

  record Names(@ConflSplit List<String> names) {}

  @ParameterizedTest
  @ValueSource(strings = {"names a b # kept\n", "names a b # kept\nnames c\n"})
  void aSplitValueIsUpdated(String text) throws IOException {
    for (List<String> names : List.of(List.of("a", "x"), List.of("a", "x y", "c"), List.of("b"))) {
      String updated = MAPPER.update(ConflDocument.parse(text), new Names(names)).toString();

      assertThat(MAPPER.readValue(updated, Names.class).names()).isEqualTo(names);
      assertThat(updated).contains("# kept");
    }
  }

  record Plugin(Primitive options) {}

  @Test
  void aPrimitiveWarnsOnceItsTypeIsKnown() throws IOException {
    Decoded<Plugin> decoded = MAPPER.decode("options { port 1; port 2 }", Plugin.class);
    assertThat(decoded.warnings()).isEmpty();

    decoded.value().options().as(Db.class);

    assertThat(decoded.warnings()).map(Problem::path).containsExactly("options.port");
  }
}
