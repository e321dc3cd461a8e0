package io.confl.syntax;

import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.SyntaxCode;
import java.io.IOException;
import java.util.List;

/** A fault in a config, as raised by the parts that work without Jackson. */
public class ConflException extends IOException implements ConflFailure {
  private static final long serialVersionUID = 2L;

  private final Problem[] problems;

  /** Creates an exception whose message is the diagnostic's text. */
  public ConflException(Diagnostic diagnostic) {
    this(List.of(SyntaxCode.INVALID.error(diagnostic)));
  }

  /** Creates an exception with a line for each error; there must be at least one. */
  public ConflException(List<Problem> problems) {
    super(Failures.message(problems));
    this.problems = problems.toArray(Problem[]::new);
  }

  @Override
  public Diagnostic diagnostic() {
    return problems[0].diagnostic();
  }

  @Override
  public List<Problem> problems() {
    return List.of(problems);
  }
}
