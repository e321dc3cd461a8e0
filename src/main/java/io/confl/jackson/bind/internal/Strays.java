package io.confl.jackson.bind.internal;

import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.UnknownKeysException;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.syntax.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The unknown keys of one read. They get their places and suggestions only when listed. */
public final class Strays {
  private record Stray(Level block, Entry member, Class<?> owner, Spellings known) {}

  private record Listed(Stray stray, UnknownKey key) {}

  private final List<Stray> strays = new ArrayList<>();

  private final boolean takesInner;
  private @Nullable Map<Entry, Map<String, Entry>> indexes;

  Strays(boolean takesInner) {
    this.takesInner = takesInner;
  }

  /** Whether inner reads add their unknown keys, where they would fail on them. */
  boolean takesInner() {
    return takesInner;
  }

  public void add(Level block, Entry member, Class<?> owner, Spellings known) {
    strays.add(new Stray(block, member, owner, known));
  }

  /** Finds an unknown key of which only the text is left. */
  public @Nullable Entry memberOf(Entry block, String key) {
    indexes = indexes == null ? new HashMap<>() : indexes;
    return indexes.computeIfAbsent(block, Entry::lastOfEachKey).get(key);
  }

  boolean isEmpty() {
    return strays.isEmpty();
  }

  List<UnknownKey> list(Places places) {
    return listed(places).stream().map(Listed::key).toList();
  }

  UnknownKeysException failure(Places places) {
    List<Listed> listed = listed(places);
    Stray first = listed.get(0).stray();
    String key = first.member().key();
    UnknownKeysException failure =
        new UnknownKeysException(
            listed.stream().map(Listed::key).toList(), first.owner(), key, first.known().names());
    failure.prependPath(first.owner(), key);
    return failure;
  }

  private List<Listed> listed(Places places) {
    strays.sort(Comparator.comparing(Stray::member, Places.readingOrder()));
    List<Listed> listed = new ArrayList<>();
    for (Stray stray : strays) {
      String key = stray.member().key();
      String path = stray.block().path().key(key).abbreviated();
      Location place = places.ofKey(stray.member());
      listed.add(new Listed(stray, new UnknownKey(path, place, stray.known().suggest(key))));
    }
    return inDocumentOrder(listed, each -> each.key().location());
  }

  /** Sorts by line and column; files keep the order in which they first appear. */
  public static <T> List<T> inDocumentOrder(List<T> items, Function<T, Location> place) {
    Map<String, Integer> files = new HashMap<>();
    items.forEach(item -> files.putIfAbsent(place.apply(item).file(), files.size()));
    Comparator<Location> order =
        Comparator.<Location>comparingInt(at -> files.getOrDefault(at.file(), 0))
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    return items.stream().sorted(Comparator.comparing(place, order)).toList();
  }
}
