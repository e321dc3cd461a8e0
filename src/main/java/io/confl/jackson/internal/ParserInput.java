package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import io.confl.dialect.Dialect;
import io.confl.syntax.Location;
import io.confl.syntax.internal.EventSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What an {@link EventParser} reads from. */
public interface ParserInput {
  /** Called for the first token, when an {@code ObjectReader} has set the parser's features. */
  EventSource open(int streamFeatures, int formatFeatures) throws IOException;

  /** The place before the first token. */
  Location start();

  /** Null for confl. */
  default @Nullable Dialect dialect() {
    return null;
  }

  default boolean refusesRepeats() {
    return false;
  }

  default JsonLocation locate(Location place) {
    return new ConflLocation(place);
  }

  /** Whether the events' text is gone after {@link #close}. */
  default boolean lendsBuffer() {
    return false;
  }

  default void close(boolean autoCloseSource) throws IOException {}
}
