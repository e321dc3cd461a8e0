package io.confl.syntax.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which old element each new one continues, so that comments stay with their elements. */
public final class Alignment {
  public static final int NONE = -1;

  private static final long MOST_CELLS = 250_000;
  private static final long EQUAL = 1 << 20;

  private Alignment() {}

  /** For each new element, the index of an equal old one, whatever their order. */
  public static int[] ofEqual(List<?> before, List<?> after) {
    Map<@Nullable Object, Deque<Integer>> unused = new HashMap<>();
    for (int i = 0; i < before.size(); i++) {
      unused.computeIfAbsent(before.get(i), value -> new ArrayDeque<>()).add(i);
    }
    int[] sources = new int[after.size()];
    for (int j = 0; j < sources.length; j++) {
      Deque<Integer> equal = unused.get(after.get(j));
      sources[j] = equal == null || equal.isEmpty() ? NONE : equal.remove();
    }
    return sources;
  }

  /** For each new element, the index of the old one that it is or was changed from; ascending. */
  public static int[] inOrder(List<?> before, List<?> after) {
    int[] sources = new int[after.size()];
    Arrays.fill(sources, NONE);
    int from = 0;
    int oldEnd = before.size();
    int newEnd = after.size();
    while (from < oldEnd && from < newEnd && Objects.equals(before.get(from), after.get(from))) {
      sources[from] = from;
      from++;
    }
    while (from < oldEnd
        && from < newEnd
        && Objects.equals(before.get(oldEnd - 1), after.get(newEnd - 1))) {
      sources[--newEnd] = --oldEnd;
    }
    List<?> old = before.subList(from, oldEnd);
    List<?> wanted = after.subList(from, newEnd);
    int[] middle =
        (long) old.size() * wanted.size() > MOST_CELLS ? greedily(old, wanted) : best(old, wanted);
    for (int j = 0; j < middle.length; j++) {
      sources[from + j] = middle[j] == NONE ? NONE : from + middle[j];
    }
    return sources;
  }

  /** Keeps the equal elements that are in order, and pairs up those between them. */
  private static int[] greedily(List<?> before, List<?> after) {
    int[] sources = ofEqual(before, after);
    boolean[] taken = taken(sources, before.size());
    int last = NONE;
    for (int j = 0; j < sources.length; j++) {
      if (sources[j] == NONE && last + 1 < taken.length && !taken[last + 1]) {
        sources[j] = last + 1;
      }
      sources[j] = sources[j] > last ? sources[j] : NONE;
      last = Math.max(last, sources[j]);
    }
    return sources;
  }

  private static int[] best(List<?> before, List<?> after) {
    // An element that has an equal elsewhere has moved, and is not what another was changed from.
    int[] equal = ofEqual(before, after);
    boolean[] taken = taken(equal, before.size());
    long[][] scores = new long[before.size() + 1][after.size() + 1];
    for (int i = before.size() - 1; i >= 0; i--) {
      for (int j = after.size() - 1; j >= 0; j--) {
        long likeness = likeness(before.get(i), after.get(j));
        boolean pairs = likeness == EQUAL || (!taken[i] && equal[j] == NONE);
        long apart = Math.max(scores[i + 1][j], scores[i][j + 1]);
        scores[i][j] = pairs ? Math.max(apart, scores[i + 1][j + 1] + likeness) : apart;
      }
    }
    int[] sources = new int[after.size()];
    int i = 0;
    for (int j = 0; j < sources.length; j++) {
      while (i < before.size() && scores[i][j] == scores[i + 1][j]) {
        i++;
      }
      sources[j] = i == before.size() || scores[i][j] == scores[i][j + 1] ? NONE : i++;
    }
    return sources;
  }

  /** Which of the old elements are continued. */
  public static boolean[] taken(int[] sources, int count) {
    boolean[] taken = new boolean[count];
    for (int source : sources) {
      if (source != NONE) {
        taken[source] = true;
      }
    }
    return taken;
  }

  private static long likeness(@Nullable Object old, @Nullable Object wanted) {
    if (Objects.equals(old, wanted)) {
      return EQUAL;
    } else if (old instanceof Map<?, ?> left && wanted instanceof Map<?, ?> right) {
      return 1 + left.entrySet().stream().filter(right.entrySet()::contains).count();
    } else if (old instanceof List<?> left && wanted instanceof List<?> right) {
      return !left.isEmpty() && !right.isEmpty() && Objects.equals(left.get(0), right.get(0))
          ? 3
          : 1;
    }
    return 1;
  }
}
