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
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RenameTest {
  @TestFactory
  List<DynamicTest> changesOnlyTheName() {
    return List.of(
        confl("# a\na: 1 # b\nc 2", d -> d.rename("a", "x"), "# a\nx: 1 # b\nc 2"),
        confl("s {\n  t (\n    x\n  )\n}", d -> d.rename("s.t", "u"), "s {\n  u (\n    x\n  )\n}"),
        confl("a 1\nb 2\na 3", d -> d.rename("a", "x"), "x 1\nb 2\nx 3"),
        confl("a     = 1\nlonger = 2", d -> d.rename("a", "abc"), "abc   = 1\nlonger = 2"),
        confl("{\"a\":1}", d -> d.rename("a", "b"), "{\"b\":1}"),
        confl("a 1", d -> d.rename("a", "x y"), "\"x y\" 1"),
        confl("a x", d -> d.rename("a", "include"), "\"include\" x"),
        confl("p = ${d} { a 1 }", d -> d.rename("p", "q"), "q = ${d} { a 1 }"),
        confl("r /a { } r /b { }", d -> d.rename("r", "s"), "s /a { } s /b { }"),
        confl("r a x { } r b { }", d -> d.rename("r.a", "c"), "r c x { } r b { }"),
        confl("db.url = x", d -> d.rename("db.url", "uri"), "db.uri = x"),
        confl("db.url = x", d -> d.rename("\"db.url\"", "uri"), "uri = x"),
        confl("a 1", d -> d.rename("a", "a").rename("a", "b").set("b", 2), "b 2"),
        ucl("s \"a\" { k = 1; }", d -> d.rename("s.a", "b"), "s \"b\" { k = 1; }"),
        nginx("a; # c\nb 1 2;", d -> d.rename("a", "x").rename("b", "y"), "x; # c\ny 1 2;"),
        nginx("location = /a { }", d -> d.rename("location.'= /a'", "~ ^/b"), "location ~ ^/b { }"),
        nginx("if ($a) { }", d -> d.rename("if.$a", "$b = 1"), "if ($b = 1) { }"));
  }

  @ParameterizedTest
  @CsvSource({
    "a, b, key-exists",
    "s.x, y, key-exists",
    "z, y, no-such-path",
    "l[0], y, wrong-edit-target",
    "'', y, wrong-edit-target"
  })
  void refuses(String path, String key, String code) throws IOException {
    String text = "a 1\nb 2\ns { x 1 }\ns.y 2\nl [1]";
    ConflDocument document = ConflDocument.parse(text);

    assertThatExceptionOfType(ConflException.class)
        .isThrownBy(() -> document.rename(path, key))
        .satisfies(e -> assertThat(e.problems().get(0).code()).isEqualTo(code));
    assertThat(document).hasToString(text);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void renamingThereAndBackChangesNoByte(Dialect dialect) throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      ConflDocument document = new Untidy(dialect, new Random(seed)).document();
      String before = document.toString();
      if (((Map<?, ?>) document.get("")).containsKey("a")) {
        Object value = document.get("a");

        assertThat(document.rename("a", "z").get("z")).as(before).isEqualTo(value);
        assertThat(document.has("a")).isFalse();
        assertThat(document.rename("z", "a")).hasToString(before);
      }
    }
  }
}
