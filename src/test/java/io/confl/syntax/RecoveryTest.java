package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.document.ConflDocument;
import io.confl.resolve.Resolver;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
  private static String lines(List<Problem> problems) {
    return problems.stream()
        .map(p -> p.location().line() + " " + p.code())
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CONFL | a =⏎b = "x" y⏎c = 1 d = 2⏎= 4⏎e = 5                | 1 missing-value, 2 text-after-value, 3 ambiguous-value, 4 missing-key
          CONFL | m { a = ; b = "x" y; c = 1 }⏎n { d }                 | 1 missing-value, 1 text-after-value, 2 missing-value
          CONFL | a = "x⏎b = "y"⏎c =⏎d = "z"                           | 1 unclosed-string, 3 missing-value
          CONFL | "a = 1⏎b = "y"⏎c =                                   | 1 unclosed-string, 3 missing-value
          CONFL | m { a "x }⏎b =                                       | 1 unclosed-string, 2 missing-value
          CONFL | a {⏎  b {⏎    x 1⏎  c {⏎    y 2⏎  }⏎}⏎d =           | 2 unclosed-bracket, 8 missing-value
          CONFL | a {⏎  b {⏎    x 1⏎}⏎c {⏎  y 2                        | 2 unclosed-bracket, 5 unclosed-bracket
          CONFL | a {⏎  x 1⏎y 2⏎}⏎b {⏎  z 3⏎c 4                        | 5 unclosed-bracket
          CONFL | a {⏎  b {⏎    x 1⏎    }⏎  }⏎c =                      | 6 missing-value
          CONFL | a {⏎b {⏎x 1⏎}                                        | 1 unclosed-bracket
          CONFL | a {⏎  x 1⏎  }⏎  y 2⏎}                                | 3 unmatched-bracket
          CONFL | a {⏎  x 1 }⏎  y 2⏎}                                  | 2 unmatched-bracket
          CONFL | a⏎  x 1⏎  y =⏎}⏎b 2                                  | 1 unmatched-bracket, 3 missing-value
          CONFL | l = [a, b⏎m {⏎  x = "y"⏎}⏎n [⏎  1⏎]                  | 1 unclosed-bracket
          CONFL | m {⏎  l = [1, 2}⏎  b 1⏎}                             | 2 unmatched-bracket
          CONFL | m { l = [1, 2 }⏎b =                                  | 1 unclosed-bracket, 2 missing-value
          CONFL | l = [⏎  {⏎    a 1⏎  {⏎    a 2⏎  }⏎]                  | 2 unclosed-bracket
          CONFL | l = [1,, 2]⏎b =                                      | 1 missing-value, 2 missing-value
          CONFL | a = b {⏎  c =⏎}                                      | 1 ambiguous-value, 2 missing-value
          CONFL | a main⏎{⏎  c 1⏎}                                     | 2 missing-key
          CONFL | a “x” {⏎  c 1⏎}                                      | 1 bad-character
          CONFL | d (⏎  one⏎  two {⏎e =                                | 1 unclosed-string, 4 missing-value
          CONFL | a { }⏎b = <<EOD⏎one⏎}⏎EOD⏎c =                        | 2 looks-like-ucl, 6 missing-value
          CONFL | /* old⏎ * text⏎a =                                   | 1 unclosed-comment, 3 missing-value
          CONFL | {⏎  "a": 1,⏎  "b": "x,⏎  "c": [1, 2,⏎  "d": { }⏎}   | 3 unclosed-string, 4 unclosed-bracket
          CONFL | {⏎  "a": {⏎    "b": 1⏎  }⏎  },⏎  "c": 2⏎}            | 5 unmatched-bracket
          CONFL | { a 1 }⏎b = 2⏎c =                                    | 2 text-after-value, 3 missing-value
          CONFL | [1]⏎b = 2⏎c =                                        | 2 text-after-value
          CONFL | a:⏎  b: 1⏎c:⏎  - d⏎e:⏎  f: 2                         | 1 other-format
          CONFL | b = ${a} {⏎  c =⏎}                                   | 2 missing-value
          NGINX | a {⏎  b 1⏎}⏎c {⏎  d "x;⏎  e "y";⏎}⏎;                 | 2 missing-semicolon, 5 unclosed-string, 8 missing-key
          NGINX | a {⏎  b {⏎    c 1;⏎  d 2;⏎}⏎}⏎}                      | 7 unmatched-bracket
          NGINX | a {⏎  b {⏎    c 1;⏎  d 2;⏎}                          | 2 unclosed-bracket
          NGINX | aa 1⏎bb 2⏎cc { d 3; }⏎e 4⏎f 5⏎g                        | 1 missing-semicolon, 2 missing-semicolon, 4 missing-semicolon, 5 missing-semicolon, 6 missing-semicolon
          NGINX | a {⏎  b_by_lua_block {⏎    x = 1⏎  c 1;⏎}            | 2 unclosed-bracket
          NGINX | a {⏎  b_by_lua_block⏎    x = 1⏎  }⏎}                 | 2 unmatched-bracket
          NGINX | a {⏎  b_by_lua_block {⏎    x = 1⏎  }⏎  }⏎}           | 5 unmatched-bracket
          NGINX | location ~ ^/\\d{2}/ {⏎  a 1⏎}                       | 1 ambiguous-value, 2 missing-semicolon
          NGINX | a_by_lua_block {⏎  say("x)⏎  y = 1⏎}⏎b               | 2 unclosed-string, 5 missing-semicolon
          NGINX | a {⏎  listen 80⏎  root /x;⏎}                         | 2 missing-semicolon
          UCL   | a = "x⏎b = ;⏎c {⏎  d = [1, 2;⏎  e = 3;⏎}⏎f = = 1     | 1 unclosed-string, 2 missing-value, 4 unclosed-bracket, 7 bad-separator
          UCL   | a {⏎  b = 1;⏎};⏎};⏎c = 'x' y                         | 4 unmatched-bracket, 5 text-after-value
          UCL   | /* old⏎a =                                           | 1 unclosed-comment, 2 missing-value
          """)
  void eachMistakeGivesOneProblem(Dialect dialect, String text, String expected) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      List<Problem> problems =
          ConflDocument.builder().dialect(dialect).check(text.replace("⏎", lineEnd));
      assertThat(lines(problems)).as(problems.toString()).isEqualTo(expected);
    }
  }

  @Test
  void aHalfTypedFileGivesATreeInTheShapeOfItsIndentation() throws IOException {
    String text = "db {\n  pool {\n    size =\n  url = \"x\n}\nhosts = [a,\nport 80";
    ReadOptions options = ReadOptions.DEFAULT.withProblems(new ProblemList(false));
    Window in = new Window(Source.of(text), options);

    Node root = TreeBuilder.read(Dialects.writable(Dialect.CONFL).scanner(in), in.limits());

    assertThat(outline(root)).isEqualTo("(db(pool(size) url) hosts() port)");
  }

  private static String outline(Node node) {
    return node.isScalar()
        ? ""
        : node.children().stream()
            .map(child -> (node.isBlock() ? child.key() : "") + outline(child))
            .collect(Collectors.joining(" ", "(", ")"));
  }

  @Test
  void anErrorHasItsFilePathAndEnd(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("app.conf");
    Files.writeString(file, "\uFEFFé {\n  b {\n    x 1\n  größe\n}", StandardCharsets.UTF_16LE);

    List<Problem> problems = ConflDocument.check(file);

    assertThat(problems).hasSize(2);
    assertThat(problems.get(0))
        .hasToString(file + ":2:5: the { here is never closed; add its } before line 4 (at é.b)");
    assertThat(problems.get(1).path()).isEqualTo("é.größe");
    assertThat(problems.get(1).end()).hasToString(file + ":4:8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONFL | a { include }⏎include "b.conf"⏎c = ${a.x}  | b { c 1   | 1 missing-value, 1 unclosed-bracket
          NGINX | a { include x }⏎include b.conf;            | b { c 1;  | 1 missing-semicolon, 1 unclosed-bracket
          NATS  | a: ;⏎include "b.conf"                      | b { c: 1  | 1 missing-value, 1 unclosed-bracket
          UCL   | a = ;⏎.include "b.conf"                    | b { c = 1 | 1 missing-value, 1 unclosed-bracket
          """)
  void includedFilesAreCheckedToo(
      Dialect dialect, String main, String included, String expected, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("b.conf"), included);
    Path file = Files.writeString(folder.resolve("a.conf"), main.replace("⏎", "\n"));
    ProblemList problems = new ProblemList(false);
    try (Source source = Source.open(file)) {
      Window in = new Window(source, ReadOptions.DEFAULT.withReferences().withProblems(problems));
      Dialects.of(dialect).read(in, Resolver.builder().includeRoot(folder).build());
    } catch (ConflException e) {
      problems.stoppedBy(e);
    }

    assertThat(lines(problems.all())).isEqualTo(expected);
  }

  @Test
  void stopsAtAHundredErrorsAndAtBadBytes() {
    assertThat(ConflDocument.check("a =;\n".repeat(1000))).hasSize(100);
    assertThat(ConflDocument.check("}\n".repeat(1000))).hasSize(100);
    byte[] latin = "a =;\nb = Köln\nc =".getBytes(StandardCharsets.ISO_8859_1);
    assertThat(lines(ConflDocument.check(latin))).isEqualTo("1 missing-value, 2 bad-encoding");
  }

  @Test
  void aLimitEndsTheList() {
    List<Problem> problems = ConflDocument.builder().maxStringLength(2).check("a =;\nb = xyz\nc =");

    assertThat(lines(problems)).isEqualTo("1 missing-value, 2 string-too-long");
    assertThat(problems.get(1).hint()).contains("ConflDocument.builder().maxStringLength");
  }
}
