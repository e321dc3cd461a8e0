package io.confl.stream.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The half of a {@link TokenReader} that says where the current token is. */
@SuppressWarnings("EnumOrdinal") // Storing a number for each token costs no write barrier.
public abstract sealed class TokenPlaces permits TokenReader {
  private static final Event[] EVENTS = Event.values();

  final ReadInput input;
  EventSource events = NoEvents.NOT_BEGUN;
  StreamLevel level;

  /** Whether the events have begun, and have neither failed nor been closed. */
  boolean reading;

  private int current = Event.END.ordinal();

  TokenPlaces(ReadInput input, StreamLevel root) {
    this.input = input;
    level = root;
  }

  /** The current token's event; {@code END} if there is none. */
  public final Event current() {
    return EVENTS[current];
  }

  final boolean atKey() {
    return current == Event.KEY.ordinal();
  }

  final Event moveTo(Event event) {
    current = event.ordinal();
    return event;
  }

  public final ReadSettings settings() {
    return input.settings();
  }

  /** At an opening bracket the level that it opens; otherwise the one that holds the token. */
  public final StreamLevel level() {
    return level;
  }

  /** The level that holds the current token; an opening bracket belongs to the one outside it. */
  public final StreamLevel holder() {
    boolean opens =
        current == Event.START_BLOCK.ordinal() || current == Event.START_ARRAY.ordinal();
    return opens ? Objects.requireNonNull(level.getParent()) : level;
  }

  public final KeyPath path() {
    return level.path();
  }

  /** Where the current token starts. */
  public final Location location() {
    return events == NoEvents.NOT_BEGUN ? input.start() : events.location();
  }

  /**
   * Just past the current token, but on the key's line wherever databind reports an unknown key.
   *
   * <p>For a bean it asks at the value, which may end on a later line. For a record it first sets
   * the value aside, and asks at a later key or at the block's end.
   */
  public final Location endLocation() {
    StreamLevel block = current() == Event.END_BLOCK ? level.inner() : atKey() ? level : null;
    Location buffered = block == null ? null : block.notes().bufferedKey;
    if (buffered != null) {
      return buffered;
    }
    Location key = atMemberValue() ? events.keyLocation() : null;
    Location end = reading ? events.endLocation() : location();
    return key != null && (key.line() != end.line() || !Objects.equals(key.file(), end.file()))
        ? key
        : end;
  }

  /** Notes that databind sets the current value aside. */
  public final void noteBuffered() {
    if (atMemberValue() && holder().notes().bufferedKey == null) {
      holder().notes().bufferedKey = events.keyLocation();
    }
  }

  private boolean atMemberValue() {
    return reading && (atScalar() || holder() != level) && holder().inObject();
  }

  final boolean atScalar() {
    return switch (current()) {
      case STRING, INTEGER, FLOAT, TRUE, FALSE, NULL -> true;
      default -> false;
    };
  }

  /** Where the level at a depth starts; null if none is open there. */
  public final @Nullable Location openLocation(int depth) {
    if (depth > level.getNestingDepth()) {
      return null;
    }
    return depth == 0 ? input.start() : events.openLocation(depth);
  }

  /** Whether a place is in the caller's own source, and the caller has asked to see its text. */
  public final boolean showsSource(Location place) {
    return place.sourceLine() != null && Objects.equals(place.file(), input.source.name());
  }

  /** A failure of the current token. */
  public final ConflException failure(ScalarFault fault) {
    return Failures.withPath(
        StreamCode.NOT_CONVERTIBLE.failure(location(), fault.cause(), fault.hint()), path());
  }
}
