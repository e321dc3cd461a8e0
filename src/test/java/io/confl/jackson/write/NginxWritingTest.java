package io.confl.jackson.write;

import static io.confl.jackson.write.Values.NODES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflGenerator;
import io.confl.testing.Corpus;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NginxWritingTest {
  private static final ObjectMapper CONFL = new ObjectMapper(new ConflFactory());
  private static final ObjectMapper NGINX =
      new ObjectMapper(ConflFactory.builder().dialect(Dialect.NGINX).indent("").build());

  private static String write(String confl) throws IOException {
    return NGINX.writeValueAsString(CONFL.readTree(confl)).replace('\n', ' ').strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          internal = true; sendfile = true; gzip = false | internal; sendfile on; gzip off;
          ip_hash = false; proxy_buffering = true        | proxy_buffering on;
          server_name [a, "b c", ""]                     | server_name a "b c" "";
          listen [443, ssl]                              | listen 443 ssl;
          listen [80, "[::]:80"]                         | listen 80; listen [::]:80;
          listen [[443, ssl], [80]]                      | listen 443 ssl; listen 80;
          include [a.conf, b.conf]                       | include a.conf; include b.conf;
          access_log [/a.log, main]                      | access_log /a.log main;
          error_log [a.log, b.log, stderr]               | error_log a.log; error_log b.log; error_log stderr;
          limit_req ["zone=a", "zone=b"]                 | limit_req zone=a; limit_req zone=b;
          limit_req ["zone=a", nodelay]                  | limit_req zone=a nodelay;
          js_import [a.js, b.js]                         | js_import a.js; js_import b.js;
          js_import [a, from, b.js]                      | js_import a from b.js;
          types { include [a, b]; text/html [a, b] }     | types { include a; include b; text/html a b; }
          error_page { 404 = /a; 500 = /b }              | error_page 404 /a; error_page 500 /b;
          upstream app { server ["a:1", "b:1"] }         | upstream app { server a:1; server b:1; }
          upstream app { server ["a:1", backup] }        | upstream app { server a:1 backup; }
          http { server [{}, {}] }                       | http { server {} server {} }
          server { location /a {}; location "= /b c" {} } | server { location /a {} location = "/b c" {} }
          location '~ ^/\\d{2}$' {}                      | location ~ "^/\\d{2}$" {}
          if '$a = ' { break = true }                    | if ($a = "") { break; }
          map '$a $b $c' { gzip = true }                 | map "$a $b" $c { gzip; }
          rtmp { server { application live {} } }        | rtmp { server { application live {} } }
          add_header { A = "1 2"; B [3, always] }         | add_header A "1 2"; add_header B 3 always;
          set_by_lua_block [$a, " return 1 "]            | set_by_lua_block $a { return 1 }
          return = 'x"; root /; #'                       | return 'x"; root /; #';
          """)
  void writesWhatNginxExpects(String value, String expected) throws IOException {
    assertThat(write(value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          null           | http { root = null }
          empty list     | http { server = [] }
          no labels      | server { location {} }
          two label maps | location [{ a {} }, { b {} }]
          deep array     | a [[b], [c, [d]]]
          header records | add_header [{ name = A, value = 1 }]
          root array     | [1]
          last backslash | location /a { root = 'C:\\' }
          open lua       | init_by_lua_block = "} root /; {"
          lua object     | init_by_lua_block { a = 1 }
          return         | a = [b, "c\\r"]
          """)
  void refusesWithThePath(String name, String value) {
    assertThatThrownBy(() -> write(value))
        .isInstanceOf(JsonGenerationException.class)
        .satisfies(e -> Snapshots.assertMatches("write", "nginx " + name, e.getMessage()));
  }

  @Test
  void commentsStayWithTheirDirectives() throws IOException {
    StringWriter text = new StringWriter();
    try (ConflGenerator out = (ConflGenerator) NGINX.createGenerator(text)) {
      out.writeStartObject();
      out.writeComment("Routes");
      out.writeObjectFieldStart("location");
      out.writeComment("Home");
      out.writeObjectFieldStart("/");
      out.writeFieldName("return");
      out.writeRawValue("200 'ok'");
      out.writeComment("Last");
    }
    assertThat(text).hasToString("# Routes\n# Home\nlocation / {\nreturn 200 'ok';\n# Last\n}\n");
  }

  @Test
  void theValueOfEveryPublicFileReadsBack() throws IOException {
    for (Corpus.Entry entry : Corpus.entries("nginx")) {
      assertThat(NGINX.readTree(NGINX.writeValueAsBytes(entry.value())))
          .as(entry.name())
          .isEqualTo(entry.value());
    }
  }

  @Property(tries = 3000, seed = "4", shrinking = ShrinkingMode.OFF)
  void whatTheReaderCouldGiveReadsBackOrIsRefused(@ForAll long seed) throws IOException {
    Values values = new Values(seed);
    JsonNode value = block(values, 2);
    StringWriter text = new StringWriter();
    ConflFactory factory = values.options().dialect(Dialect.NGINX).build();
    try (ConflGenerator out = (ConflGenerator) new ObjectMapper(factory).createGenerator(text)) {
      values.write(value, out);
    } catch (JsonGenerationException e) {
      assertThat(e.getMessage()).containsPattern("backslash|U\\+0000|carriage|surrogate|Lua code");
      return;
    }
    assertThat(NGINX.readTree(text.toString())).as(text.toString()).isEqualTo(value);
  }

  private static ObjectNode block(Values values, int depth) {
    ObjectNode block = NODES.objectNode();
    for (int n = values.random.nextInt(3); n > 0; n--) {
      switch (values.random.nextInt(depth > 0 ? 6 : 3)) {
        case 0 -> block.put(values.pick("init_by_lua_block", "listen"), values.text());
        case 1, 2 -> block.set(name(values), some(values, () -> simple(values)));
        case 3 -> block.set(name(values), some(values, () -> block(values, depth - 1)));
        default ->
            block
                .withObjectProperty(values.pick("location", "if", "map", "upstream"))
                .set(words(values), some(values, () -> block(values, depth - 1)));
      }
    }
    return block;
  }

  private static String name(Values values) {
    return values.pick(values.text(), values.text(), "server", "allow");
  }

  private static String words(Values values) {
    return values.pick("", "= ", "$a = ", "-f ") + values.text();
  }

  private static JsonNode simple(Values values) {
    return values.random.nextInt(9) == 0
        ? NODES.booleanNode(true)
        : some(values, () -> NODES.textNode(values.text()));
  }

  /** One value, or an array of two. */
  private static JsonNode some(Values values, Supplier<JsonNode> one) {
    ArrayNode two = NODES.arrayNode().add(one.get());
    return values.random.nextInt(3) == 0 ? two.add(one.get()) : two.get(0);
  }
}
