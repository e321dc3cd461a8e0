package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;

/** Makes failures, and amends them on their way up as more becomes known. */
public final class Failures {
  private Failures() {}

  /** The cause and the mend may name keys but never quote a value, which may be a secret. */
  public static ConflException at(Location location, String cause, String mend) {
    return new ConflException(new Diagnostic(location, "", cause, mend));
  }

  /** Adds the key path, unless the failure has one. */
  public static ConflException withPath(ConflException failure, KeyPath path) {
    Diagnostic old = failure.diagnostic();
    return old.path().isEmpty()
        ? replace(
            failure, new Diagnostic(old.location(), path.abbreviated(), old.cause(), old.mend()))
        : failure;
  }

  /** Adds a remark after the mend. */
  public static ConflException withRemark(ConflException failure, String remark) {
    Diagnostic old = failure.diagnostic();
    String mend = old.mend().isEmpty() ? remark : old.mend() + "; " + remark;
    return replace(failure, new Diagnostic(old.location(), old.path(), old.cause(), mend));
  }

  private static ConflException replace(ConflException failure, Diagnostic diagnostic) {
    return failure instanceof LimitException
        ? new LimitException(diagnostic)
        : new ConflException(diagnostic);
  }
}
