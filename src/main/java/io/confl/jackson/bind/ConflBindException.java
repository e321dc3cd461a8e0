package io.confl.jackson.bind;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.jackson.internal.ConflLocation;
import io.confl.syntax.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A config that does not fit its type: a wrong value, a missing key, a refusing constructor. */
public final class ConflBindException extends MismatchedInputException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;
  private final UnknownKey[] unknownKeys;

  /** The superclass takes no cause. */
  private final @Nullable Throwable reason;

  /** Creates an exception whose message is the diagnostic's text. */
  public ConflBindException(Diagnostic diagnostic) {
    this(diagnostic, List.of(), null);
  }

  /** Creates an exception whose message is the diagnostic, then a line for each unknown key. */
  public ConflBindException(
      Diagnostic diagnostic, List<UnknownKey> unknownKeys, @Nullable Throwable cause) {
    super(
        null,
        Places.message(diagnostic)
            + unknownKeys.stream().map(key -> "\n" + key).collect(Collectors.joining()),
        new ConflLocation(diagnostic.location()));
    this.diagnostic = diagnostic;
    reason = cause;
    this.unknownKeys = unknownKeys.toArray(UnknownKey[]::new);
  }

  /** Returns the place, the key path, the cause and the hint. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Returns the unknown keys that were met before the failure; a typo is often its cause. */
  public List<UnknownKey> unknownKeys() {
    return List.of(unknownKeys);
  }

  @Override
  public synchronized @Nullable Throwable getCause() {
    return reason;
  }

  @Override
  public String getMessage() {
    return getOriginalMessage();
  }

  @Override
  public String getLocalizedMessage() {
    return getMessage();
  }
}
