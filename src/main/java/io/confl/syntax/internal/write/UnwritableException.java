package io.confl.syntax.internal.write;

import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A value that the syntax cannot express. The message has the cause and the hint, never the value.
 */
public final class UnwritableException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable KeyPath path;

  /** For the value that is being written. */
  public UnwritableException(String message) {
    this(message, null);
  }

  public UnwritableException(String message, @Nullable KeyPath path) {
    super(message);
    this.path = path;
  }

  public static UnwritableException unpaired() {
    return new UnwritableException(
        "the text holds half a surrogate pair, which no encoding has; hint it");
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The value's path, if it is not the one that is being written. */
  public @Nullable KeyPath path() {
    return path;
  }
}
