package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictTest {
  private static ConflFactoryBuilder strict() {
    return ConflFactory.builder().enable(ConflReadFeature.STRICT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONFL | a = 1⏎mime=text/html; charset=utf-8 | split-value
          CONFL | a = 1⏎! a remark                    | comment-as-key
          CONFL | a = 1⏎b = $a                        | variable-as-text
          CONFL | a = 1⏎a = 2                         | duplicate-key
          CONFL | m { a { x 1 }⏎a { y 2 } }           | duplicate-key
          CONFL | m x { a 1⏎a 2 }                     | duplicate-key
          CONFL | include "a"⏎include "b"             | duplicate-key
          NGINX | a 1;⏎listen 80⏎root /x;             | missing-semicolon
          """)
  void aWarningStopsAPlainMapper(Dialect dialect, String input, String code) throws IOException {
    String text = input.replace("⏎", "\n") + "\n".repeat(80);
    ObjectMapper lenient = new ObjectMapper(ConflFactory.builder().dialect(dialect).build());
    assertThat(lenient.readTree(text).isObject()).isTrue();

    // The second reader finds the keys in the cache, and so takes the shortcuts.
    assertRefused(() -> new ObjectMapper(strict().dialect(dialect).build()).readTree(text), code);
    assertRefused(() -> lenient.reader().with(ConflReadFeature.STRICT).readTree(text), code);
  }

  private static void assertRefused(ThrowingCallable read, String code) {
    assertThatThrownBy(read)
        .isInstanceOfSatisfying(
            ConflParseException.class,
            e -> {
              Problem problem = e.problems().get(0);
              assertThat(problem.code()).isEqualTo(code);
              assertThat(problem.severity()).isEqualTo(Problem.Severity.ERROR);
              assertThat(problem.location().line()).isEqualTo(2);
            });
  }

  @Test
  void repeatsThatAreKeptOrMeantPass(@TempDir Path folder) throws IOException {
    assertThat(new ObjectMapper(strict().build()).readTree("a x { }; a y { }"))
        .hasToString("{\"a\":{\"x\":{},\"y\":{}}}");
    assertThat(
            new ObjectMapper(strict().duplicateKeys(DuplicateKeys.COLLECT).build())
                .readTree("a 1; a 2"))
        .hasToString("{\"a\":[1,2]}");

    Files.writeString(folder.resolve("b.conf"), "a = 2");
    Path main = Files.writeString(folder.resolve("a.conf"), "a = 1\ninclude \"b.conf\"");
    Resolver resolver = Resolver.builder().includeRoot(folder).build();
    assertThat(new ObjectMapper(strict().resolver(resolver).build()).readTree(main.toFile()))
        .hasToString("{\"a\":2}");
  }
}
