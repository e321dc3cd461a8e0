package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.input.LocationStack;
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

  // Each level has three ints and a key. The innermost's index and key are in the scan state.
  private static final int KIND = 0;
  private static final int LINE = 1;
  private static final int INDEX = 2;
  private static final int INTS = 3;
  private static final int FIRST_ROOM = 5;

  private final Window in;
  private final LocationStack pins;
  private final ScanState state;
  private int[] levels;
  private String[] keys;
  private int depth;

  Nesting(Window in, ScanState state) {
    this.in = in;
    this.state = state;
    pins = in.pins();
    keys = new String[Math.min(FIRST_ROOM, in.limits().depth()) + 1];
    levels = new int[keys.length * INTS];
  }

  int depth() {
    return depth;
  }

  int kind() {
    return levels[depth * INTS + KIND];
  }

  boolean openedOnThisLine() {
    return kind() == BLOCK && levels[depth * INTS + LINE] == state.line;
  }

  String keyAt(int level) {
    return level == depth ? state.key : keys[level];
  }

  /** Whether one more level needs no check of the limit. */
  boolean hasRoom() {
    return depth + 1 < keys.length;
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
    keys[depth] = state.key;
    levels[depth * INTS + INDEX] = state.index;
    depth++;
    levels[depth * INTS + KIND] = kind;
    levels[depth * INTS + LINE] = state.line;
    state.index = -1;
    pins.push(at);
  }

  private void grow(int at) throws LimitException {
    int most = in.limits().depth();
    if (depth >= most) {
      throw in.limits().tooDeep(in.location(at));
    }
    keys = Arrays.copyOf(keys, Math.min(depth * 2, most) + 1);
    levels = Arrays.copyOf(levels, keys.length * INTS);
  }

  /** Whether this closer ends the innermost level, and that is not the root. */
  boolean closesInner(int closer) {
    return depth > 1 && kind() == (closer == '}' ? BLOCK : ARRAY);
  }

  /** Closes a block or an array, and the labels that led to it. */
  Event close(int from, int to) {
    Event event = kind() == ARRAY ? Event.END_ARRAY : Event.END_BLOCK;
    do {
      pins.pop();
      depth--;
    } while (kind() == LABEL);
    state.index = levels[depth * INTS + INDEX];
    state.endValue(kind() == ARRAY);
    return state.span(event, from, to);
  }

  void clear() {
    depth = 0;
    pins.clear();
  }

  /** The path to the current member or element, or else to what holds it. */
  KeyPath path(boolean inValue) {
    List<KeyPath.Step> steps = new ArrayList<>();
    for (int i = 1; i <= (inValue ? depth : depth - 1); i++) {
      int index = i == depth ? state.index : levels[i * INTS + INDEX];
      steps.add(
          levels[i * INTS + KIND] == ARRAY ? new KeyPath.Index(index) : new KeyPath.Key(keyAt(i)));
    }
    return new KeyPath(steps);
  }
}
