package io.confl.syntax.internal.tree;

import org.jspecify.annotations.Nullable;

/** A value that was read, and the rule for its repeated keys. */
public final class Tree {
  private final Node root;
  private final Repeats repeats;
  private final @Nullable Tape borrowed;

  Tree(Node root, Repeats repeats, @Nullable Tape borrowed) {
    this.root = root;
    this.repeats = repeats;
    this.borrowed = borrowed;
  }

  public static Tree of(Node root, Repeats repeats) {
    return new Tree(root, repeats, null);
  }

  public Node root() {
    return root;
  }

  public Repeats repeats() {
    return repeats;
  }

  /** Makes the nodes of a lazy tree outlive {@link #release}, and safe to share between threads. */
  public void keep() {
    if (borrowed != null) {
      borrowed.keep();
    }
  }

  /** Gives a lazy tree's text back to its reader. Unless they were kept, its nodes are dead. */
  public void release() {
    if (borrowed != null) {
      borrowed.release();
    }
  }
}
