package io.confl.jackson.bind;

import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bound value, and what its document held: the part of {@code Decoded} that both Jacksons share.
 *
 * <p>A <em>path</em> is first tried as one literal key, then read as {@code a.b[1]}, {@code a[-1]}
 * or {@code a."x.y"}. A key is found by its spelling in the document and by the name of the
 * property that took it. Methods with several arguments take one path, or else a key for each
 * level.
 *
 * <p>Safe to share between threads. Not meant to be implemented elsewhere.
 *
 * @param <T> the value's type
 */
public interface DecodeReport<T> {
  /** Returns the bound value. */
  T value();

  /** Returns the keys that no property took, in document order; see also {@code Primitive}. */
  List<UnknownKey> unknownKeys();

  /** Returns the occurrences of repeated keys that lost to a later one while binding. */
  List<OverriddenKey> overriddenKeys();

  /**
   * Returns the places that read in a way that their writer may not have meant, in document order.
   */
  default List<Problem> warnings() {
    return List.of();
  }

  /**
   * Returns a line for each key that counts: its value, its place and what it overrode. Values from
   * the environment or from secrets, and those of {@link ConflSecret} properties, are masked.
   */
  default String explain() {
    throw new UnsupportedOperationException("only this module's own results can be explained");
  }

  /** Returns the path of every key, in document order, a block before its members. */
  List<String> keys();

  /** Returns whether the document sets this key, be it to null. */
  boolean isDefined(String... path);

  /** Returns the type of a key's value in the document, or null if it is not defined. */
  @Nullable ValueType type(String... path);

  /** Returns where a key or an element starts, or null if it is not defined. */
  @Nullable Location location(String... path);
}
