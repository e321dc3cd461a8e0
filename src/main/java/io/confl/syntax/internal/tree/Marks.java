package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.input.TextCopy;
import io.confl.syntax.internal.input.Window;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text under a tape. A mark from zero up is an index into the scanner's window, and costs
 * nothing until it is located; a negative one stands for a place that is known.
 */
final class Marks {
  static final Location NOWHERE = new Location(null, -1, -1, -1, -1, null);

  /** The bytes, in which a mark less the shift is an index. */
  byte[] text = {};

  int shift;
  private final List<Location> known = new ArrayList<>(0);
  private @Nullable Window window;
  private @Nullable TextCopy copy;
  private int from;
  private int to;
  private boolean kept;

  /** With a window, its text is held until {@link #release}. */
  Marks(@Nullable Window window) {
    this.window = window;
    if (window != null) {
      window.hold(true);
    }
  }

  int of(Location place) {
    known.add(place);
    return -known.size();
  }

  /** Notes the span of all marks, once the last has been taken. */
  void cover(int first, int last) {
    from = first;
    to = last;
    text = window == null ? text : window.bytes();
  }

  Location locate(int mark) {
    if (mark < 0) {
      return known.get(~mark);
    }
    TextCopy own = copy();
    return own == null ? NOWHERE : own.location(mark - from);
  }

  private @Nullable TextCopy copy() {
    if (copy == null && window != null) {
      copy = new TextCopy(window, from, to);
      text = copy.bytes();
      shift = from;
    }
    return copy;
  }

  boolean isKept() {
    return kept;
  }

  void keep() {
    copy();
    kept = true;
  }

  void release() {
    if (window != null) {
      window.hold(false);
      window = null;
    }
  }
}
