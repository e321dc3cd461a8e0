package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflParseException;
import io.confl.jackson.ConflReadFeature;
import io.confl.jackson.bind.NginxBlock;
import io.confl.jackson.bind.NginxDirective;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NginxOrderTest {
  private static final ConflMapper MAPPER = new ConflMapper(factory().build());
  private static final ObjectMapper PLAIN = new ObjectMapper(factory().build());

  private static final String RULES =
      "allow a; deny b; allow all; set $a 1; if ($x = \"y z\") { set $a 2; } set $b $a;"
          + " if ($y) { break; } if ($x = \"y z\") {} root /srv; own 1; own; own 2;"
          + " module \"a b\" c { inner {} } server 1; server { listen 80 ssl; }";

  private static ConflFactoryBuilder factory() {
    return ConflFactory.builder().dialect(Dialect.NGINX);
  }

  private static String line(ObjectMapper mapper, Object value) throws IOException {
    return mapper.writeValueAsString(value).strip().replaceAll("\\s+", " ");
  }

  private static String edited(String text, Consumer<ObjectNode> edit) throws IOException {
    ObjectNode tree = (ObjectNode) MAPPER.readTree(text);
    edit.accept(tree);
    return line(MAPPER, tree);
  }

  @Test
  void aTreeKeepsTheOrderAndItsJson() throws IOException {
    JsonNode tree = MAPPER.readTree(RULES);
    assertThat(line(MAPPER, tree)).isEqualTo(RULES);
    assertThat(line(PLAIN, tree.deepCopy())).isEqualTo(RULES);
    JsonNode copy = MAPPER.valueToTree(tree);
    assertThat(line(MAPPER, copy)).isEqualTo(RULES);
    assertThat(copy).isNotSameAs(tree);
    assertThat(line(MAPPER, MAPPER.convertValue(tree, ObjectNode.class))).isEqualTo(RULES);
    assertThat(line(MAPPER, Map.of("http", tree))).isEqualTo("http { " + RULES + " }");
    assertThat(tree).isEqualTo(PLAIN.readTree(RULES)).hasToString(PLAIN.readTree(RULES).toString());
    record Holder(ObjectNode http) {}
    assertThat(line(MAPPER, MAPPER.readValue("http {" + RULES + "}", Holder.class).http()))
        .isEqualTo(RULES);
  }

  @Test
  void editsToATreeLeaveTheOtherDirectivesInPlace() throws IOException {
    String text = "allow a; deny b; allow all; if ($a) {} set $b 1; if ($c) {}";
    assertThat(edited(text, tree -> tree.put("deny", "c")))
        .isEqualTo(text.replace("deny b", "deny c"));
    assertThat(edited(text, tree -> tree.put("gzip", true))).isEqualTo(text + " gzip on;");
    assertThat(edited(text, tree -> ((ArrayNode) tree.get("allow")).remove(0)))
        .isEqualTo(text.replace("allow a; ", ""));
    assertThat(edited(text, tree -> ((ArrayNode) tree.get("allow")).insert(1, "x")))
        .isEqualTo(text.replace("allow a;", "allow a; allow x;"));
    assertThat(edited(text, tree -> ((ArrayNode) tree.get("allow")).set(1, "x")))
        .isEqualTo(text.replace("allow all", "allow x"));
    assertThat(edited(text, tree -> tree.putArray("deny").add("b").add("c")))
        .isEqualTo(text.replace("deny b;", "deny b; deny c;"));
    assertThat(edited(text, tree -> ((ObjectNode) tree.get("if")).remove("$a")))
        .isEqualTo(text.replace("if ($a) {} ", ""));
    assertThat(
            edited(text, tree -> ((ObjectNode) tree.get("if")).putObject("$c").put("return", 403)))
        .isEqualTo(text.replace("($c) {}", "($c) { return 403; }"));
    assertThat(edited(text, tree -> ((ObjectNode) tree.get("if")).putObject("$d = e f")))
        .isEqualTo(text + " if ($d = \"e f\") {}");
    assertThat(
            edited(
                "server { a 1; } b 2; server { a 1; }",
                tree -> ((ArrayNode) tree.get("server")).remove(0)))
        .isEqualTo("b 2; server { a 1; }");
  }

  static class Site {
    public String root;
    @JsonUnwrapped public NginxBlock others;
  }

  static class Http {
    public Map<String, Site> location;
    public NginxBlock events;
  }

  @Test
  void anOrderedListGoesThroughAnyMapper() throws IOException {
    String rest = RULES.replace(" root /srv;", "");
    for (ObjectMapper mapper : List.of(PLAIN, MAPPER)) {
      NginxBlock whole = mapper.readValue(RULES, NginxBlock.class);
      assertThat(whole.directives().get(4))
          .isEqualTo(
              new NginxDirective(
                  "if",
                  List.of("$x", "=", "y z"),
                  NginxBlock.of(NginxDirective.of("set", "$a", "2"))));
      assertThat(line(mapper, whole)).isEqualTo(RULES);
      assertThat(line(mapper, mapper.readValue(RULES, Site.class))).isEqualTo("root /srv; " + rest);
      String text =
          "location / { root /a; " + rest + " } location /b { root /b; } events { a 1; b; a 2; }";
      assertThat(line(mapper, mapper.readValue(text, Http.class))).isEqualTo(text);
    }
  }

  @Test
  void aStrictReadFailsOnlyWhereTheOrderIsLost() throws IOException {
    ConflFactory strict = factory().enable(ConflReadFeature.STRICT).build();
    String moved = "location / {\nallow a;\ndeny b;\nallow all;\n}";
    for (ObjectMapper mapper :
        List.of(new ObjectMapper(strict.copy()), new ConflMapper(strict.copy()))) {
      assertThatThrownBy(() -> mapper.readValue(moved, Map.class))
          .isInstanceOf(ConflParseException.class)
          .hasMessageContaining("line 4, column 1: nginx runs this allow after the deny on line 3");
      assertThat(mapper.readValue(moved, NginxBlock.class).directives()).hasSize(1);
      assertThat(mapper.readValue(moved, Http.class).location).containsKey("/");
      assertThat(mapper.readValue(RULES, Site.class).root).isEqualTo("/srv");
      assertThat(mapper.readValue("allow a; set $a 1; allow b; deny c;", Object.class)).isNotNull();
    }
    assertThat(line(PLAIN, new ConflMapper(strict).readTree(RULES))).isEqualTo(RULES);
  }

  @Test
  void aBeanIsWarnedWhereItsPropertiesHaveAnotherOrder() throws IOException {
    record Access(List<String> allow, List<String> deny) {}
    assertThat(MAPPER.decode("allow a; allow b; deny all;", Access.class).warnings()).isEmpty();
    assertThat(MAPPER.decode("deny a;\nallow all;", Access.class).warnings())
        .singleElement()
        .matches(lost -> lost.code().equals("order-lost") && lost.location().line() == 2);
    record Other(String root) {}
    assertThat(MAPPER.decode(RULES + " location / {" + RULES + "}", Other.class).warnings())
        .isEmpty();
  }

  @Test
  void otherFormatsHoldItAsAnArray() throws IOException {
    ObjectMapper json = new ObjectMapper();
    Site site = PLAIN.readValue("root /a; if ($a) { break; }", Site.class);
    String text = json.writeValueAsString(site);
    assertThat(text)
        .isEqualTo(
            "{\"root\":\"/a\",\"directives\":[{\"directive\":\"if\",\"args\":[\"$a\"],"
                + "\"block\":[{\"directive\":\"break\",\"args\":[]}]}]}");
    assertThat(json.readValue(text, Site.class).others).isEqualTo(site.others);
    ConflMapper confl = new ConflMapper();
    assertThat(confl.readValue(confl.writeValueAsString(site), Site.class).others)
        .isEqualTo(site.others);
    assertThatThrownBy(() -> json.readValue("{\"allow\": \"all\"}", NginxBlock.class))
        .hasMessageContaining("order");
  }

  @Test
  void updateEditsAnOrderedListInPlace() throws IOException {
    String text = "# first\nallow a;\nroot /a;\n# last\ndeny all;\n";
    Site site = MAPPER.readValue(text, Site.class);
    site.others =
        NginxBlock.of(
            NginxDirective.of("allow", "b"),
            NginxDirective.of("set", "$a", "1"),
            NginxDirective.of("deny", "all"));
    assertThat(MAPPER.update(ConflDocument.builder().dialect(Dialect.NGINX).parse(text), site))
        .hasToString(text.replace("allow a;", "allow b;\nset $a 1;"));
  }

  @Property(seed = "4", tries = 100)
  void updateReachesAnyList(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ConflDocument document =
        ConflDocument.builder()
            .dialect(Dialect.NGINX)
            .parse(PLAIN.writeValueAsString(block(random, 2)));
    NginxBlock wanted = block(random, 2);
    assertThat(PLAIN.readValue(MAPPER.update(document, wanted).toString(), NginxBlock.class))
        .isEqualTo(wanted);
  }

  private static NginxBlock block(Random random, int depth) {
    List<NginxDirective> all = new ArrayList<>();
    for (int n = random.nextInt(7); n > 0; n--) {
      String word = List.of("a", "b", "c d").get(random.nextInt(3));
      all.add(
          switch (random.nextInt(depth == 0 ? 5 : 8)) {
            case 0 -> NginxDirective.of("allow", word);
            case 1 -> NginxDirective.of("deny", word);
            case 2 -> NginxDirective.of("set", "$a", word);
            case 3 ->
                NginxDirective.of(
                    "own", random.nextBoolean() ? new String[0] : new String[] {word, "x"});
            case 4 -> NginxDirective.of("break");
            case 5 -> new NginxDirective("if", List.of("$a", "=", word), block(random, depth - 1));
            case 6 -> new NginxDirective("location", List.of("~", word), block(random, depth - 1));
            default -> new NginxDirective("server", List.of(), block(random, depth - 1));
          });
    }
    return new NginxBlock(all);
  }

  @Test
  void escapesAreAsNginxSeesThemOnRequest() throws IOException {
    String text = "a \"x\\ty\\'\" \\d\\\\n;";
    ObjectMapper decoding =
        new ObjectMapper(factory().enable(ConflReadFeature.NGINX_ESCAPES).build());
    List<String> seen = List.of("x\ty'", "\\d\\n");
    assertThat(decoding.readValue(text, Map.class).get("a")).isEqualTo(seen);
    assertThat(PLAIN.readValue(text, Map.class).get("a"))
        .isEqualTo(List.of("x\\ty\\'", "\\d\\\\n"));
    assertThat(line(decoding, Map.of("a", seen))).isEqualTo("a \"x\\ty'\" \\d\\\\n;");
    ConflDocument document =
        ConflDocument.builder().dialect(Dialect.NGINX).nginxEscapes(true).parse(text);
    assertThat(document.get("a")).isEqualTo(seen);
    assertThat(document.set("a[1]", "\r\\")).hasToString("a \"x\\ty\\'\" \\r\\\\;");
  }
}
