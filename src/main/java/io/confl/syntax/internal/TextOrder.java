package io.confl.syntax.internal;

import io.confl.syntax.Location;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The order in which a person meets places. */
public final class TextOrder {
  public static final Comparator<Location> IN_ONE_FILE =
      Comparator.comparingInt(Location::line).thenComparingInt(Location::column);

  private TextOrder() {}

  /** Sorts by line and column; files keep the order in which they first appear. */
  public static <T> List<T> sort(Collection<T> items, Function<T, Location> place) {
    Map<@Nullable String, Integer> files = new HashMap<>();
    items.forEach(item -> files.putIfAbsent(place.apply(item).file(), files.size()));
    Comparator<Location> byFile = Comparator.comparingInt(at -> files.getOrDefault(at.file(), 0));
    return items.stream()
        .sorted(Comparator.comparing(place, byFile.thenComparing(IN_ONE_FILE)))
        .toList();
  }
}
