package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.testing.Input;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that touches a closing quote never becomes another element, key or label. */
class TouchingQuoteTest {
  private static ObjectMapper mapper(Dialect dialect) {
    return new ObjectMapper(ConflFactory.builder().dialect(dialect).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CONFL   | a = ["/opt"/bin]                 | 12
          CONFL   | a = ['it's']                     | 10
          CONFL   | a = ["tcp://"${h}":80"]          | 14
          CONFL   | a = ["x""y"]                     | 9
          CONFL   | a = ["x"[1]]                     | 9
          CONFL   | a = ["x"{ b 1 }]                 | 9
          CONFL   | url = "tcp://"${HOST:-localhost} | 15
          CONFL   | a = "x"b = 1                     | 8
          CONFL   | a = "x"é = 1                     | 8
          CONFL   | {"a":"x""b":1}                   | 9
          CONFL   | a "x"y { }                       | 6
          CONFL   | "a"b { }                         | 4
          CONFL   | 'it's'=1                         | 5
          NGINX   | root "/opt"/bin;                 | 12
          NGINX   | set $a "x"$b;                    | 11
          NGINX   | "a"b;                            | 4
          UCL     | a = ["/opt"/bin]                 | 12
          UCL     | a "x"y { }                       | 6
          UCL     | "a""b" { }                       | 4
          UCL     | .include "x"y = 1                | 13
          FORGE   | a = ["x"y];                      | 9
          FORGE   | a = "x"b = 1;                    | 8
          CFG     | a: ["x"y]                        | 8
          CFG     | a: "x"b: 1                       | 7
          CONFLAG | { a: ["x"y] }                    | 10
          CONFLAG | { a: "x"b: 1 }                   | 9
          """)
  void isRefusedWhereItStarts(Dialect dialect, String text, int column) {
    for (Input input : Input.values()) {
      ConflParseException e =
          catchThrowableOfType(
              ConflParseException.class, () -> input.tree(mapper(dialect), text + "\n".repeat(80)));
      assertThat(e.getLocation().getColumnNr()).as(e.getMessage()).isEqualTo(column);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CONFL | a = ["x" "y"]       | {"a":["x","y"]}
          CONFL | a = "x" b = 1       | {"a":"x","b":1}
          CONFL | a = "x"/* c */      | {"a":"x"}
          CONFL | "a"{"b"[1]}         | {"a":{"b":[1]}}
          CONFL | a "b"{ }            | {"a":{"b":{}}}
          CONFL | a = echo "x"y       | {"a":"echo \\"x\\"y"}
          NGINX | if ($a = "x") { }   | {"if":{"$a = x":{}}}
          UCL   | "a"{"b"["x"/*c*/]}  | {"a":{"b":["x"]}}
          """)
  void marksAndSpacedTextStillRead(Dialect dialect, String text, String json) throws IOException {
    assertThat(mapper(dialect).readTree(text)).hasToString(json);
  }
}
