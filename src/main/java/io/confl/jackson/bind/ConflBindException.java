package io.confl.jackson.bind;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.Wording;
import io.confl.jackson.internal.ConflLocation;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A config that does not fit its type: a wrong value, a missing key, a refusing constructor. */
public final class ConflBindException extends MismatchedInputException implements ConflFailure {
  private static final long serialVersionUID = 2L;

  private final Diagnostic diagnostic;
  private final Problem[] problems;
  private final UnknownKey[] unknownKeys;

  /** The superclass takes no cause. */
  private final @Nullable Throwable reason;

  /** Creates an exception whose message is the diagnostic's text. */
  public ConflBindException(Diagnostic diagnostic) {
    this(diagnostic, List.of(), null);
  }

  /** Creates an exception whose message is the diagnostic, then a line for each unknown key. */
  public ConflBindException(
      Diagnostic diagnostic, List<UnknownKey> unknownKeys, @Nullable Throwable cause) {
    this(
        BindCode.WRONG_VALUE.error(diagnostic),
        Wording.withUnknownKeys(BindCode.WRONG_VALUE.error(diagnostic), unknownKeys),
        unknownKeys,
        null,
        cause);
  }

  /**
   * Creates an exception with a line for each problem.
   *
   * @param first the problem that the message opens with
   * @param problems all of them, the unknown keys too
   * @param targetType the type that the first was to be read as
   */
  public ConflBindException(
      Problem first,
      List<Problem> problems,
      List<UnknownKey> unknownKeys,
      @Nullable Class<?> targetType,
      @Nullable Throwable cause) {
    super(null, Wording.message(first, problems), new ConflLocation(first.location()));
    _targetType = targetType;
    diagnostic = first.diagnostic();
    reason = cause;
    this.problems = problems.toArray(Problem[]::new);
    this.unknownKeys = unknownKeys.toArray(UnknownKey[]::new);
  }

  /** Returns every error and unknown key in the order of the file, up to a hundred. */
  @Override
  public List<Problem> problems() {
    return List.of(problems);
  }

  /** Returns the place, the key path, the cause and the hint of the first error. */
  @Override
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Returns the unknown keys; a typo is often the cause of an error. */
  public List<UnknownKey> unknownKeys() {
    return List.of(unknownKeys);
  }

  @Override
  public synchronized @Nullable Throwable getCause() {
    return reason;
  }

  @Override
  public String getMessage() {
    return getOriginalMessage();
  }

  @Override
  public String getLocalizedMessage() {
    return getMessage();
  }
}
