package io.confl.syntax.internal.input;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.guess.Formats;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** After a failure, guesses whether the file is in another format. It never decides a value. */
public final class FormatHints {
  private static final int REACH = 4096;

  private FormatHints() {}

  /**
   * Gives a failure another code and says so if the text near it looks like another format.
   *
   * @param suggestDialects whether nginx and UCL count as other formats
   */
  public static ConflException explain(ConflException failure, Window in, boolean suggestDialects) {
    if (failure instanceof LimitException || failure.problems().size() > 1) {
      return failure;
    }
    Formats.Guess guess = guess(in, suggestDialects);
    Problem old = failure.problems().get(0);
    if (guess == null || guess.code().matches(old) || SyntaxCode.BAD_ENCODING.matches(old)) {
      return failure;
    }
    // What was said so far joins the cause, as a way in may swap the hint.
    String cause = old.hint().isEmpty() ? old.cause() : old.cause() + "; " + old.hint();
    Diagnostic said = new Diagnostic(old.location(), old.path(), cause, hint(guess));
    return new ConflException(List.of(guess.code().error(said, old.end())));
  }

  /** Whether the text looks like a format in which hardly a line would read. */
  public static boolean isFarOff(Window in) {
    Formats.Guess guess = guess(in, false);
    return guess != null && List.of("XML", "YAML").contains(guess.name());
  }

  private static Formats.@Nullable Guess guess(Window in, boolean suggestDialects) {
    String text = in.recentText(REACH);
    boolean whole = text.getBytes(StandardCharsets.UTF_8).length < REACH;
    return Formats.guess(text, whole, suggestDialects);
  }

  private static String hint(Formats.Guess guess) {
    String name = guess.name();
    return guess.code() == SyntaxCode.OTHER_FORMAT
        ? "this looks like " + name + ", which needs its own parser"
        : "this looks like %s: read it with builder().dialect(Dialect.%s) or --from %s"
            .formatted(name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
  }
}
