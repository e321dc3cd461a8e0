package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.syntax.DuplicateKeys;
import io.confl.testing.Input;
import io.confl.testing.Repeating;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadLimitsTest {
  private static final StreamReadConstraints SMALL =
      StreamReadConstraints.builder()
          .maxNestingDepth(4)
          .maxStringLength(100)
          .maxNameLength(60)
          .maxNumberLength(70)
          .maxDocumentLength(20_000)
          .maxTokenCount(500)
          .build();

  static Stream<Arguments> edges() {
    return Stream.of(
        arguments("maxNestingDepth", "a [[[1]]]", "a [[[[1]]]]"),
        arguments("maxNestingDepth", "a b c {}", "a b c d {}"),
        arguments("maxNestingDepth", "/*/*/*/* */*/*/*/", "/*/*/*/*/* */*/*/*/*/"),
        arguments("maxStringLength", "a " + "x".repeat(100), "a " + "x".repeat(101)),
        arguments(
            "maxStringLength", "a \"" + "é".repeat(100) + '"', "a \"" + "x".repeat(101) + '"'),
        arguments(
            "maxStringLength", "a \"" + "\\u0041".repeat(100) + '"', "a '" + "x".repeat(101) + "'"),
        arguments(
            "maxStringLength",
            "a (\n  " + "x".repeat(100) + "\n)",
            "a (\n" + "x\n".repeat(51) + ")"),
        arguments("maxNameLength", "é".repeat(60) + " 1", "k".repeat(61) + " 1"),
        arguments("maxNameLength", "a '" + "k".repeat(60) + "' {}", "a " + "k".repeat(61) + " {}"),
        arguments("maxNumberLength", "a -" + "1".repeat(70), "a 1." + "1".repeat(70)),
        arguments("maxTokenCount", "a [" + "1,".repeat(495) + "]", "a [" + "1,".repeat(496) + "]"),
        arguments("maxDocumentLength", "#" + "x".repeat(19_000), "#" + "x".repeat(20_000)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("edges")
  void eachLimitHoldsAtItsEdgeOnEveryPath(String setting, String within, String over)
      throws IOException {
    String padding = "\n".repeat(200);
    for (DuplicateKeys policy : DuplicateKeys.values()) {
      ObjectMapper mapper =
          new ObjectMapper(
              ConflFactory.builder().duplicateKeys(policy).streamReadConstraints(SMALL).build());
      for (Input input : Input.values()) {
        assertThat(input.tree(mapper, within + padding).isObject()).isTrue();
        assertThatThrownBy(() -> input.tree(mapper, over + padding))
            .isInstanceOf(StreamConstraintsException.class)
            .hasMessageStartingWith("line ")
            .hasMessageContaining("StreamReadConstraints." + setting);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "a |[",
        "a |b ",
        "a = \"|x",
        "a = \"|\\n",
        "a = |x, ",
        "|k",
        "a = |1",
        "|/*",
        "a x {}|b 1;"
      })
  void anEndlessInputIsRefusedWhileItIsRead(String head, String repeated) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxStringLength(10_000).maxTokenCount(10_000).build();
    ObjectMapper mapper =
        new ObjectMapper(ConflFactory.builder().streamReadConstraints(limits).build());
    Repeating in = new Repeating(head == null ? "" : head, repeated, 50_000_000);

    assertThatThrownBy(() -> mapper.readTree(in)).isInstanceOf(StreamConstraintsException.class);
    assertThat(in.given()).isLessThan(3_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a = 1;", "a {b [1,2]}", "/* c */", "#"})
  void aLongLineStreamsThroughTheFirstBuffer(String repeated) throws IOException {
    Repeating in = new Repeating("", repeated, repeated.length() * 300_000L);
    try (JsonParser parser = new ConflFactory().createParser(in)) {
      parser.nextToken();
      parser.skipChildren();
    }

    assertThat(in.given()).isEqualTo(repeated.length() * 300_000L);
    assertThat(in.largestBuffer()).isLessThanOrEqualTo(16 * 1024);
  }

  @Test
  void aRaisedDepthLimitNeedsNoStack() throws IOException {
    StreamReadConstraints deep = StreamReadConstraints.builder().maxNestingDepth(200_000).build();
    ConflFactory factory =
        ConflFactory.builder()
            .duplicateKeys(DuplicateKeys.MERGE)
            .streamReadConstraints(deep)
            .build();
    try (JsonParser parser =
        factory.createParser(
            ("a {".repeat(30_000) + "b ".repeat(30_000) + "{" + "}".repeat(30_001)).repeat(2))) {
      int tokens = 0;
      while (parser.nextToken() != null) {
        tokens++;
      }
      assertThat(tokens).isEqualTo(2 + 3 * 60_000);
    }
  }
}
