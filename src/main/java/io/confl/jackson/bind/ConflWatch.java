package io.confl.jackson.bind;

import io.confl.syntax.Problem;
import java.util.List;

/**
 * A config that is loaded again when its files change. Safe to share between threads, and not meant
 * to be implemented elsewhere.
 *
 * @param <T> the value's type
 */
public interface ConflWatch<T> extends AutoCloseable {
  /**
   * Hears of each change, on the watch's own thread.
   *
   * @param <T> the value's type
   */
  @FunctionalInterface
  interface Listener<T> {
    /** Takes the new value. It is not called for the first one. */
    void changed(T value);

    /** Takes the errors of an edit that left the value as it was. By default they are logged. */
    default void failed(List<Problem> errors) {
      System.Logger log = System.getLogger(ConflWatch.class.getName());
      errors.forEach(error -> log.log(System.Logger.Level.WARNING, error.toString()));
    }
  }

  /** Returns the last value that loaded without an error. */
  T value();

  /** Returns the errors that the files have now; empty if the value is theirs. */
  List<Problem> errors();

  /** Stops watching, and waits for the thread to end unless a listener calls this. */
  @Override
  void close();
}
