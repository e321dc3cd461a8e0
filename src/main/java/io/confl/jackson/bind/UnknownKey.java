package io.confl.jackson.bind;

import io.confl.bind.internal.Wording;
import io.confl.syntax.Location;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A key that no property took.
 *
 * @param path the way to it, spelled as in the document, such as {@code server[2].hots}
 * @param location where the key starts; line and column are -1 if the source was not text
 * @param suggestion the property that was probably meant, or null
 */
public record UnknownKey(String path, Location location, @Nullable String suggestion)
    implements Serializable {

  /** Returns the file's name, or null for a string or a stream. */
  public @Nullable String file() {
    return location.file();
  }

  /** Returns the line, from 1. */
  public int line() {
    return location.line();
  }

  /** Returns the column, from 1. */
  public int column() {
    return location.column();
  }

  /** Returns {@code app.conf:3:5: unknown key db.hots; did you mean host?}. */
  @Override
  public String toString() {
    return Wording.message(Wording.unknownKey(this, location).diagnostic());
  }
}
