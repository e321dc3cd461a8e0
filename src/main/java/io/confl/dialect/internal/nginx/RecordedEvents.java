package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;
import java.util.Iterator;
import java.util.List;

/** Plays back the tokens of a document that was put together from several files. */
final class RecordedEvents implements EventSource {
  private final Iterator<ScannedToken> rest;

  private ScannedToken current;

  RecordedEvents(List<ScannedToken> tokens) {
    rest = tokens.iterator();
    current = tokens.get(0);
  }

  @Override
  public Event next() {
    if (!rest.hasNext()) {
      return Event.END;
    }
    current = rest.next();

    return current.event();
  }

  @Override
  public String text() {
    return current.text();
  }

  @Override
  public Quote quote() {
    return current.quote();
  }

  @Override
  public Location location() {
    return current.location();
  }
}
