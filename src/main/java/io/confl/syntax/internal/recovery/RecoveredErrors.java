package io.confl.syntax.internal.recovery;

import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.FormatHints;
import io.confl.syntax.internal.input.Window;
import java.util.HashSet;
import java.util.Set;

/** Words the errors of brackets, and passes errors to the sink unless they follow from another. */
final class RecoveredErrors {
  private final Window in;
  private final Recoverable grammar;
  private final Set<Integer> faultyLines = new HashSet<>();
  private boolean silent;

  RecoveredErrors(Window in, Recoverable grammar) {
    this.in = in;
    this.grammar = grammar;
  }

  void silence(boolean on) {
    silent = on;
  }

  /**
   * Returns whether the text is so far from the dialect that further errors would only be noise.
   */
  boolean report(ConflException failure) throws ConflException {
    if (silent) {
      return false;
    }
    boolean first = faultyLines.isEmpty();
    faultyLines.add(failure.diagnostic().location().line());
    ConflException placed = Failures.withPath(failure, grammar.path());
    ConflException said =
        first ? FormatHints.explain(placed, in, grammar.suggestsDialects()) : placed;
    Problem problem = said.problems().get(0);
    in.options().problems().report(problem);
    return SyntaxCode.OTHER_FORMAT.matches(problem) && FormatHints.isFarOff(in);
  }

  /** A bracket on a line that has an error is likely to be a part of that mistake. */
  private boolean isNews(Mark bracket) {
    return !silent && !faultyLines.contains(bracket.line());
  }

  /** The line is the one before which the closer is missing, or 0 at the end of the text. */
  void unclosed(Mark opener, int line) throws ConflException {
    if (isNews(opener)) {
      String where = line > opener.line() ? " before line " + line : "";
      report(
          SyntaxCode.UNCLOSED_BRACKET,
          opener,
          "the " + (char) opener.symbol() + " here is never closed",
          "add its " + closerOf(opener) + where);
    }
  }

  void stray(Mark closer) throws ConflException {
    if (isNews(closer)) {
      report(
          SyntaxCode.UNMATCHED_BRACKET,
          closer,
          "this " + (char) closer.symbol() + " closes nothing",
          "delete it, or quote the value that it belongs to");
    }
  }

  void mistyped(Mark closer, Mark opener) throws ConflException {
    if (isNews(closer) && isNews(opener)) {
      report(
          SyntaxCode.UNMATCHED_BRACKET,
          closer,
          "this %c cannot close the %c on line %s"
              .formatted(closer.symbol(), opener.symbol(), opener.line()),
          "write " + closerOf(opener));
    }
  }

  void afterRoot(Mark item) throws ConflException {
    report(
        SyntaxCode.TEXT_AFTER_VALUE,
        item,
        "there is text after the root value",
        "move it inside the braces, or drop the outer braces");
  }

  void unopened(Mark item, Mark closer) throws ConflException {
    char opener = closer.isOfArray() ? '[' : '{';
    report(
        SyntaxCode.UNMATCHED_BRACKET,
        item,
        "a %c is missing here for the %c on line %s"
            .formatted(opener, closer.symbol(), closer.line()),
        "add it, or delete that " + (char) closer.symbol());
  }

  private static char closerOf(Mark opener) {
    return opener.isOfArray() ? ']' : '}';
  }

  private void report(SyntaxCode code, Mark at, String cause, String hint) throws ConflException {
    report(in.failure(code, at.index(), cause, hint));
  }
}
