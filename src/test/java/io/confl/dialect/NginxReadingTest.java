package io.confl.dialect;

import static io.confl.dialect.Reading.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.confl.resolve.Resolver;
import io.confl.testing.Nginx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NginxReadingTest {
  private static final Reading NGINX = Reading.of(Dialect.NGINX);

  @TempDir Path folder;

  @Test
  void argumentsDecideTheValue() throws IOException {
    NGINX.gives("# nothing", "{}");
    NGINX.gives("internal; a 1; b on\n  x # c\n y;", "{internal:true, a:'1', b:['on','x','y']}");
    NGINX.gives("a 1; b 2; a 3 4; a;", "{a:['1',['3','4'],true], b:'2'}");
    NGINX.gives("'' \"\"; é ü;", "{'':'', 'é':'ü'}");
  }

  @Test
  void wordsEndAsInNginx() throws IOException {
    NGINX.gives("listen [::]:80 a=b,c;", "{listen:['[::]:80','a=b,c']}");
    NGINX.gives("a x#y //z /*w a}b it's;", "{a:['x#y','//z','/*w','a}b',\"it's\"]}");
    NGINX.gives("a ${b}c x${y};b{c d;}", "{a:['${b}c','x${y}'], b:{c:'d'}}");
    NGINX.gives("a x\\;y\\ z\\{;", "{a:'x\\\\;y\\\\ z\\\\{'}");
  }

  @Test
  void onlyTheOwnQuoteIsUnescaped() throws IOException {
    NGINX.gives("a \"x\\\"\\'\\d;{#\";", "{a:\"x\\\"\\\\'\\\\d;{#\"}");
    NGINX.gives("a 'x\\\\' '\\'';", "{a:['x\\\\\\\\', \"'\"]}");
    NGINX.gives("a 'x\r\ny'; # c\rb 1;\r\n", "{a:'x\\ny', b:'1'}");
  }

  @Test
  void aQuoteInsideAWordIsText() throws IOException {
    NGINX.gives("a 'b' d'e' '';", "{a:['b',\"d'e'\",'']}");
  }

  @Test
  void labelsFoldIntoOneObject() throws IOException {
    NGINX.gives(
        "location  =\n /x {} a 1; location ~ \"^/(a|b){2}[0-9]$\" {} location = /x { b 2; }",
        "{location:{'= /x':[{},{b:'2'}], '~ ^/(a|b){2}[0-9]$':{}}, a:'1'}");
    NGINX.gives("s {} s a {} s b {}", "{s:[{}, {a:{}, b:{}}]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"($a = b)", "( $a = b )", "($a = \"b\")", "(\n$a = 'b' )"})
  void ifLosesItsParentheses(String condition) throws IOException {
    NGINX.gives("if " + condition + "{}", "{if:{'$a = b':{}}}");
  }

  @Test
  void ifKeepsWhatIsInsideItsParentheses() throws IOException {
    NGINX.gives("if ($a ~ (x|y)) {} if ($b = '') {}", "{if:{'$a ~ (x|y)':{}, '$b = ':{}}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " t = {{1}, {}} ",
        " a('}', \"\\\"}\\\\\") ",
        " -- it's }\n a = b - -c ",
        " --[[ }\n ' ]] a[b[1]] = [==[ ]] } ]=] ]==] ",
        " s = 'a\\\n}' .. '\\z\n\n }' ",
        " n = #t; "
      })
  void luaIsText(String lua) throws IOException {
    JsonNode tree =
        NGINX.mapper().readTree("log_by_lua_block{" + lua + "} set_by_lua_block $a {" + lua + "}");
    assertThat(tree.get("log_by_lua_block").asText()).isEqualTo(lua);
    assertThat(tree.get("set_by_lua_block")).map(JsonNode::asText).containsExactly("$a", lua);
  }

  @Test
  void faultsSayHowToMendThem() throws IOException {
    NGINX.refuses("no semicolon before a brace", "http {\n  server { listen 80 }\n}");
    NGINX.refuses("no semicolon at the end", "a 1;\nb \\");
    NGINX.refuses("no semicolon after a quote", "a { b 'c'}");
    NGINX.refuses("block never closed", "http {\n  location /x {\n    a 1;\n");
    NGINX.refuses("members with separators", "host: a\nport: 80\n");
    NGINX.refuses("stray brace", "a 1;\n}");
    NGINX.refuses("stray semicolon", "a {};");
    NGINX.refuses("block without a name", "server; {}");
    NGINX.refuses("string never closed", "a {\n  b \"c;\n}\\");
    NGINX.refuses("text after a quote", "a 'it's';");
    NGINX.refuses("lua block never closed", "log_by_lua_block { -- }");
    NGINX.refuses("lua string never closed", "log_by_lua_block {\n  a('b)\n}");
    NGINX.refuses("long lua string never closed", "log_by_lua_block { a = [=[ ]] }");
    granted().refuses("include of two words", "http { include a b; }");
  }

  @Test
  void includeIsADirectiveWithoutAResolver() throws IOException {
    NGINX.gives("include a; include b;", "{include:['a','b']}");
  }

  @Test
  void includesAreSplicedFromTheMainFolder() throws IOException {
    write(folder, "d/2.conf", "location /2 {} a 2;");
    write(folder, "d/1.conf", "location /1 { include leaf; } a 1;");
    write(folder, "leaf", "b 1;");
    write(folder, "d/leaf", "wrong 1;");
    String text = "s { a 0; location /0 {} include d/*.conf; include none/*; }";
    String value = "{s:{a:['0','1','2'], location:{'/0':{}, '/1':{b:'1'}, '/2':{}}}}";
    granted().gives(text, value);
    assertThat(granted().mapper().readTree(write(folder, "main", text).toFile()))
        .isEqualTo(granted().mapper().readTree(text));
  }

  @Test
  void aFaultInAnIncludedFileHasItsPlaceAndWholePath() throws IOException {
    Path file = write(folder, "x", "\nb { c 1 }");
    assertThat(granted().refusal("a { include x; }"))
        .startsWith(file + ":2:5: ")
        .contains("(at a.b.c)");
    write(folder, "closer", "}");
    assertThat(granted().refusal("a { include closer;")).contains("closes nothing");
  }

  @Test
  void includesStayWithinTheirGrant() throws IOException {
    write(folder, "secret", "a 1;");
    write(folder, "in/loop", "include loop;");
    Reading inner = NGINX.with(Resolver.builder().includeRoot(folder.resolve("in")));
    assertThat(inner.refusal("include ../secret;")).contains("outside the granted folders");
    assertThat(inner.refusal("a { include missing; }")).contains("no such file", "(at a)");
    assertThat(inner.refusal("include loop;")).contains("cycle");
  }

  @Test
  void includesCannotMultiplyTheOutput() throws IOException {
    write(folder, "x", "a 1;".repeat(40));
    Reading bounded = NGINX.with(Resolver.builder().includeRoot(folder).maxOutputValues(100));
    assertThat(bounded.mapper().readTree("a 1;".repeat(200) + "include x;").get("a")).hasSize(240);
    assertThatThrownBy(() -> bounded.mapper().readTree("include x;".repeat(3)))
        .hasMessageContaining("maxOutputValues");
  }

  @Test
  void readsTheStockConfiguration() throws IOException {
    Path stock = Nginx.stockFolder();
    Resolver.Builder resolver =
        Resolver.builder().includeRoot(stock).includeRoot(Path.of("/usr/share/nginx"));
    JsonNode http =
        NGINX.with(resolver).mapper().readTree(stock.resolve("nginx.conf").toFile()).get("http");
    assertThat(http.has("include")).isFalse();
    assertThat(http.at("/types/text~1html")).map(JsonNode::asText).contains("html", "htm");
    assertThat(http.at("/server/listen/1/0").asText()).isEqualTo("[::]:80");
    assertThat(http.at("/server/location/~1/try_files/2").asText()).isEqualTo("=404");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "env a#b;",
        "env a}b;",
        "env a\\;b;",
        "env a${b};",
        "env \"a\\\\\";",
        "env a\"b;",
        "env\n#;\na\n;",
        "env a;;",
        "env \"a\"b\";",
        "env 'a''b';",
        "env 'a\\';",
        "env a",
        "env a; }"
      })
  void acceptsWhatNginxAccepts(String directive) throws IOException, InterruptedException {
    Path file = write(folder, "nginx.conf", "pid pid; error_log stderr; events {}\n" + directive);
    if (Nginx.check(file).accepted()) {
      assertThat(NGINX.mapper().readTree(file.toFile()).get("env").asText()).startsWith("a");
    } else {
      assertThat(NGINX.refusal(Files.readString(file))).startsWith("line 2,");
    }
  }

  private Reading granted() {
    return NGINX.with(Resolver.builder().includeRoot(folder));
  }

  @Test
  void theMarkOfAJoinedFileIsNoPartOfAName() throws IOException {
    Reading.of(Dialect.NGINX).refuses("later byte order mark", "a 1;\n\uFEFFb 2;");
  }
}
