package io.confl.syntax;

import java.util.List;

/** What the exceptions for a faulty config share, whichever class they extend. */
public interface ConflFailure {
  /** Returns every error that was found, with its code and its end. There is at least one. */
  List<Problem> problems();

  /**
   * Returns the place, the key path, the cause and the hint of the error that the message opens
   * with.
   */
  default Diagnostic diagnostic() {
    return problems().get(0).diagnostic();
  }

  /** Returns the place, the key path, the cause and the hint of every error. */
  default List<Diagnostic> diagnostics() {
    return problems().stream().map(Problem::diagnostic).toList();
  }
}
