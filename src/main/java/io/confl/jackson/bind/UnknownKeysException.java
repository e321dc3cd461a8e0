package io.confl.jackson.bind;

import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.confl.jackson.internal.ConflLocation;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Lists every unknown key of one read. What it inherits describes the first of them. */
public final class UnknownKeysException extends UnrecognizedPropertyException {
  private static final long serialVersionUID = 1L;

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
    super(
        null,
        unknownKeys.stream().map(UnknownKey::toString).collect(Collectors.joining("\n")),
        new ConflLocation(unknownKeys.get(0).location()),
        owner,
        firstKey,
        List.<Object>copyOf(knownKeys));
    this.unknownKeys = unknownKeys.toArray(UnknownKey[]::new);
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
