package io.confl.jackson.internal;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import java.util.List;

/** A config over a limit. The message is the diagnostic's text. */
public final class ConstraintFailure extends StreamConstraintsException implements ConflFailure {
  private static final long serialVersionUID = 2L;

  private final Problem[] problems;

  ConstraintFailure(List<Problem> problems) {
    super(Failures.message(problems), new ConflLocation(problems.get(0).location()));
    this.problems = problems.toArray(Problem[]::new);
  }

  @Override
  public List<Problem> problems() {
    return List.of(problems);
  }

  @Override
  public String getMessage() {
    return getOriginalMessage();
  }
}
