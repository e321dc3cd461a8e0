package io.confl.jackson3;

import io.confl.syntax.Location;
import tools.jackson.core.type.TypeReference;

/**
 * A part of a config that is bound later, when its type is known. Declare a property of this type.
 *
 * <p>It may be bound any number of times, from any thread once the read has returned. Failures name
 * the original lines. If it came from {@code decode}, its keys stand in {@link
 * Decoded#unknownKeys()} until it is bound, and from then on those that the last type did not know;
 * if it came from {@code readValue}, unknown keys fail as they do there.
 *
 * <p>Not meant to be implemented elsewhere.
 */
public interface Primitive {
  /** Binds the value with the settings of the read that made it. */
  <T> T as(Class<T> type);

  /** Binds the value to a generic type. */
  <T> T as(TypeReference<T> type);

  /** Returns the way to the value, such as {@code plugins[1].options}. */
  String path();

  /** Returns where the value starts. */
  Location location();
}
