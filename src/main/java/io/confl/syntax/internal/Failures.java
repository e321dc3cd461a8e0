package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import java.util.List;

/** Makes failures, and amends them on their way up as more becomes known. */
public final class Failures {
  private Failures() {}

  /** The cause and the hint may name keys but never quote a value, which may be a secret. */
  public static ConflException at(Location location, String cause, String hint) {
    return new ConflException(new Diagnostic(location, "", cause, hint));
  }

  /** Adds the key path, unless the failure has one. */
  public static ConflException withPath(ConflException failure, KeyPath path) {
    Diagnostic old = failure.diagnostic();
    return old.path().isEmpty()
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

  private static ConflException replace(ConflException failure, Diagnostic diagnostic) {
    Problem old = failure.problems().get(0);
    return failure instanceof LimitException
        ? new LimitException(diagnostic)
        : new ConflException(
            List.of(new Problem(old.code(), old.severity(), diagnostic, old.end())));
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
