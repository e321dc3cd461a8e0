package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.testing.Corpus;
import io.confl.testing.Input;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookalikesTest {
  private static final ObjectMapper CONFL = mapper(Dialect.CONFL);

  private static ObjectMapper mapper(Dialect dialect) {
    return new ObjectMapper(ConflFactory.builder().dialect(dialect).build());
  }

  static Stream<Arguments> foreignFiles() {
    return Stream.of(
        Arguments.of("YAML", "# app\nserver:\n  port: 80\n  hosts:\n    - a\n    - b\n"),
        Arguments.of("YAML", "hosts:\n- a\n- b\n"),
        Arguments.of("YAML", "name: x\nrun: |\n  if (a) {\n    b = 1;\n  }\n  done\n"),
        Arguments.of("YAML", "base: &base\n  a: 1\nprod:\n  <<: *base\n  b:\n    c: 2\n"),
        Arguments.of("TOML", "title = \"x\"\n\n[owner]\nname = \"y\"\nports = [\n  1,\n]\n"),
        Arguments.of("TOML", "[[bin]]\nname = \"a\"\n[[bin]]\nname = \"b\"\n"),
        Arguments.of("INI or TOML", "[server]\nport = 80\n"),
        Arguments.of("INI or TOML", "[realms]\nA = {\n  kdc = b\n}\n[c]\nd = e\n"),
        Arguments.of("INI", "; php\n[PHP]\nengine = On\n"),
        Arguments.of("INI or TOML", "[remote \"origin\"]\n\turl = git@host:x.git\n"),
        Arguments.of(
            "INI or TOML", "[Unit]\r\nDescription=A thing\r\n\r\n[Service]\r\nType=simple\r\n"),
        Arguments.of("XML", "<?xml version=\"1.0\"?>\n<a>\n  <b c=\"d\">e</b>\n</a>\n"),
        Arguments.of("XML", "<config>\n  <port>80</port>\n</config>\n"),
        Arguments.of("XML", "<a>\n" + "  <b c=\"d\"/>\n".repeat(2000) + "</a>\n"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("foreignFiles")
  void foreignFormatsAreNamed(String format, String text) {
    for (Dialect dialect : Dialect.values()) {
      for (Input input : Input.values()) {
        assertThatThrownBy(() -> input.tree(mapper(dialect), text), "%s %s", dialect, input)
            .hasMessageContaining("this looks like " + format + ", which needs its own parser");
      }
    }
  }

  @Test
  void aFailureFarIntoAFileIsExplainedToo() {
    String text = "a: 1\n".repeat(3000) + "db:\n  pool:\n    size: 3\n";
    for (Dialect dialect : new Dialect[] {Dialect.CONFL, Dialect.NGINX, Dialect.UCL}) {
      for (Input input : Input.values()) {
        assertThatThrownBy(() -> input.tree(mapper(dialect), text))
            .hasMessageContaining("this looks like YAML");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "location = /x {\n  return 204;\n}\n",
        "server { listen [::]:80; }",
        "location /x {\n  internal;\n}\n",
        "log_format main '$remote_addr'\n    '$status';\n",
        "gzip_types\n  text/css\n  text/xml;\n",
        "map $host $x {\n  hostnames;\n  default 0;\n}\n",
        "location / {\n  sub_filter '<a' '<b';\n}\n",
        "content_by_lua_block {\n  ngx.say(\"a\")\n}\n"
      })
  void nginxIsNamed(String text) {
    assertThatThrownBy(() -> CONFL.readTree(text)).hasMessageContaining("Dialect.NGINX");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = <<EOD\n[x]\ny = 1\nEOD\n",
        "a = 'it\\'s';\n",
        "a {\n  .include(try=true; priority=1) \"b.conf\"\n}\n",
        ".priority 3\n"
      })
  void uclIsNamed(String text) {
    assertThatThrownBy(() -> CONFL.readTree(text)).hasMessageContaining("Dialect.UCL");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "server {\n  listen 80;\n  server_name a;\n",
        "server {\n  listen 80;\n  root \"/srv;\n}\n",
        "server {\n  listen 80;\n}\n}\n",
        "location ~ x {\n  proxy_pass http://a\n  timeout\n}\n",
        "server {\n  server_name a\n  port = 80 host = b\n}\n",
        "name app;\ndebug;\n",
        "a:\nb: 2\n",
        "db {\n  user:\n    port: 2\n}\n",
        "tags =\n[a]\nb = 1 c = 2\n",
        "grid = [\n[a]\n[b]\n",
        "yaml (\n  a:\n    - b\n)\nc =\n",
        "ini (\n[a]\nb = 1\n)\nc =\n",
        "xml = '\n<a>\n<b/>\n<c/>\n</a>'\nc =\n",
        "/*\n---\n[a]\nb = 1\n*/\nc: \"\n",
        "# .include \"x\" <<EOD\n// listen [::]:80;\nc =\n"
      })
  void typosGetNoHint(String text) {
    assertThatThrownBy(() -> CONFL.readTree(text))
        .isInstanceOf(ConflParseException.class)
        .hasMessageNotContaining("its own parser")
        .hasMessageNotContaining("Dialect.");
  }

  @Test
  void publicFilesThatConflRefusesNameTheirDialect() throws IOException {
    int refused = 0;
    for (Dialect dialect : new Dialect[] {Dialect.NGINX, Dialect.UCL}) {
      for (Corpus.Entry entry : Corpus.entries(dialect == Dialect.UCL ? "ucl" : "nginx")) {
        Throwable failure = catchThrowable(() -> CONFL.readTree(entry.file().toFile()));
        if (failure != null && !failure.getMessage().contains("not UTF-8")) {
          assertThat(failure).hasMessageContaining("Dialect." + dialect);
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }
}
