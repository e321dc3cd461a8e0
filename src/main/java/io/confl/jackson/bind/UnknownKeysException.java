package io.confl.jackson.bind;

import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.confl.bind.internal.Wording;
import io.confl.jackson.internal.ConflLocation;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Problem;
import java.util.Collection;
import java.util.List;

/** Lists every unknown key of one read. What it inherits describes the first of them. */
public final class UnknownKeysException extends UnrecognizedPropertyException
    implements ConflFailure {
  private static final long serialVersionUID = 2L;

  private final Problem[] problems;
  private final UnknownKey[] unknownKeys;

  /**
   * Creates an exception with a line for each key.
   *
   * @param unknownKeys at least one key
   * @param owner the type that lacks the first key
   * @param firstKey that key, without its path
   * @param knownKeys the keys that the type has
   */
  public UnknownKeysException(
      List<UnknownKey> unknownKeys, Class<?> owner, String firstKey, Collection<String> knownKeys) {
    this(Wording.withUnknownKeys(null, unknownKeys), unknownKeys, owner, firstKey, knownKeys);
  }

  /** Creates an exception with a line for each problem, which are those of the first keys. */
  public UnknownKeysException(
      List<Problem> problems,
      List<UnknownKey> unknownKeys,
      Class<?> owner,
      String firstKey,
      Collection<String> knownKeys) {
    super(
        null,
        Wording.message(problems.get(0), problems),
        new ConflLocation(unknownKeys.get(0).location()),
        owner,
        firstKey,
        List.<Object>copyOf(knownKeys));
    this.problems = problems.toArray(Problem[]::new);
    this.unknownKeys = unknownKeys.toArray(UnknownKey[]::new);
  }

  /** Returns an error for each of the first hundred keys. */
  @Override
  public List<Problem> problems() {
    return List.of(problems);
  }

  /** Returns the keys in document order. */
  public List<UnknownKey> unknownKeys() {
    return List.of(unknownKeys);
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
