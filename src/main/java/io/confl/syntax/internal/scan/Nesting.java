package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.input.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The open blocks, arrays and labels, innermost last. Each has a pin in the window. */
final class Nesting {
  static final int OUTSIDE = 0;
  static final int BARE_ROOT = 1;
  static final int BLOCK = 2;
  static final int ARRAY = 3;
  static final int LABEL = 4;

  /** One level. Levels are reused, so that streaming makes no garbage. */
  static final class Level {
    int kind;
    int line;
    int index;
    String key = "";
  }

  private final Window in;
  private Level[] levels = {new Level()};
  private int depth;
  Level top = levels[0];

  Nesting(Window in) {
    this.in = in;
  }

  int depth() {
    return depth;
  }

  String keyAt(int level) {
    return levels[level].key;
  }

  void push(int kind, int at, int line) throws LimitException {
    if (depth >= in.limits().depth()) {
      throw in.limits().tooDeep(in.location(at));
    } else if (++depth == levels.length) {
      levels = Arrays.copyOf(levels, depth * 2 + 2);
      for (int i = depth; i < levels.length; i++) {
        levels[i] = new Level();
      }
    }
    in.pins().push(at);
    top = levels[depth];
    top.kind = kind;
    top.line = line;
    top.index = -1;
  }

  /** Closes a block or an array, and the labels that led to it. */
  void pop() {
    do {
      in.pins().pop();
      top = levels[--depth];
    } while (top.kind == LABEL);
  }

  /** The path to the current member or element, or else to what holds it. */
  KeyPath path(boolean inValue) {
    List<KeyPath.Step> steps = new ArrayList<>();
    for (int i = 1; i <= (inValue ? depth : depth - 1); i++) {
      steps.add(
          levels[i].kind == ARRAY
              ? new KeyPath.Index(levels[i].index)
              : new KeyPath.Key(levels[i].key));
    }
    return new KeyPath(steps);
  }
}
