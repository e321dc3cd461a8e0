package io.confl.jackson.bind.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A set of names, matched without regard to case, {@code _} and {@code -}, or else guessed at. */
public final class Spellings {
  private final Map<String, String> foldedByName = new LinkedHashMap<>();
  private final Map<String, String> nameByFolded = new HashMap<>();

  public Spellings(Collection<String> names) {
    this(names, UnaryOperator.identity());
  }

  /** Takes names of which several may mean the same, as an alias and its property do. */
  public Spellings(Collection<String> names, UnaryOperator<String> meaning) {
    Set<String> ambiguous = new HashSet<>();
    for (String name : names) {
      String folded = fold(name);
      foldedByName.put(name, folded);
      String other = nameByFolded.putIfAbsent(folded, name);
      if (other != null && !meaning.apply(other).equals(meaning.apply(name))) {
        ambiguous.add(folded);
      }
    }
    nameByFolded.keySet().removeAll(ambiguous);
  }

  private static String fold(String name) {
    return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  public List<String> names() {
    return List.copyOf(foldedByName.keySet());
  }

  /** The name that the text is, or else the only one that it is a spelling of. */
  public @Nullable String match(String text) {
    return foldedByName.containsKey(text) ? text : nameByFolded.get(fold(text));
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
