package io.confl.jackson3;

import io.confl.jackson3.internal.ConflLocation;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.SyntaxCode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.StreamReadException;

/** A config that cannot be read. The message is the diagnostic's text. */
public final class ConflParseException extends StreamReadException implements ConflFailure {
  private static final long serialVersionUID = 1L;

  private final Problem[] problems;

  /** Creates an exception at the diagnostic's place. */
  public ConflParseException(@Nullable JsonParser parser, Diagnostic diagnostic) {
    this(parser, List.of(SyntaxCode.INVALID.error(diagnostic)));
  }

  /** Creates an exception at the first error's place, with a line for each. */
  public ConflParseException(@Nullable JsonParser parser, List<Problem> problems) {
    super(parser, Failures.message(problems), new ConflLocation(problems.get(0).location()));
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
