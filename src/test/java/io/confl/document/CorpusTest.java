package io.confl.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import io.confl.dialect.Dialect;
import io.confl.syntax.ConflException;
import io.confl.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every known file prints back, formats and takes edits. */
class CorpusTest {
  @TestFactory
  Stream<DynamicTest> acceptedCases() {
    return Corpus.cases("accepted")
        .map(c -> c.get("input").asText())
        .map(
            input ->
                dynamicTest(
                    "[" + input + "]",
                    () -> {
                      assertThat(ConflDocument.parse(input)).hasToString(input);
                      check(Dialect.CONFL, input);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> refusedCases() {
    return Corpus.cases("refused")
        .filter(c -> !c.get("input").asText().contains("${"))
        .map(
            c ->
                dynamicTest(
                    c.get("input").toString(),
                    () ->
                        assertThatThrownBy(() -> ConflDocument.parse(c.get("input").asText()))
                            .isInstanceOf(ConflException.class)
                            .hasMessageStartingWith("line " + c.get("line") + ",")));
  }

  @TestFactory
  List<DynamicTest> publicFiles() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Dialect dialect : List.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL)) {
      for (Corpus.Entry entry : Corpus.entries(dialect.name().toLowerCase(Locale.ROOT))) {
        tests.add(
            dynamicTest(
                entry.name(),
                () -> {
                  byte[] bytes = Files.readAllBytes(entry.file());
                  boolean utf8 = Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
                  ConflDocument document =
                      ConflDocument.builder()
                          .dialect(dialect)
                          .charset(utf8 ? UTF_8 : ISO_8859_1)
                          .parse(entry.file());
                  assertThat(document.toBytes()).isEqualTo(bytes);
                  check(dialect, document.toString());
                }));
      }
    }
    return tests;
  }

  private static void check(Dialect dialect, String text) throws IOException {
    ConflDocument document = Documents.parse(dialect, text);
    JsonNode value = Documents.read(document);
    Corpus.assertSameValue(Documents.tree(document.get("")), value);
    RandomEdits.assertFormats(document);
    RandomEdits edits =
        new RandomEdits(Documents.parse(dialect, text), new Random(text.hashCode()));
    for (int i = 0; i < 4; i++) {
      edits.makeOne();
    }
  }
}
