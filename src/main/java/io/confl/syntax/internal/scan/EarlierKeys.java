package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys so far of the open blocks. They are only hashed once a name is looked up. */
final class EarlierKeys {
  private String[] names = new String[32];
  private int[] depths = new int[32];
  private int size;

  /** Where each of the first few names first stands. */
  private final Map<String, Integer> positions = new HashMap<>();

  private int hashed;

  void follow(@Nullable Event event, String key, int depth) {
    if (event == Event.KEY) {
      add(key, depth);
    } else if (event == Event.END_BLOCK) {
      leave(depth);
    }
  }

  private void add(String name, int depth) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      depths = Arrays.copyOf(depths, 2 * size);
    }
    names[size] = name;
    depths[size++] = depth;
  }

  /** Forgets the keys of the blocks that are deeper than this. */
  private void leave(int depth) {
    while (size > 0 && depths[size - 1] > depth) {
      if (--size < hashed) {
        hashed = size;
        positions.remove(names[size], size);
      }
    }
  }

  /** Whether a member of this name has ended, which is so if a sibling follows it. */
  boolean defines(String name) {
    for (; hashed < size; hashed++) {
      positions.putIfAbsent(names[hashed], hashed);
    }
    Integer at = positions.get(name);
    return at != null && at + 1 < size && depths[at + 1] == depths[at];
  }
}
