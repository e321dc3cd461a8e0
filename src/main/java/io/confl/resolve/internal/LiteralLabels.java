package io.confl.resolve.internal;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Quote;
import java.io.IOException;

/**
 * Passes events on, but refuses a reference as a bare label. Keys are never expanded, so <code>
 * prod ${defaults} { }</code> would give a key that nobody meant.
 */
record LiteralLabels(EventSource events) implements EventSource {
  @Override
  public Event next() throws IOException {
    Event event = events.next();
    if (event == Event.LABEL && quote() == Quote.BARE && text().contains("${")) {
      throw Failures.at(
          location(),
          "a label cannot hold a reference",
          "write key = ${base} { ... } to merge blocks, or quote the label if it is text");
    }
    return event;
  }

  @Override
  public String text() {
    return events.text();
  }

  @Override
  public Quote quote() {
    return events.quote();
  }

  @Override
  public Location location() {
    return events.location();
  }

  @Override
  public Location keyLocation() {
    return events.keyLocation();
  }

  @Override
  public Location openLocation(int depth) {
    return events.openLocation(depth);
  }

  @Override
  public boolean isDirective() {
    return events.isDirective();
  }
}
