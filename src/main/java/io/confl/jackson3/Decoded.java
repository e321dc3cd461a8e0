package io.confl.jackson3;

import io.confl.jackson.bind.DecodeReport;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/**
 * A bound value and its report, from which further values can be bound by their paths.
 *
 * <p>Safe to share between threads. Not meant to be implemented elsewhere.
 *
 * @param <T> the value's type
 */
public interface Decoded<T> extends DecodeReport<T> {
  /**
   * Returns the value at a path as maps, lists, strings, numbers and booleans.
   *
   * @throws ConflBindException if it is not defined
   * @throws IllegalArgumentException if the text is neither a key nor a path
   */
  default @Nullable Object get(String path) {
    return get(path, Object.class);
  }

  /**
   * Binds the value at a path, passing over keys that the type does not know.
   *
   * @throws ConflBindException if it is not defined or does not fit
   * @throws IllegalArgumentException if the text is neither a key nor a path
   */
  <V> V get(String path, Class<V> type);

  /** Binds the value at a path to a generic type; see {@link #get(String, Class)}. */
  <V> V get(String path, TypeReference<V> type);

  /** Binds the value at a path, or returns the default if it is not defined. */
  <V> @Nullable V get(String path, Class<V> type, @Nullable V defaultValue);
}
