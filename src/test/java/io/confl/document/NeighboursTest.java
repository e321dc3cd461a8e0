package io.confl.document;

import static io.confl.document.Edit.confl;
import static io.confl.document.Edit.nginx;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** An edit looks as if the file's author had typed it. */
class NeighboursTest {
  private static final String BLOCKS = "s {\n}\n\nt {\n}\n";
  private static final String PARAGRAPHS = "a 1\n\n# b\nb 2\n\nc 3\n";
  private static final String LIST = "l [\n  a # 1\n  b # 2\n  c # 3\n]";

  @TestFactory
  List<DynamicTest> linesValuesUp() {
    return List.of(
        confl("a    = 1\nlong = 2", d -> d.set("xy", 3), "a    = 1\nlong = 2\nxy   = 3"),
        confl("a:    1\nlong: 2", d -> d.set("xy", 3), "a:    1\nlong: 2\nxy:   3"),
        confl("a  = 1\nlong = 2", d -> d.set("x", 3), "a  = 1\nlong = 2\nx = 3"),
        nginx("a    1;\nlong 2;", d -> d.set("xy", 3), "a    1;\nlong 2;\nxy   3;"),
        confl("a   = 1", d -> d.set("s.b", 2), "a   = 1\ns {\n  b = 2\n}"),
        nginx("a    1;\ns {}", d -> d.set("b", 2), "a    1;\ns {}\nb 2;"),
        nginx("a\t1;", d -> d.set("b", 2), "a\t1;\nb\t2;"));
  }

  @TestFactory
  List<DynamicTest> quotesWhatWouldPairWithAFarCommentMark() {
    String far = "\nb 1\nc 1\nd 1\ne 1\n";
    return List.of(
        confl("a x" + far + "f y */", d -> d.set("a", "/*"), "a \"/*\"" + far + "f y */"),
        confl("a /*" + far + "f y", d -> d.set("f", "*/"), "a /*" + far + "f \"*/\""));
  }

  @TestFactory
  List<DynamicTest> addsASemicolonWhereNothingElseWouldEndAValue() {
    return List.of(
        confl(
            "c { a x, b y, d z }", d -> d.setComment("c.a", "n"), "c {\n  # n\n  a x; b y; d z }"),
        confl("a {}b = 1", d -> d.set("a", "x y"), "a = \"x y\"; b = 1"),
        confl("a x, b [1]", d -> d.insertBefore("b", 2), "a x; b 2; b [1]"));
  }

  @TestFactory
  List<DynamicTest> keepsParagraphs() {
    return List.of(
        confl(PARAGRAPHS, d -> d.remove("a"), "# b\nb 2\n\nc 3\n"),
        confl(PARAGRAPHS, d -> d.remove("b"), "a 1\n\nc 3\n"),
        confl(PARAGRAPHS, d -> d.remove("c"), "a 1\n\n# b\nb 2\n"),
        confl("p {\n  a 1\n\n  b 2\n}", d -> d.remove("p.a"), "p {\n  b 2\n}"),
        confl(PARAGRAPHS, d -> d.set("d", 4), PARAGRAPHS + "d 4\n"),
        confl(PARAGRAPHS, d -> d.set("d.e", 4), PARAGRAPHS + "\nd {\n  e 4\n}\n"),
        confl(BLOCKS, d -> d.set("a", 1), BLOCKS + "\na = 1\n"),
        confl(BLOCKS, d -> d.insert("", 0, "r", Map.of()), "r {}\n\n" + BLOCKS),
        confl(BLOCKS, d -> d.insert("", 1, "r", Map.of()), "s {\n}\n\nr {}\n\nt {\n}\n"));
  }

  @TestFactory
  List<DynamicTest> copiesOneLineBlocks() {
    return List.of(
        confl("r /a { n 1 }", d -> d.set("r./b.n", 2), "r /a { n 1 }\nr /b { n 2 }"),
        confl(
            "r /a { n 1; m 2 }",
            d -> d.set("r./b.n", 3).set("r./b.m", 4),
            "r /a { n 1; m 2 }\nr /b { n 3; m 4 }"),
        confl("u [{n: 1}]", d -> d.append("u", Map.of("n", 2)), "u [{n: 1}, {n: 2}]"),
        confl(
            "{\"a\":1,\"b\":2}",
            d -> d.set("c.d", List.of(3, 4)).insert("", 0, "z", 0),
            "{\"z\":0,\"a\":1,\"b\":2,\"c\":{\"d\":[3,4]}}"));
  }

  @TestFactory
  List<DynamicTest> keepsTheCommentsInsideAValue() {
    return List.of(
        confl(
            "s {\n  # x\n  x 1\n  y 2 # y\n  z 3 # z\n}",
            d -> d.set("s", Map.of("x", 9, "y", 2, "w", 4)),
            "s {\n  # x\n  x 9\n  y 2 # y\n  w 4\n}"),
        nginx("s {\n  x 1; # x\n}", d -> d.set("s", Map.of("x", 2)), "s {\n  x 2; # x\n}"),
        confl(LIST, d -> d.set("l", List.of("b", "x", "c")), "l [\n  b # 2\n  x\n  c # 3\n]"),
        confl(LIST, d -> d.set("l", List.of("a", "x")), "l [\n  a # 1\n  x\n]"),
        confl(
            "l [\n  { n 1 } # 1\n]",
            d -> d.set("l", List.of(Map.of("n", 2))),
            "l [\n  { n 2 } # 1\n]"),
        confl("// a\na 1\nb 2", d -> d.setComment("b", "b"), "// a\na 1\n// b\nb 2"));
  }
}
