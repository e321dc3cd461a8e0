package io.confl.jackson.bind.internal;

import org.jspecify.annotations.Nullable;

/**
 * Links a read to those that a user's deserializer starts during it, as by {@code
 * getCodec().treeToValue}. They share neither parser nor context, only the thread.
 */
final class InnerReads {
  private static final ThreadLocal<@Nullable InnerReads> OPEN = new ThreadLocal<>();

  private final Binding outer;
  private final @Nullable InnerReads before = OPEN.get();
  private boolean closed;

  /** Takes the reads that start on this thread for inner ones, until {@link #close}. */
  InnerReads(Binding outer) {
    this.outer = outer;
    OPEN.set(this);
  }

  /** The read that a new one would be part of, if any. */
  static @Nullable Binding outer() {
    InnerReads open = OPEN.get();
    return open == null || open.closed ? null : open.outer;
  }

  void close() {
    closed = true;
    if (before == null || before.closed) {
      OPEN.remove();
    } else {
      OPEN.set(before);
    }
  }
}
