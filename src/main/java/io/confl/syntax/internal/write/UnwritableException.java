package io.confl.syntax.internal.write;

import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemCode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A value that the syntax cannot express. The message never holds the value. */
public final class UnwritableException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient ProblemCode code;
  private final String reason;
  private final String hint;
  private final transient @Nullable KeyPath path;

  /** For the value that is being written. */
  public UnwritableException(String reason, String hint) {
    this(WriteCode.UNWRITABLE_VALUE, reason, hint, null);
  }

  public UnwritableException(ProblemCode code, String reason, String hint, @Nullable KeyPath path) {
    super(hint.isEmpty() ? reason : reason + "; " + hint);
    this.code = code;
    this.reason = reason;
    this.hint = hint;
    this.path = path;
  }

  public static UnwritableException unpaired() {
    return new UnwritableException(
        "the text holds half a surrogate pair, which no encoding has", "fix the text");
  }

  public ProblemCode code() {
    return code;
  }

  public String reason() {
    return reason;
  }

  public String hint() {
    return hint;
  }

  /** The value's path, if it is not the one that is being written. */
  public @Nullable KeyPath path() {
    return path;
  }
}
