package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResolverLimitsTest {
  private static final Reading CONFL = Reading.of(Dialect.CONFL, Resolver.builder());

  /** Lines from a0 to a{count}, each formatted with its own number and the one before. */
  private static String chain(String first, String link, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> ("a%1$d = " + link + "\n").formatted(i, i - 1))
        .collect(Collectors.joining("", "a0 = " + first + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xx     | ${a%2$d}${a%2$d}               | maxOutputCharacters
          [1]    | [${a%2$d}, ${a%2$d}]           | maxOutputValues
          []     | [${a%2$d}, ${a%2$d}]           | maxOutputValues
          [1]    | ${a%2$d + a%2$d}               | maxOutputValues
          { }    | { l = ${a%2$d}; r = ${a%2$d} } | maxOutputValues
          3      | ${a%2$d * a%2$d}               | maxNumberLength
          """)
  void aDoublingChainIsRefused(String first, String link, String setting) {
    assertThat(CONFL.refusal(chain(first, link, 60))).startsWith("line ").contains(setting);
  }

  @Test
  void sharedTextCountsEachTime() {
    assertThat(CONFL.refusal(chain("x".repeat(100_000), "[${a%2$d}, ${a%2$d}]", 10)))
        .contains("maxOutputCharacters");
  }

  @Test
  void longChainsNeedNoStack() throws IOException {
    String chain = "last = ${a30000}\n" + chain("0", "${a%2$d + 1}", 30_000);
    assertThat(CONFL.tree(chain).get("last").asInt()).isEqualTo(30_000);
    assertThat(CONFL.refusal(chain.replace("a0 = 0", "a0 = ${last}")))
        .contains("cycle", "more)")
        .hasSizeLessThan(500);
    assertThat(CONFL.tree("a = ${1" + " + 1".repeat(30_000) + "}").get("a").asInt())
        .isEqualTo(30_001);
  }

  @Test
  void whatIsWrittenOutDoesNotCount() throws IOException {
    Reading tight =
        Reading.of(
            Dialect.CONFL,
            Resolver.builder().maxSteps(10).maxOutputValues(0).maxOutputCharacters(0));
    assertThat(tight.tree(chain("0", "{ x = [1, text] }", 500))).hasSize(501);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = [[[1]]]; b = [[${a}]]                | maxNestingDepth
          b = [[${a}]]; a = [[[1]]]                | maxNestingDepth
          a = ${((((((1))))))}                     | maxNestingDepth
          a = 0123456789abcdefghij; b = ${a}${a}   | maxStringLength
          a = ${long}                              | maxStringLength
          a = ${99999 + 1}                         | maxNumberLength
          a = ${x:-123456}                         | maxNumberLength
          a = ${keyed}                             | maxNameLength
          """)
  void readConstraintsHoldForResults(String text, String setting) {
    StreamReadConstraints constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth(5)
            .maxStringLength(30)
            .maxNumberLength(5)
            .maxNameLength(10)
            .build();
    Resolver resolver =
        Resolver.builder()
            .variables(Map.of("long", "x".repeat(31), "keyed", Map.of("k".repeat(11), 1)))
            .build();
    Reading reading =
        Reading.of(ConflFactory.builder().streamReadConstraints(constraints).resolver(resolver));
    assertThatThrownBy(() -> reading.tree(text))
        .isInstanceOf(StreamConstraintsException.class)
        .hasMessageContaining(setting);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "FORGE", "CFG", "CONFLAG"})
  void nestingIsBoundByTheConstraintAndNotByTheStack(Dialect dialect) throws IOException {
    String text =
        (dialect == Dialect.CONFLAG ? "" : "a = ") + "[".repeat(20_000) + "]".repeat(20_000);
    assertThat(Reading.of(dialect, Resolver.builder()).refusal(text)).contains("maxNestingDepth");
    ConflFactory deep =
        ConflFactory.builder()
            .dialect(dialect)
            .resolver(Resolver.builder().build())
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(30_000).build())
            .build();
    int arrays = 0;
    try (JsonParser parser = deep.createParser(text)) {
      while (parser.nextToken() != null) {
        arrays += parser.isExpectedStartArrayToken() ? 1 : 0;
      }
    }
    assertThat(arrays).isEqualTo(20_000);
  }
}
