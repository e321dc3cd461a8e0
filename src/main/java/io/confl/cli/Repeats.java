package io.confl.cli;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps the last of each repeated key, and says what that drops or refuses it. */
final class Repeats {
  private final boolean refuses;
  private final Consumer<Diagnostic> warnings;
  private final List<KeyPath.Step> path = new ArrayList<>();

  Repeats(boolean refuses, Consumer<Diagnostic> warnings) {
    this.refuses = refuses;
    this.warnings = warnings;
  }

  /** Also holds the tree to the nesting limit, so that the commands may walk it by recursion. */
  Node settle(Node value) throws ConflException {
    if (value instanceof Node.Scalar) {
      return value;
    } else if (path.size() >= Limits.DEFAULT.depth()) {
      throw Limits.DEFAULT.tooDeep(value.location());
    }
    return value instanceof Node.Block block ? block(block) : array((Node.Array) value);
  }

  private Node array(Node.Array array) throws ConflException {
    List<Node> elements = new ArrayList<>();
    for (Node element : array.elements()) {
      path.add(new KeyPath.Index(elements.size()));
      elements.add(settle(element));
      path.remove(path.size() - 1);
    }
    return new Node.Array(elements, array.repeats(), array.location(), array.end());
  }

  private Node block(Node.Block block) throws ConflException {
    Map<String, Node.Member> members = new LinkedHashMap<>();
    for (Node.Member member : block.members()) {
      path.add(new KeyPath.Key(member.key()));
      Node.Member earlier = members.get(member.key());
      if (earlier != null) {
        report(earlier, member);
      }
      members.put(
          member.key(),
          new Node.Member(
              member.key(), member.location(), settle(member.value()), member.directive()));
      path.remove(path.size() - 1);
    }
    return new Node.Block(List.copyOf(members.values()), null, block.location(), block.end());
  }

  private void report(Node.Member earlier, Node.Member later) throws ConflException {
    Diagnostic repeat =
        new Diagnostic(
            later.location(),
            new KeyPath(path).abbreviated(),
            "duplicate key, which replaces the one at " + earlier.location(),
            "remove one of the two, or choose --duplicates last, collect or merge");
    if (refuses) {
      throw new ConflException(repeat);
    }
    warnings.accept(repeat);
  }
}
