package io.confl.jackson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import io.confl.jackson.internal.ConflLocation;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.SyntaxCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A config that cannot be read. The message is the diagnostic's text. */
public final class ConflParseException extends JsonParseException implements ConflFailure {
  private static final long serialVersionUID = 2L;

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
  public Diagnostic diagnostic() {
    return problems[0].diagnostic();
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
