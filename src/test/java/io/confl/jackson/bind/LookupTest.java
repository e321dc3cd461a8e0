package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookupTest {
  record Server(String host) {}

  record App(List<Server> server, Map<String, Object> db, int maxSize) {}

  private static final String TEXT =
      """
      server { host a }
      db { ports [1, 2, 3]; wait 5s }
      server { host b }
      db { version 1.10; ssl on; none null }
      max_size 3
      "db.wait" literal
      """;

  private static Decoded<App> decode() throws IOException {
    return new ConflMapper().decode(TEXT, App.class);
  }

  @Test
  void listsKeysInDocumentOrder() throws IOException {
    assertThat(decode().keys())
        .containsExactly(
            "server",
            "server[0].host",
            "server[1].host",
            "db",
            "db.ports",
            "db.wait",
            "db.version",
            "db.ssl",
            "db.none",
            "max_size",
            "\"db.wait\"");
  }

  record Many(List<Server> server, List<Integer> port) {}

  record One(Server server, int port) {}

  record Copies(Map<String, Many> a, Map<String, One> b) {}

  @ParameterizedTest
  @CsvSource({"CONFL, b = ${a}", "UCL, b { .inherit \"a\" }"})
  void aBlockThatIsUsedTwiceIsBoundApartInEachPlace(Dialect dialect, String copy)
      throws IOException {
    ConflFactory factory =
        ConflFactory.builder().dialect(dialect).resolver(Resolver.builder().build()).build();
    String text = "a { x { server { host h; }; port 1; port 2; } }\n" + copy;
    Decoded<Copies> decoded = new ConflMapper(factory).decode(text, Copies.class);

    assertThat(decoded.explain())
        .contains("a.x.server[0].host = \"h\"", "a.x.port = [1, 2]")
        .contains("b.x.server.host = \"h\"", "b.x.port = 2");
    assertThat(decoded.type("a.x.port")).isEqualTo(ValueType.ARRAY);
    assertThat(decoded.type("b.x.port")).isEqualTo(ValueType.INTEGER);
  }

  @Test
  void tellsWhatIsDefinedAndWhere() throws IOException {
    Decoded<App> decoded = decode();
    assertThat(decoded.isDefined("db", "none")).isTrue();
    assertThat(decoded.isDefined("db", "other")).isFalse();
    assertThat(decoded.isDefined("maxSize") && decoded.isDefined("max_size")).isTrue();
    assertThat(decoded.isDefined("no[path")).isFalse();
    assertThat(decoded.type("db", "ports")).isEqualTo(ValueType.ARRAY);
    assertThat(decoded.type("db.version")).isEqualTo(ValueType.FLOAT);
    assertThat(decoded.type("other")).isNull();
    assertThat(decoded.location("server", "1", "host")).hasToString("line 3, column 10");
  }

  @Test
  void looksUpPaths() throws IOException {
    Decoded<App> decoded = decode();
    assertThat(decoded.get("db.ports[1]")).isEqualTo(2);
    assertThat(decoded.get("db['ports'][-1]", long.class)).isEqualTo(3);
    assertThat(decoded.get("db.wait")).isEqualTo("literal");
    assertThat(decoded.get("db.\"wait\"", Duration.class)).hasSeconds(5);
    assertThat(decoded.get("db.version", String.class)).isEqualTo("1.10");
    assertThat(decoded.get("db.ssl", boolean.class, false)).isTrue();
    assertThat(decoded.get("db.other", Integer.class, 7)).isEqualTo(7);
    assertThat(decoded.get("db.none")).isNull();
    assertThat(decoded.get("server", new TypeReference<List<Server>>() {})).hasSize(2);
  }

  @Test
  void anIndexPicksAnOccurrenceThatNoTypeCollected() throws IOException {
    Decoded<JsonNode> decoded = new ConflMapper().decode(TEXT, JsonNode.class);
    assertThat(decoded.get("server[0].host")).isEqualTo("a");
    assertThat(decoded.get("server.host")).isEqualTo("b");
    assertThat(decoded.get("", JsonNode.class)).isEqualTo(decoded.value());
  }

  @Test
  void aFailedLookUpSaysWhy() throws IOException {
    Decoded<App> decoded = decode();
    assertThatThrownBy(() -> decoded.get("db.prots[0]"))
        .hasMessage("line 4, column 1: db.prots is not defined; did you mean ports?");
    assertThatThrownBy(() -> decoded.get("db.ports[3]")).hasMessageEndingWith("length is 3");
    assertThatThrownBy(() -> decoded.get("db.ssl", int.class, 0))
        .hasMessage("line 4, column 24: expected a whole number, but found text (at db.ssl)");
    assertThatThrownBy(() -> decoded.get("db[")).isInstanceOf(IllegalArgumentException.class);
  }
}
