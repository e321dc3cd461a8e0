package io.confl.dialect;

import static io.confl.dialect.Reading.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UclMacrosTest {
  private static final Reading PLAIN = Reading.of(Dialect.UCL);

  @TempDir Path folder;
  private Reading ucl;

  @BeforeEach
  void grant() throws IOException {
    ucl = PLAIN.with(resolver());
    write(folder, "x.conf", "a = 2; b { c = 2 } d = [2]");
  }

  private Resolver.Builder resolver() {
    return Resolver.builder().includeRoot(folder).variables(Map.of("A", "$B", "AB", 7, "B", "b"));
  }

  @Test
  void variables() throws IOException {
    ucl.gives("a = [$A, \"$ABc\", ${A}B, '$A', <<X\n$B\nX\n]", "{a:['$B','7c','$BB','$A','b']}");
    ucl.gives("a = [\"$C ${C} $$A ${B\", \"$$A$B$\"]", "{a:['$C ${C} $$A ${B', '$Ab$']}");
    PLAIN.gives("a = $CURDIR", "{a:'$CURDIR'}");
  }

  @Test
  void eachFileKnowsItsOwnPlace() throws IOException {
    Path inner = write(folder, "[1]/sub/i.conf", "f = $FILENAME").toRealPath();
    Path main = write(folder, "[1]/m", ".include(glob=true) \"${CURDIR}/sub/*\"\nd = $CURDIR");
    JsonNode tree = ucl.mapper().readTree(main.toFile());
    assertThat(tree.get("f").asText()).isEqualTo(inner.toString());
    assertThat(tree.get("d").asText()).isEqualTo(main.getParent().toRealPath().toString());
  }

  @Test
  void prioritiesAndDuplicates() throws IOException {
    String own = "a = 1; b { c = 1 } d = [1]\n";
    ucl.gives(own + ".include x.conf", "{a:[1,2], b:[{c:1},{c:2}], d:[[1],[2]]}");
    ucl.gives(own + ".include(priority=1) x.conf\na = 3", "{a:2, b:{c:2}, d:[2]}");
    ucl.gives(".priority 1\n" + own + ".include 'x.conf'", "{a:1, b:{c:1}, d:[1]}");
    ucl.gives(own + ".include(duplicate=merge) {x.conf}", "{a:[1,2], b:{c:[1,2]}, d:[1,2]}");
    ucl.gives(own + ".include(priority=1; duplicate=merge) x.conf", "{a:2, b:{c:2}, d:[1,2]}");
    ucl.gives(
        ".priority(priority=5)\n" + own + ".include(duplicate=rewrite) x.conf",
        "{a:2, b:{c:2}, d:[2]}");
    ucl.gives("a {}\n.include(duplicate=merge) x.conf", "{a:[{},2], b:{c:2}, d:[2]}");
    write(folder, "flat", "b = 2; d = null; e f { g 2 }");
    String flat = own + "e { h 1 }\n.include(duplicate=merge; priority=%d) flat";
    ucl.gives(flat.formatted(0), "{a:1, b:[{c:1},2], d:[[1],null], e:{h:1, f:{g:2}}}");
    ucl.gives(flat.formatted(1), "{a:1, b:2, d:null, e:{h:1, f:{g:2}}}");
    ucl.gives(".priority 2\n" + flat.formatted(1), "{a:1, b:{c:1}, d:[1], e:{h:1, f:{g:2}}}");
    assertThat(ucl.refusal(own + ".include(duplicate=error) x.conf"))
        .contains("x.conf:1:1: the key 'a' is set already at line 1, column 1");
    assertThat(ucl.refusal("b = []\n.include(duplicate=merge) x.conf")).contains("do not merge");
  }

  @Test
  void prefixesAndSearchPaths() throws IOException {
    write(folder, "p/two.ucl", "{ n = 2 }");
    write(folder, "p/one.conf", "n = 1");
    write(folder, "q/one.conf", "n = 3");
    ucl.gives(".include(glob=true, prefix=true) \"p/*\"", "{one:{n:1}, two:{n:2}}");
    ucl.gives("k { m 0 }\n.include(key=k) p/one.conf", "{k:{m:0, n:1}}");
    ucl.gives("k 0\n.include(glob=true, key=k, target=array) \"p/*\"", "{k:[0,{n:1},{n:2}]}");
    ucl.gives(".include(path=[none, q, p]) one.conf\n.include two.ucl", "{n:[3,2]}");
    ucl.gives(".include(path=[q, p], glob=true) \"*.conf\"", "{n:[3,1]}");
  }

  @Test
  void tryForgivesOnlyAMissingFile() throws IOException {
    ucl.gives(".try_include none\n.include(try=true, glob=true) \"none*\"", "{}");
    Path broken = write(folder, "broken", "\nb { c = }");
    assertThat(ucl.refusal("a { .try_include broken }"))
        .startsWith(broken + ":2:5: ")
        .contains("(at a.b.c)");
    write(folder, "array", "[1]");
    assertThat(ucl.refusal(".include array")).contains("must hold members");
  }

  @Test
  void inheritCopiesAndNeedsNoResolver() throws IOException {
    PLAIN.gives(
        "p { a 1; b 1; c 1 } q { a 2; .inherit p; b 2; b 3 }",
        "{p:{a:1,b:1,c:1}, q:{a:2,b:[2,3],c:1}}");
    PLAIN.gives("p { a 1 } q { a 2; .inherit(replace=true) p }", "{p:{a:1}, q:{a:1}}");
    PLAIN.gives("p { a { .inherit p } }", "{p:{a:{a:{}}}}");
    ucl.gives(
        "p { b {} } q { .inherit p; .include(duplicate=merge) x.conf }",
        "{p:{b:{}}, q:{b:{c:2}, a:2, d:[2]}}");
    write(folder, "deep", "p { b { c { n 1 } } }");
    ucl.gives(
        "p { b { c {} } } q { .inherit p; } .include(duplicate=merge) deep",
        "{p:{b:{c:{n:1}}}, q:{b:{c:{}}}}");
    write(folder, "heir", ".inherit p; z 1");
    ucl.gives("p { .include(key=k, target=array) heir; y 1 }", "{p:{k:[{k:[{}], z:1}], y:1}}");
  }

  @Test
  void load() throws IOException {
    write(folder, "t", " 042\n\"$B\"\n");
    ucl.gives(".load(key=a) t", "{a:' 042\\n\"$B\"\\n'}");
    ucl.gives(".load(key=a, trim=true, escape=true) t", "{a:'042\\\\n\\\\\"$B\\\\\"'}");
    ucl.gives(".load(key=a, target=int) t\n.load(key=b, try=true) none", "{a:42}");
    assertThat(ucl.refusal(".load(key=a, target=int) x.conf")).contains("start with an integer");
  }

  @Test
  void filesStayWithinTheirGrant() throws IOException {
    write(folder, "in/loop", ".include loop");
    Reading inner = PLAIN.with(Resolver.builder().includeRoot(folder.resolve("in")));
    assertThat(inner.refusal(".include ../x.conf")).contains("outside the granted folders");
    assertThat(inner.refusal(".load(key=a) ../x.conf")).contains("outside the granted folders");
    assertThat(inner.refusal(".try_include ../x.conf")).contains("outside the granted folders");
    inner.gives(".try_include ../none", "{}");
    assertThat(inner.refusal(".include loop")).contains("cycle");
    assertThat(PLAIN.refusal(".try_include x.conf")).contains("includeRoot");
    assertThat(ucl.refusal(".include(url=true) \"https://a.invalid/b\"")).contains("URL");
  }

  @Test
  void nothingMultipliesTheOutput() throws IOException {
    StringBuilder doubling = new StringBuilder("k0 { a 1 }\n");
    for (int i = 0; i < 40; i++) {
      doubling.append("k%d { a { .inherit k%d } b { .inherit k%2$d } }\n".formatted(i + 1, i));
    }
    write(folder, "many", "a 1;".repeat(55));
    Reading bounded = PLAIN.with(resolver().maxOutputValues(1000).maxOutputCharacters(5000));
    assertThatThrownBy(() -> bounded.mapper().readTree(doubling.toString()))
        .hasMessageContaining("maxOutputValues");
    assertThatThrownBy(() -> bounded.mapper().readTree(".include many\n".repeat(20)))
        .hasMessageContaining("maxOutputValues");
    assertThatThrownBy(() -> bounded.mapper().readTree("a = " + "$A".repeat(3000)))
        .hasMessageContaining("maxOutputCharacters");
  }

  @Test
  void faultsSayHowToMendThem() throws IOException {
    ucl.refuses("unknown macro", "a {\n  .import \"b\"\n}");
    ucl.refuses("signed include", ".includes \"x.conf\"");
    ucl.refuses("include with sign", ".include(sign=true) \"x.conf\"");
    ucl.refuses("glob without a match", ".include(glob=true) \"*.none\"");
    ucl.refuses("options never closed", ".include(try=true, ");
    ucl.refuses("options without a separator", ".include(try=true glob=true) \"x.conf\"");
    ucl.refuses("unknown duplicate option", ".include(duplicate=keep) \"x.conf\"");
    ucl.refuses("macro argument never closed", ".include {x.conf");
    ucl.refuses("priority out of range", ".priority 16");
    ucl.refuses("prefix that is no block", "k = 1\n.include(key=k) \"x.conf\"");
    ucl.refuses("nothing to inherit", "a { .inherit \"b\" }\nb {}");
    ucl.refuses("load without a key", ".load \"x.conf\"");
    ucl.refuses("load into a key that is set", "k = 1\n.load(key=k) \"x.conf\"");
  }
}
