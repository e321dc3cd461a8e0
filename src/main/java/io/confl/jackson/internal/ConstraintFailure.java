package io.confl.jackson.internal;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.confl.syntax.Diagnostic;

/** A config over a limit. The message is the diagnostic's text. */
public final class ConstraintFailure extends StreamConstraintsException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  public ConstraintFailure(Diagnostic diagnostic) {
    super(diagnostic.toString(), new ConflLocation(diagnostic.location()));
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  @Override
  public String getMessage() {
    return getOriginalMessage();
  }
}
