package io.confl.syntax;

import java.io.IOException;

/** A fault in a config, as raised by the parts that work without Jackson. */
public class ConflException extends IOException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  /** Creates an exception whose message is the diagnostic's text. */
  public ConflException(Diagnostic diagnostic) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
  }

  /** Returns the place, the cause and the mend. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
