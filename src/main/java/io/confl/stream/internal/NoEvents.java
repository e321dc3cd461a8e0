package io.confl.stream.internal;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;

/** Stands in before the first token and after the last, when only a place and a text are known. */
record NoEvents(Location location, String text) implements EventSource {
  /** Its place is not used: the parser's input knows where the text starts. */
  static final NoEvents NOT_BEGUN = new NoEvents(new Location(null, 1, 1, -1, -1, null), "");

  @Override
  public Event next() {
    return Event.END;
  }

  @Override
  public Quote quote() {
    return Quote.BARE;
  }

  @Override
  public Location keyLocation() {
    return location;
  }

  @Override
  public Location openLocation(int depth) {
    return location;
  }

  @Override
  public boolean isDirective() {
    return false;
  }
}
