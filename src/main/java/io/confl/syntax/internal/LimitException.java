package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import java.util.List;

/** A config that may be well formed but is over a limit. */
public final class LimitException extends ConflException {
  private static final long serialVersionUID = 1L;

  public LimitException(Diagnostic diagnostic) {
    this(SyntaxCode.LIMIT_EXCEEDED.error(diagnostic));
  }

  public LimitException(Problem problem) {
    super(List.of(problem));
  }
}
