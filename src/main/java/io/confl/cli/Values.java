package io.confl.cli;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks and searches a tree in which no key repeats. */
final class Values {
  /** Hears of a value, with the place of its key or, in an array, its own. */
  interface Visitor {
    void visit(KeyPath path, Node value, Location at) throws ConflException;
  }

  private Values() {}

  /** Visits a value and then all below it, in order. */
  static void walk(Node root, KeyPath path, Visitor visitor) throws ConflException {
    walk(root, path, root.location(), visitor);
  }

  private static void walk(Node value, KeyPath path, Location at, Visitor visitor)
      throws ConflException {
    visitor.visit(path, value, at);
    if (value instanceof Node.Block block) {
      for (Node.Member member : block.members()) {
        walk(member.value(), path.key(member.key()), member.location(), visitor);
      }
    } else if (value instanceof Node.Array array) {
      int index = 0;
      for (Node element : array.elements()) {
        walk(element, path.index(index++), element.location(), visitor);
      }
    }
  }

  static @Nullable Node child(Node parent, KeyPath.Step step) {
    if (parent instanceof Node.Block block && step instanceof KeyPath.Key key) {
      return block.members().stream()
          .filter(member -> member.key().equals(key.name()))
          .map(Node.Member::value)
          .findFirst()
          .orElse(null);
    } else if (parent instanceof Node.Array array && step instanceof KeyPath.Index at) {
      List<Node> elements = array.elements();
      int index = at.index() < 0 ? elements.size() + at.index() : at.index();
      return index >= 0 && index < elements.size() ? elements.get(index) : null;
    }
    return null;
  }

  /** A scalar for a script: a number as typed, and a boolean in one spelling. */
  static String text(Node.Scalar scalar) {
    return switch (scalar.type()) {
      case TRUE -> "true";
      case FALSE -> "false";
      case NULL -> "null";
      default -> scalar.text();
    };
  }
}
