package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.SyntaxCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Warns of the repeats that lose a value. A later layer is there to replace values, and a null to
 * clear one, so neither is a surprise.
 */
public final class RepeatedValues {
  private record Visit(Node value, KeyPath path) {}

  private RepeatedValues() {}

  /**
   * Where no target is known: a warning for each value that stands twice in one block. Repeated
   * blocks and {@code include} lines are how the format is written, and pass.
   */
  public static Map<Node, Problem> in(Node root) {
    return find(
        new Visit(root, KeyPath.ROOT),
        Node::children,
        (earlier, later) -> !(earlier.isBlock() && later.isBlock()) && !isInclude(later));
  }

  /** Warns of all that is lost in a value that is read as a tree, a map of objects or JSON. */
  public static void warnUntyped(Node value, KeyPath path, Repeats repeats, ProblemSink sink)
      throws ConflException {
    if (sink.wantsWarnings() && !value.isScalar()) {
      for (Problem lost : find(new Visit(value, path), repeats::members, (a, b) -> true).values()) {
        sink.report(lost);
      }
    }
  }

  /** Warns of what one key has lost. A typed key may be set again in a block that merges. */
  public static void warn(
      Repeats.Outcome outcome, Repeats.Target target, KeyPath path, ProblemSink sink)
      throws ConflException {
    for (int i = 0; i < outcome.overridden() && sink.wantsWarnings(); i++) {
      Node earlier = outcome.occurrences().get(i);
      Node later = outcome.occurrences().get(i + 1);
      if (surprises(earlier, later)
          && (target == Repeats.Target.UNTYPED
              || (earlier.sharesBlock(later) && !Repeats.joins(target, earlier, later)))) {
        sink.report(
            SyntaxCode.DUPLICATE_KEY.warning(describe(path, earlier, later), later.keyEnd()));
      }
    }
  }

  private static Map<Node, Problem> find(
      Visit root, Function<Node, List<Node>> members, BiPredicate<Node, Node> counts) {
    Map<Node, Problem> warnings = new LinkedHashMap<>();
    Deque<Visit> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      Visit at = unvisited.remove();
      boolean inBlock = at.value.isBlock();
      Map<String, Node> seen = new HashMap<>();
      int index = 0;
      for (Node child : inBlock ? members.apply(at.value) : at.value.children()) {
        KeyPath.Step step = inBlock ? new KeyPath.Key(child.key()) : new KeyPath.Index(index++);
        Node earlier = inBlock ? seen.put(child.key(), child) : null;
        if (earlier != null && surprises(earlier, child) && counts.test(earlier, child)) {
          Diagnostic lost = describe(at.path.then(step), earlier, child);
          warnings.put(child, SyntaxCode.DUPLICATE_KEY.warning(lost, child.keyEnd()));
        }
        if (!child.isScalar()) {
          unvisited.add(new Visit(child, at.path.then(step)));
        }
      }
    }
    return warnings;
  }

  private static boolean surprises(Node earlier, Node later) {
    return earlier.sharesLayer(later) && earlier.type() != Event.NULL && later.type() != Event.NULL;
  }

  private static boolean isInclude(Node member) {
    return member.isDirective() && member.key().matches("include\\??");
  }

  private static Diagnostic describe(KeyPath path, Node earlier, Node later) {
    String hint = "remove one of the two, or write a list as [a, b]";
    if (isInclude(later)) {
      hint = "without a resolver, include is a key like any other";
    } else if (earlier.isBlock() && later.isBlock()) {
      hint = "to keep both blocks, read them as a list, or write a list as [{ }, { }]";
    }
    String cause = "duplicate key, which replaces the one at " + earlier.keyLocation();
    return new Diagnostic(later.keyLocation(), path.abbreviated(), cause, hint);
  }
}
