package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import org.jspecify.annotations.Nullable;

/** A value that was read, and the rule for its repeated keys. */
public final class Tree {
  private final Node root;
  private final Repeats repeats;
  private final @Nullable Tape borrowed;
  private MemberRanks ranks = MemberRanks.UNWANTED;

  Tree(Node root, Repeats repeats, @Nullable Tape borrowed) {
    this.root = root;
    this.repeats = repeats;
    this.borrowed = borrowed;
  }

  public static Tree of(Node root, Repeats repeats) {
    return new Tree(root, repeats, null);
  }

  static Tree takenFrom(TreeCursor cursor) throws ConflException {
    Tree tree = of(cursor.take(), cursor.repeats());
    tree.ranks = cursor.ranks();
    return tree;
  }

  public Node root() {
    return root;
  }

  public MemberRanks ranks() {
    return ranks;
  }

  public Repeats repeats() {
    return repeats;
  }

  /**
   * Copies what a lazy tree borrows, so that it outlives {@link #release} and threads may share it.
   */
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
