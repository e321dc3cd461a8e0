package io.confl.jackson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import io.confl.jackson.internal.ConflLocation;
import io.confl.syntax.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A config that cannot be read. The message is the diagnostic's text. */
public final class ConflParseException extends JsonParseException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  /** Creates an exception at the diagnostic's place. */
  public ConflParseException(@Nullable JsonParser parser, Diagnostic diagnostic) {
    super(parser, diagnostic.toString(), new ConflLocation(diagnostic.location()));
    this.diagnostic = diagnostic;
  }

  /** Returns the place, the key path, the cause and the hint. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  @Override
  public String getMessage() {
    return getOriginalMessage();
  }
}
