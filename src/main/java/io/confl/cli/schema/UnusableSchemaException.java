package io.confl.cli.schema;

import org.jspecify.annotations.Nullable;

/** Says why a schema cannot be used. It never quotes a file, as a config may name any file. */
final class UnusableSchemaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String hint;

  UnusableSchemaException(String reason, String hint) {
    super(reason, null, false, false);
    this.hint = hint;
  }

  /** The validator wraps what a loader throws, and its own words may quote the file. */
  static UnusableSchemaException of(@Nullable Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnusableSchemaException own) {
        return own;
      } else if (cause instanceof StackOverflowError) {
        return new UnusableSchemaException(
            "it recurses without end",
            "look for a circle of $ref, or a pattern with a repeated group");
      }
    }
    return new UnusableSchemaException("a $ref leads nowhere, or a keyword has a wrong value", "");
  }
}
