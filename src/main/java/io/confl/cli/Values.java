package io.confl.cli;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;

/** Walks a tree in which no key repeats. */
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
    int index = 0;
    for (Node child : value.children()) {
      if (value.isBlock()) {
        walk(child, path.key(child.key()), child.keyLocation(), visitor);
      } else {
        walk(child, path.index(index++), child.location(), visitor);
      }
    }
  }

  /** A scalar for a script: a number as typed, and a boolean in one spelling. */
  static String text(Node scalar) {
    return switch (scalar.type()) {
      case TRUE -> "true";
      case FALSE -> "false";
      case NULL -> "null";
      default -> scalar.text();
    };
  }
}
