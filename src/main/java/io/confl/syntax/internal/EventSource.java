package io.confl.syntax.internal;

import io.confl.syntax.Location;
import java.io.IOException;

/** A document, one event at a time. The accessors describe the event last returned. */
public interface EventSource {
  /** What {@link #smallInteger} gives when the caller must parse the text. */
  long NOT_SMALL = Long.MIN_VALUE;

  /** Any integer of up to so many characters fits a long. */
  int SMALL_LENGTH = 18;

  Event next() throws IOException;

  /** The decoded key, label or string; any other scalar as typed. */
  String text();

  /** How the key, label or scalar was written. */
  Quote quote();

  /** Where the event starts. */
  Location location();

  /** Just past the event; its start where the end is not kept. */
  default Location endLocation() {
    return location();
  }

  /** The index of the event's start in the scanner's window; -1 if it is in none. */
  default int mark() {
    return -1;
  }

  /** As {@link #mark}, for the end of the event. */
  default int endMark() {
    return mark();
  }

  /**
   * Where the member's key starts, up to its value's first event. Only a parser's source keeps it.
   */
  default Location keyLocation() {
    return location();
  }

  /** Where the open block or array at this depth starts, likewise; the root has depth 1. */
  default Location openLocation(int depth) {
    return location();
  }

  /** At a value's first event: its key was bare and had no separator, as in {@code include "x"}. */
  default boolean isDirective() {
    return false;
  }

  /** The value of an integer, if it is short. */
  default long smallInteger() {
    String text = text();
    return text.length() <= SMALL_LENGTH ? Long.parseLong(text) : NOT_SMALL;
  }

  /** The value of a float, if that is known without making its text; otherwise NaN. */
  default double quickDouble() {
    return Double.NaN;
  }
}
