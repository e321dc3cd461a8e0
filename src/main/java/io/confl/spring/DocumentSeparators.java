package io.confl.spring;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SpanSource.TriviaListener;
import io.confl.syntax.internal.input.Window;
import java.util.Set;

/**
 * Watches for the {@code #---} that splits a properties file into documents. Here it is a comment,
 * so a profile's condition below it would silently switch the whole file on or off.
 */
final class DocumentSeparators implements TriviaListener {
  private static final String SEPARATOR = "#---";
  private static final String CONDITION = "spring.config.activate.";

  private final Window in;
  private int first = -1;

  /** Makes the window keep its bytes, so that an offset is an index. */
  DocumentSeparators(Window in) {
    this.in = in.keepAll();
  }

  @Override
  public void trivia(Trivia kind, long start, long end) {
    if (first < 0
        && kind == Trivia.LINE_COMMENT
        && in.text((int) start, (int) end).stripTrailing().equals(SEPARATOR)) {
      first = (int) start;
    }
  }

  void check(Set<String> properties) throws ConflException {
    if (first >= 0 && properties.stream().anyMatch(name -> name.startsWith(CONDITION))) {
      throw in.failure(
          first,
          "a #--- starts no new document, so spring.config.activate would apply to the whole file",
          "move each profile to its own application-{profile}.confl, or delete the comment");
    }
  }
}
