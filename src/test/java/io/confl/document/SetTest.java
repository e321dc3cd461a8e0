package io.confl.document;

import static io.confl.document.Edit.confl;

import io.confl.document.internal.edit.Bare;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SetTest {
  private static final Map<String, Object> XY = new TreeMap<>(Map.of("x", 1, "y", "z"));

  @TestFactory
  List<DynamicTest> changesOnlyTheValueAndKeepsItsQuotes() {
    return List.of(
        confl("a   :  1 ; # one\n", d -> d.set("a", 22), "a   :  22 ; # one\n"),
        confl("a = old words\n", d -> d.set("a", "new words"), "a = new words\n"),
        confl("a = 'x'", d -> d.set("a", "y"), "a = 'y'"),
        confl("a = 'x'", d -> d.set("a", "it's"), "a = \"it's\""),
        confl("a = \"x\"", d -> d.set("a", "y\"\n"), "a = \"y\\\"\\n\""),
        confl("a = x", d -> d.set("a", "80"), "a = \"80\""),
        confl("a = x", d -> d.set("a", "y # z"), "a = \"y # z\""),
        confl("a = x", d -> d.set("a", ""), "a = \"\""),
        confl("a = x", d -> d.set("a", null), "a = null"),
        confl("s { p = 1 }", d -> d.set("s[0].p", 2), "s { p = 2 }"),
        confl("a = TRUE", d -> d.set("a", false), "a = FALSE"),
        confl("a = 1", d -> d.set("a", 1.0).set("b", 12345678.0), "a = 1.0\nb = 1.2345678E7"),
        confl(
            "a = '1s'",
            d -> d.set("a", new Bare("2s")).set("b", List.of(new Bare("3s"))),
            "a = '2s'\nb = [3s]"),
        confl("{\"a\": 1}", d -> d.set("a", new Bare("2s")), "{\"a\": \"2s\"}"),
        confl("a = 1.10", d -> d.set("a", 1.1), "a = 1.10"),
        confl(
            "b {\n  a = ( \n    x\n  )\n}",
            d -> d.set("b.a", "y\n)"),
            "b {\n  a = (\n    y\n    )\n  )\n}"),
        confl("a = [1, 2, 3]", d -> d.set("a[-1]", "x"), "a = [1, 2, x]"),
        confl("a { \"x.y\" = 1 }", d -> d.set("a.\"x.y\"", 2), "a { \"x.y\" = 2 }"),
        confl("1 # one", d -> d.set("", "x"), "\"x\" # one"),
        confl("a = 1\nb = 2\n", d -> d.set("", Map.of("b", 3)), "b = 3\n"),
        confl("a = 1", d -> d.setSource("a", "[1,  2]"), "a = [1,  2]"),
        confl(
            "b {\n\ta 1\n}",
            d -> d.setSource("b.a", "{\n\tc 2\n}"),
            "b {\n\ta {\n\t\tc 2\n\t}\n}"));
  }

  @TestFactory
  List<DynamicTest> changesTheKindOfAValue() {
    return List.of(
        confl("a = 1\n", d -> d.set("a", XY), "a = {\n  x = 1\n  y = \"z\"\n}\n"),
        confl("a {\n  x: 1\n}\n", d -> d.set("a", 1), "a: 1\n"),
        confl("a # why\n{ }\n", d -> d.set("a", "x"), "a = # why\n\"x\"\n"),
        confl("a = [\n  1,\n]\n", d -> d.set("a", List.of(2, 3)), "a = [\n  2,\n  3,\n]\n"),
        confl("a = null\n", d -> d.set("a.x", 1), "a = {\n  x = 1\n}\n"));
  }

  @TestFactory
  List<DynamicTest> leavesTheNeighboursOfABareValueAsTheyWere() {
    return List.of(
        confl("a = 1, b: 2", d -> d.set("a", "x"), "a = \"x\", b: 2"),
        confl("a = 80# port", d -> d.set("a", true), "a = true # port"),
        confl("a { } b { }", d -> d.set("a", 1), "a = 1; b { }"),
        confl("a = x \"y; b = 1", d -> d.set("b", "\""), "a = x \"y;\nb = '\"'"),
        confl("a =\n  1", d -> d.set("a", "x"), "a =\n  \"x\""),
        confl("a 1", d -> d.set("a", "=x"), "a \"=x\""),
        confl("a = [1, 2]", d -> d.set("a[0]", "x, y"), "a = [\"x, y\", 2]"));
  }

  @TestFactory
  List<DynamicTest> writesANewMemberLikeItsNeighbours() {
    return List.of(
        confl("", d -> d.set("a.b[0].c", 1), "a {\n  b = [\n    {\n      c = 1\n    },\n  ]\n}\n"),
        confl("# header\n", d -> d.set("a", 1), "# header\n\na = 1\n"),
        confl("a: 1\nb [1]\nc (\n)\n", d -> d.set("d", 2), "a: 1\nb [1]\nc (\n)\nd: 2\n"),
        confl("a = 1", d -> d.set("b", 2), "a = 1\nb = 2"),
        confl(
            "s {\r\n\ta: x; # c\r\n}\r\n",
            d -> d.set("s.b", "y"),
            "s {\r\n\ta: x; # c\r\n\tb: y;\r\n}\r\n"),
        confl("s {\n    a 1;\n}\n", d -> d.set("t.b", 2), "s {\n    a 1;\n}\nt {\n    b 2;\n}\n"),
        confl("a {}\n\nb {}\n", d -> d.set("c", Map.of()), "a {}\n\nb {}\n\nc {}\n"),
        confl(
            "name    = x\n",
            d -> d.set("port", 1).set("id", 2),
            "name    = x\nport    = 1\nid      = 2\n"),
        confl("s { a = 1 }", d -> d.set("s.b", 2), "s { a = 1, b = 2 }"),
        confl("s { a 1; }", d -> d.set("s.b", 2), "s { a 1; b 2; }"),
        confl("s {}\n", d -> d.set("s.b", 2), "s {\n  b = 2\n}\n"),
        confl("s {\n  # none\n}\n", d -> d.set("s.b", 2), "s {\n  # none\n  b = 2\n}\n"),
        confl("a = 1\nc = 3\n", d -> d.insert("", 1, "b", 2), "a = 1\nb = 2\nc = 3\n"),
        confl("a = 1\n", d -> d.set("b", "x\ny"), "a = 1\nb = (\n  x\n  y\n)\n"));
  }

  @TestFactory
  List<DynamicTest> leavesJsonJson() {
    return List.of(
        confl(
            "{\n  \"a\": 1\n}",
            d -> d.set("b", XY),
            "{\n  \"a\": 1,\n  \"b\": {\n    \"x\": 1,\n    \"y\": \"z\"\n  }\n}"),
        confl(
            "{\"a\":1,\"b\":2}",
            d -> d.set("c", "x").set("a", "y"),
            "{\"a\":\"y\",\"b\":2,\"c\":\"x\"}"),
        confl("{}", d -> d.set("a", 1), "{\n  \"a\": 1\n}"));
  }

  @TestFactory
  List<DynamicTest> appends() {
    return List.of(
        confl("a = []", d -> d.append("a", 1).append("a", 2), "a = [1, 2]"),
        confl("a = [ x ]", d -> d.append("a", "y"), "a = [ x, y ]"),
        confl(
            "a = [\n  1, # one\n  2  # two\n]",
            d -> d.append("a", 3),
            "a = [\n  1, # one\n  2,  # two\n  3\n]"),
        confl("a = [\n  1\n  2\n]", d -> d.append("a", 3), "a = [\n  1\n  2\n  3\n]"),
        confl("a = [\n  1,\n]", d -> d.set("a[1]", 2), "a = [\n  1,\n  2,\n]"),
        confl(
            "a = [1, 3]",
            d -> d.insertBefore("a[1]", 2).insertBefore("a[0]", 0),
            "a = [0, 1, 2, 3]"),
        confl(
            "a = [\n  # two\n  2,\n]",
            d -> d.insertBefore("a[0]", 1),
            "a = [\n  1,\n  # two\n  2,\n]"),
        confl("x 0\n# two\na 2\n", d -> d.insertBefore("a", 1), "x 0\na 1\n# two\na 2\n"),
        confl(
            "a = [\n  { x = 0 },\n]",
            d -> d.append("a", XY),
            "a = [\n  { x = 0 },\n  { x = 1, y = \"z\" },\n]"),
        confl(
            "a = [\n1\n2\n]",
            d -> d.append("a", List.of("x\ny")),
            "a = [\n1\n2\n[\n  (\n    x\n    y\n  ),\n]\n]"),
        confl("", d -> d.append("a", 1), "a = [1]\n"));
  }

  @TestFactory
  List<DynamicTest> followsLabelsAndRepeats() {
    return List.of(
        confl("a = 1\na = 2\n", d -> d.set("a", 3), "a = 1\na = 3\n"),
        confl("a = [1]\na = [2]\n", d -> d.set("a[0]", 3), "a = [1]\na = [3]\n"),
        confl("a = [1]\na = [2]\n", d -> d.collecting().set("a[0][0]", 3), "a = [3]\na = [2]\n"),
        confl("s { p 1 }\ns { p 2 }\n", d -> d.set("s[0].p", 3), "s { p 3 }\ns { p 2 }\n"),
        confl("a = 1\nb = 2\n", d -> d.add("a", 3), "a = 1\na = 3\nb = 2\n"),
        confl(
            "l /a { p 1 }\nx 1\nl /b { p 2 }\n",
            d -> d.set("l./b.p", 3),
            "l /a { p 1 }\nx 1\nl /b { p 3 }\n"),
        confl("l /a { p 1 }\nx 1\n", d -> d.set("l./b.p", 2), "l /a { p 1 }\nl /b { p 2 }\nx 1\n"),
        confl(
            "# a\nl a { p 1 }\nx 1\nl b { } # b\n",
            d -> d.set("l.c", 2),
            "l {\n  # a\n  a { p 1 }\n  b { } # b\n  c 2\n}\nx 1\n"));
  }

  @TestFactory
  List<DynamicTest> keepsWhatAResolverReads() {
    return List.of(
        confl("a = ${x}", d -> d.set("a", d.get("a")), "a = ${x}"),
        confl("a = x", d -> d.set("a", "${y}"), "a = '${y}'"),
        confl("a = \"x\"", d -> d.set("a", "${y}"), "a = \"\\u0024{y}\""),
        confl("a = x", d -> d.setSource("a", "${b + 1}"), "a = ${b + 1}"),
        confl("p = ${d} {\n  a = 1\n}", d -> d.set("p.b", 2), "p = ${d} {\n  a = 1\n  b = 2\n}"),
        confl("p = ${d} { }", d -> d.set("p.b", 2), "p = ${d} {\n  b = 2\n}"),
        confl("a 1\n", d -> d.setSource("p", "${d} { b = 2 }"), "a 1\np = ${d} { b = 2 }\n"),
        confl(
            "p = ${d} { a = 1 }\nq = \"\\u0024{x}\"",
            d -> d.set("r", d.get("q")),
            "p = ${d} { a = 1 }\nq = \"\\u0024{x}\"\nr = \"\\u0024{x}\""),
        confl("a 1\n", d -> d.set("include", "x"), "a 1\ninclude = \"x\"\n"),
        confl("include \"x\"\n", d -> d.set("a", 1).set("include", "y"), "include \"y\"\na = 1\n"));
  }
}
