package io.confl.document;

import static io.confl.document.Edit.confl;
import static io.confl.document.Edit.nginx;
import static io.confl.document.Edit.ucl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.confl.dialect.Dialect;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FormatTest {
  private static final ConflDocument.Edits TWICE = d -> d.format().format();

  @TestFactory
  List<DynamicTest> hasOneLayout() {
    return List.of(
        confl("", TWICE, ""),
        confl(
            "a:1;b 'x',c={d=[1;2,],e={ }}",
            TWICE,
            "a = 1\nb = 'x'\nc {\n  d = [1, 2]\n  e {}\n}\n"),
        confl("\n\na 1\n\n\n\ns{\n\n\tb 2\n\n}\n\n", TWICE, "a = 1\n\ns {\n  b = 2\n}\n"),
        confl("l   /a \"b\"{x 1}", TWICE, "l /a \"b\" {\n  x = 1\n}\n"),
        confl("a [{b 1}, 2]", TWICE, "a = [\n  {\n    b = 1\n  },\n  2,\n]\n"),
        confl("\uFEFFa 1\r\nb 2", TWICE, "\uFEFFa = 1\r\nb = 2\r\n"),
        confl(
            "s{\nt ( # c\n\t\tx\n\n\t\t y\n)\n}",
            TWICE,
            "s {\n  t = ( # c\n    x\n\n     y\n  )\n}\n"),
        confl(
            "{\"a\":[1,{\"b\":2}]}",
            TWICE,
            "{\n  \"a\": [\n    1,\n    {\n      \"b\": 2\n    }\n  ]\n}\n"),
        nginx(
            "a  1 ;if ($x = \"y\"){b;}\nlog x # c\n  y;",
            TWICE,
            "a 1;\nif ($x = \"y\") {\n    b;\n}\nlog x # c\n    y;\n"),
        ucl(
            " .include \"x\"\ns \"a\"{k 10s,t=<<EOD\n x\nEOD\n}",
            TWICE,
            ".include \"x\"\ns \"a\" {\n  k = 10s;\n  t = <<EOD\n x\nEOD\n}\n"));
  }

  @Test
  void saysWhenItGivesUp() throws IOException {
    ConflDocument document = Documents.parse(Dialect.UCL, "a 1; .priority");

    assertThatExceptionOfType(ConflException.class)
        .isThrownBy(document::formatOrThrow)
        .withMessageStartingWith("line 1, column 6: the file cannot be formatted");
    assertThat(document.format()).hasToString("a 1; .priority");
  }

  @TestFactory
  List<DynamicTest> keepsEveryComment() {
    return List.of(
        confl(
            "  # a\ns { // b\n# c\nx 1   # d\n\n   # e\n} # f\n\n# g",
            TWICE,
            "# a\ns { // b\n  # c\n  x = 1 # d\n\n  # e\n} # f\n\n# g\n"),
        confl("a /* x */ = # y\n [1]", TWICE, "/* x */\n# y\na = [1]\n"),
        confl("a = [1 # x\n]", TWICE, "a = [\n  1, # x\n]\n"),
        confl("a = x; /*y*/", TWICE, "a = x; /*y*/\n"));
  }

  @TestFactory
  List<DynamicTest> keepsWhatABareValueOrAResolverNeeds() {
    return List.of(
        confl("a: x y = z", TWICE, "a: x y = z\n"),
        confl(
            "p = [${d}{a = 1; b = 2}]", TWICE, "p = [\n  ${d} {\n    a = 1\n    b = 2\n  },\n]\n"),
        confl("a: /*; # c", TWICE, "a = /*; # c\n"),
        confl("a = x,;", TWICE, "a = x,;\n"),
        confl("a:1\nb /*{ }", TWICE, "a = 1\nb /*{ }\n"),
        confl("a:1\ns{\nb 1 /*e;#*/\nc:2}", TWICE, "a = 1\ns {\n  b 1 /*e;#*/\n  c = 2\n}\n"),
        confl(
            "include  \"x\"\ninclude:y\ninclude? z",
            TWICE,
            "include \"x\"\ninclude = y\ninclude? z\n"),
        confl("p: ${d}{a=1; b=${c + 1}}", TWICE, "p = ${d} {\n  a = 1\n  b = ${c + 1}\n}\n"));
  }
}
