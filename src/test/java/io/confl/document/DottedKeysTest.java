package io.confl.document;

import static io.confl.document.Edit.confl;
import static io.confl.document.Edit.ucl;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DottedKeysTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.b.c = x",
        "a { b.c = x }",
        "a.b { c = x }",
        "a { b { c = x } }",
        "a b { c = x }",
        "a { z = 1 }\na.b.c = x",
        "a = 1\n\"a.b\" { c = x }"
      })
  void aPathFindsEverySpelling(String text) throws IOException {
    ConflDocument document = ConflDocument.parse(text);

    assertThat(document.get("a.b.c")).isEqualTo("x");
    assertThat(document.source("a.b.c")).contains("x");
    assertThat(document.set("a.b.c", "y")).hasToString(text.replace('x', 'y'));
    assertThat(document.setComment("a.b.c", "Note.").comment("a.b.c")).contains("Note.");
    assertThat(document.remove("a.b.c")).isTrue();
    assertThat(document.has("a.b.c")).isFalse();
  }

  @TestFactory
  List<DynamicTest> addsNoSecondKey() {
    return List.of(
        confl("a.b { c 1 }", d -> d.set("a.b.d", 2), "a.b { c 1, d 2 }"),
        confl("a.b = [1]", d -> d.append("a.b", 2).set("a.b[2]", 3), "a.b = [1, 2, 3]"),
        confl("a.b = [1]", d -> d.insertBefore("a.b[0]", 0), "a.b = [0, 1]"),
        confl("a.b = 1", d -> d.add("a.b", 2), "a.b = 1\na.b = 2"),
        confl("a.b = 1", d -> d.setSource("a.b", "10s"), "a.b = 10s"),
        confl("a.b.c = 1", d -> d.set("a", Map.of("b", Map.of("c", 2))), "a.b.c = 2"),
        confl("h[0].name = x", d -> d.set("h[0].name", "y"), "h[0].name = y"),
        ucl("a.b = 1;", d -> d.set("a.b", 2), "a.b = 2;"));
  }

  @TestFactory
  List<DynamicTest> changesAllSpellings() {
    return List.of(
        confl("a { b 1 }\na.b 2", d -> d.set("a.b", 3), "a { b 3 }\na.b 3"),
        confl("a { b 1 }\na.b 2\nc 3", d -> d.remove("a.b"), "a { }\nc 3"));
  }

  @TestFactory
  List<DynamicTest> leavesOtherKeysAlone() {
    return List.of(
        confl("a.b = 1", d -> d.set("a.b.c", 2), "a.b = 1\na {\n  b {\n    c = 2\n  }\n}"),
        confl("a { b 1 }\na.b 2", d -> d.set("\"a.b\"", 3), "a { b 1 }\na.b 3"),
        confl("a.b 1\na 2", d -> d.remove("a"), "a.b 1"));
  }

  @Test
  void aQuotedStepIsOneKey() throws IOException {
    assertThat(ConflDocument.parse("a { b = 1 }").has("\"a.b\"")).isFalse();
  }
}
