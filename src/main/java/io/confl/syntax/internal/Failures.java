package io.confl.syntax.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Amends failures on their way up as more becomes known. */
public final class Failures {
  private Failures() {}

  /** Adds the key path, unless the failure has one. */
  public static ConflException withPath(ConflException failure, KeyPath path) {
    Diagnostic old = failure.diagnostic();
    return old.path().isEmpty() && failure.problems().size() == 1
        ? replace(
            failure, new Diagnostic(old.location(), path.abbreviated(), old.cause(), old.hint()))
        : failure;
  }

  /** Adds a remark after the hint. */
  public static ConflException withRemark(ConflException failure, String remark) {
    Diagnostic old = failure.diagnostic();
    String hint = old.hint().isEmpty() ? remark : old.hint() + "; " + remark;
    return replace(failure, new Diagnostic(old.location(), old.path(), old.cause(), hint));
  }

  /** Swaps the hint, for a way in that spells the setting which it names differently. */
  public static Problem withHint(Problem problem, String hint) {
    Diagnostic said = new Diagnostic(problem.location(), problem.path(), problem.cause(), hint);
    return new Problem(problem.code(), problem.severity(), said, problem.end());
  }

  /** Gives each problem of a failure the hint that a function picks by its code. */
  public static ConflException withHints(ConflException failure, Function<Problem, String> hints) {
    return like(
        failure, failure.problems().stream().map(p -> withHint(p, hints.apply(p))).toList());
  }

  private static ConflException replace(ConflException failure, Diagnostic diagnostic) {
    List<Problem> problems = new ArrayList<>(failure.problems());
    Problem old = problems.get(0);
    problems.set(0, new Problem(old.code(), old.severity(), diagnostic, old.end()));
    return like(failure, problems);
  }

  private static ConflException like(ConflException failure, List<Problem> problems) {
    return failure instanceof LimitException
        ? new LimitException(problems.get(0))
        : new ConflException(problems);
  }

  /** The place after a text that starts at a place and holds no line end. */
  public static Location past(Location start, String text) {
    return new Location(
        start.file(),
        start.line(),
        start.column() + text.length(),
        start.byteOffset() < 0 ? -1 : start.byteOffset() + text.getBytes(UTF_8).length,
        start.charOffset() < 0 ? -1 : start.charOffset() + text.length(),
        null);
  }

  /** The problem as a strict read reports it. */
  public static Problem asError(Problem problem) {
    return new Problem(problem.code(), Problem.Severity.ERROR, problem.diagnostic(), problem.end());
  }

  /** A line for each problem. */
  public static String message(List<Problem> problems) {
    return String.join("\n", problems.stream().map(Problem::toString).toList());
  }
}
