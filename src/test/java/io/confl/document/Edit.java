package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.testing.Corpus;
import java.io.IOException;
import org.junit.jupiter.api.DynamicTest;

/** One line of a table of edits: the text before, the edit, and the text after. */
final class Edit {
  private Edit() {}

  static DynamicTest confl(String before, ConflDocument.Edits edit, String after) {
    return of(Dialect.CONFL, before, edit, after);
  }

  static DynamicTest nginx(String before, ConflDocument.Edits edit, String after) {
    return of(Dialect.NGINX, before, edit, after);
  }

  static DynamicTest ucl(String before, ConflDocument.Edits edit, String after) {
    return of(Dialect.UCL, before, edit, after);
  }

  private static DynamicTest of(
      Dialect dialect, String before, ConflDocument.Edits edit, String after) {
    return DynamicTest.dynamicTest(
        before.replace("\n", "\\n") + " -> " + after.replace("\n", "\\n"),
        () -> check(Documents.parse(dialect, before), edit, after));
  }

  private static void check(ConflDocument document, ConflDocument.Edits edit, String after)
      throws IOException {
    edit.applyTo(document);
    assertThat(document).hasToString(after);
    Corpus.assertSameValue(
        Documents.tree(document.get("")),
        Documents.tree(Documents.parse(document.dialect(), after).get("")));
  }
}
