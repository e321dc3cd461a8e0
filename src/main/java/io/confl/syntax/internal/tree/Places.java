package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;

/** Knows where nodes stand. */
interface Places {
  int KEY = 0;
  int KEY_END = 1;
  int START = 2;
  int END = 3;

  /** One of the four places of a node. */
  Location locate(int row, int which);

  /** The places of one node. */
  record Known(Location key, Location keyEnd, Location start, Location end) implements Places {
    @Override
    public Location locate(int row, int which) {
      return switch (which) {
        case KEY -> key;
        case KEY_END -> keyEnd;
        case START -> start;
        default -> end;
      };
    }
  }
}
