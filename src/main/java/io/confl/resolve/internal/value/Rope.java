package io.confl.resolve.internal.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Pieces that are joined only when they are read. A recursion that appends stays linear, and one
 * that doubles is refused by its size before any memory is spent.
 */
final class Rope<P> {
  final int size;
  private @Nullable P whole;
  private @Nullable Rope<P> left;
  private @Nullable Rope<P> right;

  Rope(P whole, int size) {
    this.whole = whole;
    this.size = size;
  }

  private Rope(Rope<P> left, Rope<P> right) {
    this.left = left;
    this.right = right;
    size = left.size + right.size;
  }

  Rope<P> append(Rope<P> other) {
    return size == 0 ? other : other.size == 0 ? this : new Rope<>(this, other);
  }

  /** Null until the pieces have been joined. */
  @Nullable P whole() {
    return whole;
  }

  P joined(P all) {
    whole = all;
    left = null;
    right = null;
    return all;
  }

  /** Returns how many pieces there were. */
  int forEachPiece(Consumer<P> action) {
    int count = 0;
    Deque<Rope<P>> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Rope<P> next = pending.pop();
      if (next.whole != null) {
        action.accept(next.whole);
        count++;
      } else {
        pending.push(Objects.requireNonNull(next.right));
        pending.push(Objects.requireNonNull(next.left));
      }
    }
    return count;
  }
}
