package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicateKeysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LAST_WINS | a {x 1}; b 2; a {y 2}            | {'a':{'y':2},'b':2}
          LAST_WINS | a x {n 1}; a x {m 2}             | {'a':{'x':{'m':2}}}
          FAIL      | a x {n 1}; a y {n 2}; l [{n 1}]  | {'a':{'x':{'n':1},'y':{'n':2}},'l':[{'n':1}]}
          COLLECT   | a 1; b 2; a {c 3; c 4}; a 5      | {'a':[1,{'c':[3,4]},5],'b':2}
          COLLECT   | a [1]; a [2]; b [3]              | {'a':[[1],[2]],'b':[3]}
          COLLECT   | a x {n 1}; a y {}; a x {n 2}     | {'a':{'x':[{'n':1},{'n':2}],'y':{}}}
          MERGE     | a {b {x 1; l [1]}}; a {b {l [2]}} | {'a':{'b':{'x':1,'l':[2]}}}
          MERGE     | a {x 1}; a 2; a {y 3}            | {'a':{'y':3}}
          MERGE     | a {k 0}; a x {n 1}; a x {m 2}    | {'a':{'k':0,'x':{'n':1,'m':2}}}
          MERGE     | l [{n 1}, {n 2}]                 | {'l':[{'n':1},{'n':2}]}
          """)
  void eachPolicyGivesItsValue(DuplicateKeys policy, String text, String json) throws IOException {
    assertThat(mapper(policy).readTree(text).toString()).isEqualTo(json.replace('\'', '"'));
  }

  @Test
  void failNamesBothLines() {
    assertThatThrownBy(
            () -> mapper(DuplicateKeys.FAIL).readTree("db {\n  port 1\n  host x\n  port 2\n}"))
        .isInstanceOf(ConflParseException.class)
        .hasMessage(
            "line 4, column 3: duplicate key port: it is set on line 2 and again on line 4; remove one of the two (at db.port)");
  }

  @Test
  void strictDetectionSeesLabelsToo() {
    assertThatThrownBy(
            () ->
                mapper(DuplicateKeys.LAST_WINS)
                    .reader()
                    .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .readTree("a x {}\na x {}"))
        .isInstanceOf(ConflParseException.class)
        .hasMessageContaining("duplicate key x: it is set on line 1 and again on line 2");
  }

  private static ObjectMapper mapper(DuplicateKeys policy) {
    return new ObjectMapper(ConflFactory.builder().duplicateKeys(policy).build());
  }
}
