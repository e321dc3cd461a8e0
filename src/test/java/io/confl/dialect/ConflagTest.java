package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.confl.resolve.Reading;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflagTest {
  private static final Reading CONFLAG = Reading.of(Dialect.CONFLAG, null);

  @TestFactory
  Stream<DynamicTest> scopesAndFunctions() {
    return CONFLAG.values(
        """
        // note⏎{a: [1, 2.,], "b c": -1.5e1,} // end   → {"a":[1,2.0],"b c":-15.0}
        {b: a + 1, a: 1, c: {a: 5, d: a + b}}          → {"b":2,"a":1,"c":{"a":5,"d":7}}
        {"x y": {z: 1}}."x y".z                        → 1
        {bad: nowhere, good: 1}.good                   → 1
        {a: nowhere, a: 2}                             → {"a":2}
        {tag: (s) => "<" + s + ">", p: &tag, v: tag("b")} → {"v":"<b>"}
        {add: (a) => (b) => a + b, r: add(1)(2)}.r     → 3
        [(() => 1)(), ((a, b,) => a)(2, nowhere)]      → [1,2]
        {if: 1, map: if + 1}                           → {"if":1,"map":2}
        [1 + 2 * 3, (1 + 2) * 3, 7 / 2, 5-1-1, 0.5 * 4, 1 < 2 == true] → [7,9,3.5,3,2,true]
        [{a: [1]} == {a: [1]}, {a: 1} == {b: 1}, 1 == "1", null != null] → [true,false,false,false]
        map(bool, [0, "", [], {}, null, "x", 2])       → [false,false,false,false,false,true,true]
        map((n) => n * n, {a: 2, b: 3})                → {"a":4,"b":9}
        reduce((s, x) => s + x, ["a", "b"], ">")       → ">ab"
        """);
  }

  @TestFactory
  Stream<DynamicTest> patches() {
    return CONFLAG.values(
        """
        {s: {a: 1, b: 2}} + {s: {a: 3}}                → {"s":{"a":3}}
        {s: {a: 1, b: 2}} + {s: &{a: 3}}               → {"s":{"a":3,"b":2}}
        {s: {n: 4}} + &{s: &{n: &(n) => 2 * n}}        → {"s":{"n":8}}
        {a: 1} + {b: &{c: 1}}                          → {"a":1}
        {s: {a: 1}} + ({s: &{b: 2}} + {s: &{c: 3}})    → {"s":{"a":1,"b":2,"c":3}}
        {inc: (n) => n + 1, dbl: (n) => n * 2, r: 3 + (&inc + &dbl)}.r → 8
        {l: [{a: 1}, {a: 2}]} + {l: &&{b: 0}}          → {"l":[{"a":1,"b":0},{"a":2,"b":0}]}
        {x: "a", y: "b"} + &&(s) => s + "!"            → {"x":"a!","y":"b!"}
        {w: 3, h: 4} +& displayed +& (r) => import("math").sqrt(r.w * r.w + r.h * r.h) → 5
        """);
  }

  @TestFactory
  Stream<DynamicTest> theCoreLibrary() {
    return CONFLAG.values(
        """
        [c.or(0, 2), c.or(1, no), c.and(0, no), c.and(1, 2), c.not([])] → [2,1,0,2,true]
        [c.any([0, 1]), c.any([]), c.all([1, 0]), c.all([])]            → [true,false,false,true]
        [c.contains([[1]], [1]), c.contains([1], 2)]                    → [true,false]
        c.flatmap((n) => [n, n], [1, 2])                                → [1,1,2,2]
        c.optionmap((n) => if(n > 1, n, null), [1, 2])                  → [2]
        [c.sum([1, 2.5]), c.merge_all([{a: 1}, {b: 2}]), c.flatten([[1], [], [[2]]])] → [3.5,{"a":1,"b":2},[1,[2]]]
        """
            .replace("c.", "import(\"core\")."));
  }

  @Test
  void aParameterSweep() throws IOException {
    String sweep =
        """
        {
          oven: {heat: {celsius: 0, fan: true}},
          steps: (from, to, by) => {
            over: from > to,
            rest: if(over, [], [from] + steps(from + by, to, by)),
          }.rest,
          trials: map((degrees) => oven + {heat: &{celsius: degrees}}, steps(180, 200, 20)),
        }.trials
        """;
    assertThat(CONFLAG.tree(sweep))
        .hasToString(
            "[{\"heat\":{\"celsius\":180,\"fan\":true}},{\"heat\":{\"celsius\":200,\"fan\":true}}]");
  }

  @Test
  void recursionGoesTenThousandDeep() throws IOException {
    JsonNode tree =
        CONFLAG.tree(
            """
            {
              count: (n) => if(n, 1 + count(n - 1), 0),
              range: (n) => if(n, range(n - 1) + [n], []),
              line: (n) => if(n, line(n - 1) + "ab", ""),
              a: count(10000), b: range(10000), c: line(10000),
            }
            """);
    assertThat(tree.get("a").asInt()).isEqualTo(10_000);
    assertThat(tree.get("b")).hasSize(10_000);
    assertThat(tree.get("c").asText()).isEqualTo("ab".repeat(10_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(n)", "1 + f(n + 1)", "[f(n)]", "{k: f(n)} == {k: f(n)}"})
  void endlessRecursionIsRefusedWithItsPlace(String body) {
    assertThat(CONFLAG.refusal("{\nf: (n) => " + body + ",\nr: f(0)}"))
        .startsWith("line ")
        .containsAnyOf("maxSteps", "maxNestingDepth");
  }

  @Test
  void importsStartBesideTheirFile(@TempDir Path folder) throws IOException {
    Reading.write(folder, "lib/a.cfg", "{scale: (n) => n * import(\"b.cfg\")}");
    Reading.write(folder, "lib/b.cfg", "10");
    Reading.of(Dialect.CONFLAG, Resolver.builder().includeRoot(folder).maxIncludes(2))
        .assertValue(
            Reading.write(folder, "main.cfg", "map((n) => import(\"lib/a.cfg\").scale(n), [1, 2])"),
            "[10,20]");
  }

  @Test
  void theListenerHearsOfDisplayedValues() throws IOException {
    List<String> heard = new ArrayList<>();
    Reading reading =
        Reading.of(
            Dialect.CONFLAG,
            Resolver.builder().displayListener((at, value) -> heard.add(at.line() + " " + value)));
    assertThat(reading.tree("{\na: displayed({k: [1, null]}),\nb: a}")).hasSize(2);
    assertThat(heard).containsExactly("2 {k=[1, null]}");
  }

  @Test
  void refusalsSayHowToFix() throws IOException {
    CONFLAG.assertRefusals(
        "conflag",
        """
        {a: b}
        {a: b, b: a}
        {f: (x) => {x: x}, r: f(1)}
        {a: {b: 1}.c}
        {a: 1⏎b: 2}
        {a = 1}
        {a: 'x'}
        {a: 01}
        [1] [2]
        (1, 2)
        (a, a) => a
        [(a) => a]
        (a) => a
        {a: 1(2)}
        {a: if(true, 1)}
        {a: 1} + {a: &2}
        {a: "x" + 1}
        {a: map((x) => x, 1)}
        {a: import("math").sqrt(-1)}
        {a: import("x.cfg")}
        """);
  }
}
