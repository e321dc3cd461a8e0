package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.input.Pins;
import io.confl.syntax.internal.input.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The open blocks, arrays and labels. Each has a pin in the window. */
final class Nesting {
  static final int OUTSIDE = 0;
  static final int BARE_ROOT = 1;
  static final int BLOCK = 2;
  static final int ARRAY = 3;
  static final int LABEL = 4;

  /** One level. Its key and index are in the scan state while it is the innermost. */
  private static final class Level {
    int kind;
    int line;
    int index;
    String key = "";
  }

  private final Window in;
  private final Pins pins;
  private final ScanState state;
  private final int mostLevels;
  private Level[] levels = {new Level()};
  private int depth;

  Nesting(Window in, ScanState state) {
    this.in = in;
    this.state = state;
    pins = in.pins();
    mostLevels = in.limits().depth();
  }

  int depth() {
    return depth;
  }

  int kind() {
    return levels[depth].kind;
  }

  boolean openedOnThisLine() {
    return kind() == BLOCK && levels[depth].line == state.line;
  }

  String keyAt(int level) {
    return level == depth ? state.key : levels[level].key;
  }

  /** Whether one more level is within the limit, and has been needed before. */
  boolean hasRoom() {
    return depth + 1 < levels.length;
  }

  Event open(int at, boolean block) throws LimitException {
    push(block ? BLOCK : ARRAY, at);
    state.expected = block ? ScanState.MEMBER : ScanState.ELEMENT;
    state.mayTerminate = false;
    return state.span(block ? Event.START_BLOCK : Event.START_ARRAY, at, at + 1);
  }

  void push(int kind, int at) throws LimitException {
    if (!hasRoom()) {
      grow(at);
    }
    Level outer = levels[depth];
    outer.key = state.key;
    outer.index = state.index;
    Level inner = levels[++depth];
    inner.kind = kind;
    inner.line = state.line;
    state.index = -1;
    pins.push(at);
  }

  private void grow(int at) throws LimitException {
    if (depth >= mostLevels) {
      throw in.limits().tooDeep(in.location(at));
    }
    levels = Arrays.copyOf(levels, (int) Math.min(depth * 2L + 5, mostLevels + 1L));
    for (int i = depth + 1; i < levels.length; i++) {
      levels[i] = new Level();
    }
  }

  /** Whether this closer ends the innermost level, and that is not the root. */
  boolean closesInner(int closer) {
    return depth > 1 && kind() == (closer == '}' ? BLOCK : ARRAY);
  }

  /** Closes a block or an array, and the labels that led to it. */
  Event close(int from, int to) {
    Event event = kind() == ARRAY ? Event.END_ARRAY : Event.END_BLOCK;
    Level outer;
    do {
      pins.pop();
      outer = levels[--depth];
    } while (outer.kind == LABEL);
    state.index = outer.index;
    state.endValue(outer.kind == ARRAY);
    return state.span(event, from, to);
  }

  /** The path to the current member or element, or else to what holds it. */
  KeyPath path(boolean inValue) {
    List<KeyPath.Step> steps = new ArrayList<>();
    for (int i = 1; i <= (inValue ? depth : depth - 1); i++) {
      int index = i == depth ? state.index : levels[i].index;
      steps.add(levels[i].kind == ARRAY ? new KeyPath.Index(index) : new KeyPath.Key(keyAt(i)));
    }
    return new KeyPath(steps);
  }
}
