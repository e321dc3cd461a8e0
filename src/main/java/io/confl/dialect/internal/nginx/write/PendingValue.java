package io.confl.dialect.internal.nginx.write;

import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.write.UnwritableException;
import io.confl.syntax.internal.write.WriteCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that waits for its siblings, as they decide together what directives they make. */
final class PendingValue {
  enum Kind {
    BLOCK,
    ARRAY,
    TEXT,
    RAW,
    TRUE,
    FALSE
  }

  /** Makes the text of an item. */
  interface Speller {
    String text() throws UnwritableException;
  }

  final Kind kind;
  final String text;
  final @Nullable PendingValue parent;

  /** Empty in an array. */
  final String key;

  final List<String> comments;
  final List<PendingValue> children;

  /** The comments after the last child. */
  List<String> closingComments = List.of();

  /** The arguments of a member that is exactly one directive. */
  @Nullable List<String> arguments;

  private final int index;

  PendingValue(
      Kind kind, String text, @Nullable PendingValue parent, String key, List<String> comments) {
    this.kind = kind;
    this.text = text;
    this.parent = parent;
    this.key = key;
    this.comments = comments;
    children = isScalar() ? List.of() : new ArrayList<>();
    index = parent == null ? 0 : parent.children.size();
  }

  boolean isScalar() {
    return kind != Kind.BLOCK && kind != Kind.ARRAY;
  }

  /** Whether this is a block, or an array of nothing else. */
  boolean isBlocks() {
    return kind == Kind.BLOCK
        || (kind == Kind.ARRAY && children.stream().allMatch(child -> child.kind == Kind.BLOCK));
  }

  /** The elements of an array; of anything else, itself. */
  List<PendingValue> spread() {
    return kind == Kind.ARRAY ? children : List.of(this);
  }

  /** Gives a failure this item's path. */
  String spell(Speller speller) throws UnwritableException {
    try {
      return speller.text();
    } catch (UnwritableException e) {
      throw refuse(e.reason(), e.hint());
    }
  }

  UnwritableException refuse(String reason, String hint) {
    Deque<KeyPath.Step> steps = new ArrayDeque<>();
    for (PendingValue item = this; item.parent != null; item = item.parent) {
      steps.push(
          item.parent.kind == Kind.ARRAY
              ? new KeyPath.Index(item.index)
              : new KeyPath.Key(item.key));
    }
    return new UnwritableException(
        WriteCode.UNWRITABLE_VALUE, reason, hint, new KeyPath(List.copyOf(steps)));
  }
}
