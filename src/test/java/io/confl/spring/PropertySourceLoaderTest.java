package io.confl.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Sections;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;

class PropertySourceLoaderTest {
  record Route(String path, List<String> methods) {}

  record Shop(
      String version,
      int retries,
      Duration timeout,
      List<Route> routes,
      Map<Integer, String> pages,
      Map<String, Object> extra) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a { b { c = x } }                     | a: {b: {c: x}}
          a.b { c.d = x }                       | a.b: {c.d: x}
          a b c { d = x }                       | a: {b: {c: {d: x}}}
          a = [x, [y, z], { b = [w] }]          | a: [x, [y, z], {b: [w]}]
          a = []; b = [[], [[]]]                | {a: [], b: [[], [[]]]}
          a {}; b = [{}]; c = [{}, x]           | {a: {}, b: [{}], c: [{}, x]}
          a = null; b = [null]; c = ""          | {a: null, b: [null], c: ""}
          a { "[/x.y]" = z; "[k]" { v = w } }   | a: {"[/x.y]": z, "[k]": {v: w}}
          a[0].b = x; a[1] { b = y }            | {"a[0].b": x, "a[1]": {b: y}}
          a { 404 = x; "500" = y; 1.5 = z }     | a: {404: x, "500": y, 1.5: z}
          a { true = x }; 7 = y                 | {a: {true: x}, 7: y}
          a = 1; b = -2147483649; c = true      | {a: 1, b: -2147483649, c: true}
          a = 9223372036854775808; b = "1"      | {a: 9223372036854775808, b: "1"}
          a = ${b:1}; c = http://${h}:${p:80}/x | {a: "${b:1}", c: "http://${h}:${p:80}/x"}
          """)
  void flattensAsYamlDoes(String confl, String yaml) throws IOException {
    assertThat(properties(load(confl))).containsExactlyEntriesOf(properties(loadYaml(yaml)));
  }

  @Test
  void bindsTheSameBeanAsYaml() throws IOException {
    Shop fromConfl =
        bind(
            load(
                """
                shop {
                  version 1.10
                  retries 007
                  timeout 30s
                  routes [{ path /a; methods [GET, PUT] }, { path /b; methods [] }]
                  pages { 404 missing.html }
                  extra { size 3; cached false; "[a.b]" text }
                }
                """));
    Shop fromYaml =
        bind(
            loadYaml(
                """
                shop:
                  version: "1.10"
                  retries: 7
                  timeout: 30s
                  routes: [{path: /a, methods: [GET, PUT]}, {path: /b, methods: []}]
                  pages: {404: missing.html}
                  extra: {size: 3, cached: false, "[a.b]": text}
                """));
    assertThat(fromConfl).isEqualTo(fromYaml);
    assertThat(fromConfl.extra()).containsEntry("size", 3).containsEntry("a.b", "text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.10", "007", "1e3", "-0", "no", "TRUE", "0x1F", "1_000", "12:30"})
  void scalarsArriveAsTyped(String text) throws IOException {
    assertThat(load("a = " + text).getProperty("a")).isEqualTo(text);
  }

  @Test
  void aFractionIsNotCutToAnInteger() {
    assertThatThrownBy(() -> bind(load("shop.retries = 1.5"))).isInstanceOf(BindException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a { x 1 }; b 2; a { y 3 }              | {a.x=1, b=2, a.y=3}
          a p { x 1 }; a q { x 2 }; a p { y 3 }  | {a.p.x=1, a.q.x=2, a.p.y=3}
          a { x 1 }; a.x 2; a { x 3 }            | {a.x=3}
          a.l [1, 2, 3]; a { l [4] }             | {a.l[0]=4}
          l [{ x 1 }, [2]]; lx [3]; l []         | {lx[0]=3, l=}
          l [1, 2]; l x                          | {l=x}
          l x; l [1]                             | {l[0]=1}
          l [{ x 1 }]; l[0].y 2                  | {l[0].x=1, l[0].y=2}
          a on; a { x 1 }                        | {a=on, a.x=1}
          """)
  void blocksMergeAndListsReplace(String confl, String expected) throws IOException {
    assertThat(properties(load(confl))).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a {}; b { c {} }; d [{}]   | {a=, b.c=, d[0]=}
          a {}; a { x 1 }; a {}      | {a.x=1}
          a.x 1; a {}                | {a.x=1}
          a { x 1 }; a 2; a {}       | {a=2, a.x=1}
          l [{}, {}]; l [1]; l {}    | {l[0]=1}
          """)
  void forNewerBootsABlockThatStaysEmptyIsAProperty(String confl, String expected)
      throws IOException {
    Node root = Sections.read(new Window(Source.of(confl), ReadOptions.DEFAULT)).get(0);
    Map<String, String> values = new LinkedHashMap<>();
    PropertyTable.of(root.children(), true)
        .all()
        .forEach(property -> values.put(property.spelling(), property.value().text()));
    assertThat(values).hasToString(expected);
  }

  @Test
  void anEmptyListOverridesALowerSource() throws IOException {
    Shop shop = bind(load("shop.routes = []"), load("shop.routes = [{ path /a }]"));
    assertThat(shop.routes()).isEmpty();
  }

  @Test
  void everyValueHasItsOrigin() throws IOException {
    PropertySource<?> source = load("# note\r\na x {\r\n  b = [1,\r\n    2]\r\n  c []\r\n}");
    assertThat(OriginLookup.getOrigin(source, "a.x.b[1]")).asString().endsWith("[app] - 4:5");
    assertThat(OriginLookup.getOrigin(source, "a.x.c")).asString().endsWith("[app] - 5:5");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void readsUnicodeEncodings(Charset charset, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + "city = Zürich 🏔").getBytes(charset);
    assertThat(properties(load(bytes).get(0))).isEqualTo(Map.of("city", "Zürich 🏔"));
  }

  @Test
  void refusesOtherBytesWithAHintThatSpringOffers() {
    assertThatThrownBy(() -> load("a = 1\ncity = Zürich".getBytes(ISO_8859_1)))
        .isInstanceOf(ConflException.class)
        .hasMessageContainingAll("[app]:2:9", "not UTF-8", "@PropertySource(encoding")
        .hasMessageNotContaining("--charset");
  }

  @Test
  void listsAndIndexedKeysOverrideEachOther() throws IOException {
    assertThat(properties(load("a[0] = x\na[1] = y\na = [z]\nb = []\nb[0] = x")))
        .isEqualTo(Map.of("a[0]", "z", "b[0]", "x"));
  }

  @Test
  void aSeparatorSplitsOnlyAFileThatHasACondition() throws IOException {
    String twoParts = "\uFEFF" + "port = 80\n".repeat(2000) + "#---\nport = 81\n";

    assertThat(properties(load(twoParts))).isEqualTo(Map.of("port", 81));
    byte[] bytes = (twoParts + "spring.config { activate.on-profile = dev }\n#---").getBytes(UTF_8);
    assertThat(load(bytes))
        .map(source -> source.getName() + properties(source))
        .containsExactly(
            "confl (document #0){port=80}",
            "confl (document #1){port=81, spring.config.activate.on-profile=dev}");
    EncodedResource resource = new EncodedResource(new ByteArrayResource(bytes));
    assertThatThrownBy(() -> new ConflPropertySourceFactory().createPropertySource("a", resource))
        .hasMessageContainingAll(":2002:1", "spring.config.import");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a {\n#---\n}", "a b {\n#---\n}", "a [\n#---\n]", "a 1\n #---"})
  void refusesASeparatorThatSeparatesNothing(String text) {
    assertThatThrownBy(() -> load(text + "\nspring.config.activate.on-profile = dev"))
        .hasMessageContainingAll("[app]:2:", "starts no new document");
  }

  @Test
  void offersNoDialect() {
    assertThatThrownBy(() -> load("location = /x {\n  return 200;\n}"))
        .hasMessageContaining("looks like nginx, which Spring cannot load")
        .hasMessageNotContaining("builder()");
  }

  @Test
  void anEmptyFileGivesNoSource() throws IOException {
    assertThat(load("# nothing\n".getBytes(UTF_8))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1, 2]", "42"})
  void refusesARootWithoutKeys(String confl) {
    assertThatThrownBy(() -> load(confl)).hasMessageContaining("no property name");
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> load("a " + "[".repeat(100_000))).hasMessageContaining("deeper than");
  }

  private static Shop bind(PropertySource<?>... sources) {
    return new Binder(ConfigurationPropertySources.from(List.of(sources)))
        .bind("shop", Shop.class)
        .get();
  }

  private static PropertySource<?> load(String confl) throws IOException {
    return load(confl.getBytes(UTF_8)).get(0);
  }

  private static List<PropertySource<?>> load(byte[] bytes) throws IOException {
    return new ConflPropertySourceLoader().load("confl", new ByteArrayResource(bytes, "app"));
  }

  private static PropertySource<?> loadYaml(String yaml) throws IOException {
    Resource resource = new ByteArrayResource(yaml.getBytes(UTF_8));
    return new YamlPropertySourceLoader().load("yaml", resource).get(0);
  }

  private static Map<String, Object> properties(PropertySource<?> source) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (String name : ((EnumerablePropertySource<?>) source).getPropertyNames()) {
      properties.put(name, source.getProperty(name));
    }
    return properties;
  }
}
