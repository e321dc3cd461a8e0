package io.confl.resolve.internal.value;

import io.confl.syntax.ConflException;
import java.io.IOException;
import java.util.Iterator;

/**
 * A description of work that gives a result. The {@link Machine} runs it with a stack on the heap,
 * so code that recurses through {@link #later} and {@link #then} never deepens the Java stack.
 */
public interface Step<T> {
  /** Work that starts only when the machine reaches it. */
  @FunctionalInterface
  interface Later<T> extends Step<T> {
    Step<T> start() throws IOException;
  }

  /** What follows a result. */
  @FunctionalInterface
  interface Next<A, T> {
    Step<T> apply(A result) throws IOException;
  }

  /** A result. */
  record Done<T>(T result) implements Step<T> {}

  /** One step after another. */
  record Then<A, T>(Step<A> first, Next<A, T> next) implements Step<T> {}

  /** A step, and what to do instead if it fails. A limit that is hit still ends all work. */
  record Attempt<T>(Step<T> work, Next<ConflException, T> otherwise) implements Step<T> {}

  static <T> Step<T> done(T result) {
    return new Done<>(result);
  }

  static <T> Step<T> later(Later<T> work) {
    return work;
  }

  /** Runs an action for each item in turn, and then the rest. */
  static <E, A, T> Step<T> each(Iterator<E> items, Next<E, A> action, Later<T> rest) {
    return later(
        () ->
            items.hasNext()
                ? action.apply(items.next()).then(unused -> each(items, action, rest))
                : rest);
  }

  default <U> Step<U> then(Next<T, U> next) {
    return new Then<>(this, next);
  }
}
