package io.confl.bind.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A set of names, matched without regard to case, {@code _} and {@code -}, or else guessed at. */
public final class KeyNames {
  private final Map<String, String> foldedByName = new LinkedHashMap<>();
  private final Map<String, String> nameByFolded = new HashMap<>();
  private final Set<String> ambiguous = new HashSet<>();

  public KeyNames(Collection<String> names) {
    for (String name : names) {
      add(name, null);
    }
  }

  /** Takes names with their meanings, which several may share, as an alias and its property do. */
  public KeyNames(Map<String, ?> meanings) {
    for (String name : meanings.keySet()) {
      add(name, meanings);
    }
  }

  /** Takes the names of an enum's constants, and keeps them in the order of those. */
  public static KeyNames ofConstants(Map<String, Enum<?>> constants) {
    Map<String, Enum<?>> ordered = new LinkedHashMap<>();
    Map<Enum<?>, List<String>> names = new TreeMap<>();
    for (Map.Entry<String, Enum<?>> each : constants.entrySet()) {
      names.putIfAbsent(each.getValue(), new ArrayList<>());
      Objects.requireNonNull(names.get(each.getValue())).add(each.getKey());
    }
    for (Map.Entry<Enum<?>, List<String>> each : names.entrySet()) {
      for (String name : each.getValue()) {
        ordered.put(name, each.getKey());
      }
    }
    return new KeyNames(ordered);
  }

  private void add(String name, @Nullable Map<String, ?> meanings) {
    String folded = fold(name);
    foldedByName.put(name, folded);
    String other = nameByFolded.putIfAbsent(folded, name);
    if (other != null
        && !other.equals(name)
        && (meanings == null || !Objects.equals(meanings.get(other), meanings.get(name)))) {
      ambiguous.add(folded);
    }
  }

  private static String fold(String name) {
    return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  public List<String> names() {
    return List.copyOf(foldedByName.keySet());
  }

  /** The name that the text is, or else the only one that it is a spelling of. */
  public @Nullable String match(String text) {
    if (foldedByName.containsKey(text)) {
      return text;
    }
    String folded = fold(text);
    return ambiguous.contains(folded) ? null : nameByFolded.get(folded);
  }

  /** The nearest name, if a typo or two can explain the difference. */
  public @Nullable String suggest(String text) {
    String folded = fold(text);
    String best = null;
    int limit = folded.length() <= 4 ? 1 : folded.length() <= 10 ? 2 : 3;
    for (Map.Entry<String, String> name : foldedByName.entrySet()) {
      int distance = distance(folded, name.getValue(), limit);
      if (distance <= limit && distance < Math.max(folded.length(), name.getValue().length())) {
        best = name.getKey();
        limit = distance - 1;
      }
    }
    return best;
  }

  /** Edits between two words, a swap of neighbours counting as one; past the limit, just more. */
  private static int distance(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) > limit) {
      return limit + 1;
    }
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      int least = Integer.MAX_VALUE;
      for (int j = 0; j <= b.length(); j++) {
        int edits = Math.max(i, j);
        if (i > 0 && j > 0) {
          int change = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          edits = Math.min(change, Math.min(above[j], row[j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits = Math.min(edits, rows[(i + 1) % 3][j - 2] + 1);
        }
        row[j] = edits;
        least = Math.min(least, edits);
      }
      if (least > limit) {
        return limit + 1;
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
