package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A buffered value that remembers where it came from. Nodes may be shared, so none is changed. */
public sealed interface Node {
  Location location();

  /** A string, number, boolean or null, by its event. */
  record Scalar(Event type, String text, Quote quote, Location location) implements Node {}

  /**
   * An array.
   *
   * @param repeats whether the elements are the occurrences of a repeated key
   */
  record Array(List<Node> elements, boolean repeats, Location location, Location end)
      implements Node {}

  /**
   * A block; a key may repeat.
   *
   * @param base the reference in <code>${base} { }</code>, until a resolver has merged it
   */
  record Block(List<Member> members, @Nullable Scalar base, Location location, Location end)
      implements Node {}

  /**
   * A key, its place and its value.
   *
   * @param directive whether the key was bare and had no separator
   */
  record Member(String key, Location location, Node value, boolean directive) {}
}
