package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.confl.dialect.Dialect;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TokenSoupTest {
  private static final List<String> TOKENS =
      List.of(
          "a", "b", "a", "b", "0", "1", "2.5", "1e999", "3j", "'a'", "\"b\"", "null", "true",
          "${a}", "${b}", "${", "$$", "`", "\\", "{", "}", "[", "]", "(", ")", "[]", "{}", "[1]",
          ".", ",", ":", ":-", "=", "\n", " ", "+", "+", "-", "*", "**", "/", "//", "%", "<<", "==",
          "<", "&", "&&", "@", "~", " not ", " in ", " or ", "(a) =>", "if(", "map(", "é", "#");

  private static final Map<Dialect, String> FRAMES =
      Map.of(
          Dialect.CONFL, "a { b = [1, 2] }\nb = ${%s}",
          Dialect.FORGE, "a { b = [1, 2] }\nb = %s",
          Dialect.CFG, "a: {b: [1, 2]}\nb: %s",
          Dialect.CONFLAG, "{a: {b: [1, 2]}, b: %s}");

  @Provide
  Arbitrary<String> soup() {
    return Arbitraries.of(TOKENS).list().ofMaxSize(7).map(tokens -> String.join("", tokens));
  }

  @Property(seed = "7", tries = 800)
  void anyTextGivesAValueOrAFailureWithItsPlace(@ForAll("soup") String soup) throws IOException {
    for (Map.Entry<Dialect, String> frame : FRAMES.entrySet()) {
      Reading reading = Reading.of(frame.getKey(), Resolver.builder().maxSteps(2000));
      try {
        assertThat(reading.tree(frame.getValue().formatted(soup)).isMissingNode()).isFalse();
      } catch (JsonProcessingException e) {
        assertThat(e.getOriginalMessage()).startsWith("line ");
      }
    }
  }
}
