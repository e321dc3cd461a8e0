package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.document.internal.edit.NewMember;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewMemberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          CONFL | a = 1~# own~c = 3~   | b   | a | a = 1~# Why.~# b = null~~# own~c = 3~
          CONFL | a: 1~                | b   | a | a: 1~# Why.~# b: null~
          CONFL | a 1~                 | b   |   | # Why.~# b null~~a 1~
          CONFL | ''                   | b   |   | # Why.~# b = null~
          CONFL | d {~  a = 1~}~       | d.b | a | d {~  a = 1~  # Why.~  # b = null~}~
          CONFL | d { a = 1 }~         | d.b | a | d {~  a = 1~  # Why.~  # b = null~}~
          CONFL | d { a 1; c 3 }~      | d.b | a | d {~  a 1;~  # Why.~  # b null~~  c 3~}~
          CONFL | d {}~                | d.b |   | d {~  # Why.~  # b = null~}~
          CONFL | a = 1~# B = mine~    | b   | a | a = 1~# B = mine~
          CONFL | a = 1~~# b is gone~  | b   | a | a = 1~# Why.~# b = null~~# b is gone~
          NGINX | a 1;~c 3;~           | b   | a | a 1;~# Why.~# b "";~~c 3;~
          """)
  void aCommentedOutMemberIsAddedOnce(
      Dialect dialect, String text, String path, String after, String expected) throws IOException {
    ConflDocument document =
        ConflDocument.builder().dialect(dialect).parse(text.replace('~', '\n'));
    for (int run = 0; run < 2; run++) {
      document.set(path, NewMember.commentedOut(NewMember.Neighbour.above(after), "Why."));
      assertThat(document.toString().replace('\n', '~')).isEqualTo(expected);
    }
  }
}
