package io.confl.syntax.internal.tree;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SyntaxCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the repeats that are suspect while no target is known: a value twice in one block of one
 * file. Repeated blocks and {@code include} lines are how the format is written, and pass.
 */
public final class RepeatedValues {
  private record Visit(Node value, KeyPath path) {}

  private RepeatedValues() {}

  /** A warning for each member that replaces the one before it, unless they bind to a list. */
  public static Map<Node, Problem> in(Node root) {
    Map<Node, Problem> warnings = new LinkedHashMap<>();
    Deque<Visit> unvisited = new ArrayDeque<>(List.of(new Visit(root, KeyPath.ROOT)));
    while (!unvisited.isEmpty()) {
      Visit at = unvisited.remove();
      Map<String, Node> seen = new HashMap<>();
      int index = 0;
      for (Node child : at.value.children()) {
        KeyPath.Step step =
            at.value.isBlock() ? new KeyPath.Key(child.key()) : new KeyPath.Index(index++);
        Node earlier = at.value.isBlock() ? seen.put(child.key(), child) : null;
        if (earlier != null && isSuspect(earlier, child)) {
          warnings.put(child, warning(at.path.then(step), earlier, child));
        }
        if (!child.isScalar()) {
          unvisited.add(new Visit(child, at.path.then(step)));
        }
      }
    }
    return warnings;
  }

  /** A null clears what came before it, which is all that it can be there for. */
  private static boolean isSuspect(Node earlier, Node later) {
    return !(earlier.isBlock() && later.isBlock())
        && earlier.type() != Event.NULL
        && later.type() != Event.NULL
        && !(later.isDirective() && later.key().matches("include\\??"))
        && Objects.equals(earlier.keyLocation().file(), later.keyLocation().file());
  }

  private static Problem warning(KeyPath path, Node earlier, Node later) {
    return SyntaxCode.DUPLICATE_KEY.warning(
        new Diagnostic(
            later.keyLocation(),
            path.abbreviated(),
            "duplicate key, which replaces the one at " + earlier.keyLocation(),
            "remove one of the two, or write a list as [a, b]"),
        later.keyEnd());
  }
}
