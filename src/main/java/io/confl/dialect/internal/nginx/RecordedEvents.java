package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Plays back the tokens of a document that was put together from several files. */
final class RecordedEvents implements EventSource {
  private final Iterator<ScannedToken> rest;
  private final List<Location> open = new ArrayList<>();
  private ScannedToken current;
  private ScannedToken key;

  RecordedEvents(List<ScannedToken> tokens) {
    rest = tokens.iterator();
    current = tokens.get(0);
    key = current;
  }

  @Override
  public Event next() {
    if (!rest.hasNext()) {
      return Event.END;
    }
    current = rest.next();
    switch (current.event()) {
      case KEY -> key = current;
      case START_BLOCK, START_ARRAY -> open.add(current.location());
      case END_BLOCK, END_ARRAY -> open.remove(open.size() - 1);
      default -> {}
    }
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

  @Override
  public Location keyLocation() {
    return key.location();
  }

  @Override
  public Location openLocation(int depth) {
    return open.get(depth - 1);
  }

  @Override
  public boolean isDirective() {
    return false;
  }
}
