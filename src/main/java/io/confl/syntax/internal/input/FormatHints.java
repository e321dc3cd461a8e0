package io.confl.syntax.internal.input;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.input.guess.Formats;
import java.nio.charset.StandardCharsets;

/** After a failure, guesses whether the file is in another format. It never decides a value. */
public final class FormatHints {
  private static final int REACH = 4096;
  private static final String LOOKS_LIKE = "this looks like ";

  private FormatHints() {}

  /**
   * Adds a remark to a failure if the text near it looks like another format.
   *
   * @param suggestDialects whether nginx and UCL count as other formats
   */
  public static ConflException explain(ConflException failure, Window in, boolean suggestDialects) {
    if (failure instanceof LimitException || failure.diagnostic().hint().contains(LOOKS_LIKE)) {
      return failure;
    }
    String text = in.recentText(REACH);
    boolean whole = text.getBytes(StandardCharsets.UTF_8).length < REACH;
    String guess = Formats.guess(text, whole, suggestDialects);
    return guess == null ? failure : Failures.withRemark(failure, LOOKS_LIKE + guess);
  }
}
