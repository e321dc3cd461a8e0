package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import io.confl.jackson.internal.ConflLocation;
import io.confl.jackson.internal.EventParser;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.EventSource;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the marks of entries into locations.
 *
 * <p>A mark from zero up is the scanner's, and costs nothing until it is asked for; a negative one
 * stands for a location that is known.
 */
public final class Places {
  private static final Location NOWHERE = new Location(null, -1, -1, -1, -1, null);

  /** YAML's tag and anchor, and their like in other formats. */
  record NativeIds(@Nullable Object type, @Nullable Object object) {}

  private static final NativeIds NO_IDS = new NativeIds(null, null);

  private final List<Location> known = new ArrayList<>();
  private final Map<Integer, NativeIds> nativeIds = new HashMap<>();
  private final Map<Integer, Location> kept = new HashMap<>();
  private @Nullable EventSource scanner;

  private Places(@Nullable EventSource scanner) {
    this.scanner = scanner;
  }

  /** Locates every token at once, so the places outlive the parser. */
  public static Places eager() {
    return new Places(null);
  }

  /** Locates on demand where the parser allows it, until {@link #release}. */
  public static Places lazy(JsonParser parser) {
    if (parser instanceof EventParser confl) {
      confl.events().holdMarks(true);
      return new Places(confl.events());
    }
    return eager();
  }

  /** A diagnostic's text, without the place if there is none, as for a converted value. */
  public static String message(Diagnostic diagnostic) {
    String text = diagnostic.toString();
    Location place = diagnostic.location();
    return place.line() > 0 ? text : text.substring((place + ": ").length());
  }

  int mark(EventSource events) {
    int mark = scanner == null ? -1 : events.mark();
    return mark >= 0 ? mark : add(events.location());
  }

  int mark(JsonParser parser) throws IOException {
    int mark = add(placeOf(parser.currentTokenLocation()));
    Object type = parser.canReadTypeId() ? parser.getTypeId() : null;
    Object object = parser.canReadObjectId() ? parser.getObjectId() : null;
    if (type != null || object != null) {
      nativeIds.put(mark, new NativeIds(type, object));
    }
    return mark;
  }

  private int add(Location place) {
    known.add(place);
    return -known.size();
  }

  private static Location placeOf(@Nullable JsonLocation at) {
    if (at instanceof ConflLocation confl) {
      return confl.place();
    } else if (at == null || at.getLineNr() < 1) {
      return NOWHERE;
    }
    String file = at.contentReference().getRawContent() instanceof File f ? f.getPath() : null;
    return new Location(
        file, at.getLineNr(), at.getColumnNr(), at.getByteOffset(), at.getCharOffset(), null);
  }

  boolean hasNativeIds() {
    return !nativeIds.isEmpty();
  }

  NativeIds nativeIds(int mark) {
    return nativeIds.getOrDefault(mark, NO_IDS);
  }

  public Location ofValue(Entry entry) {
    return locate(entry.mark);
  }

  /** Where a member's key starts; for an element, where it does. */
  public Location ofKey(Entry entry) {
    return locate(entry.keyMark);
  }

  /** The order in which asking for many places is linear. */
  public static Comparator<Entry> readingOrder() {
    return Comparator.comparingInt(entry -> entry.keyMark < 0 ? ~entry.keyMark : entry.keyMark);
  }

  private Location locate(int mark) {
    if (mark < 0) {
      return known.get(~mark);
    }
    return scanner == null ? kept.getOrDefault(mark, NOWHERE) : scanner.locate(mark);
  }

  /** Locates all that lies in a value now, as it is needed after {@link #release}. */
  public void keep(Entry root) {
    Deque<Entry> unvisited = new ArrayDeque<>(List.of(root));
    while (scanner != null && !unvisited.isEmpty()) {
      Entry entry = unvisited.pop();
      keep(entry.keyMark);
      keep(entry.mark);
      Entry[] children = entry.children();
      for (int i = children.length - 1; i >= 0; i--) {
        unvisited.push(children[i]);
      }
    }
  }

  private void keep(int mark) {
    if (mark >= 0) {
      kept.put(mark, Objects.requireNonNull(scanner).locate(mark));
    }
  }

  /** Lets the scanner discard what it has read. */
  public void release() {
    if (scanner != null) {
      scanner.holdMarks(false);
      scanner = null;
    }
  }
}
