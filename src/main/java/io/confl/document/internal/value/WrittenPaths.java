package io.confl.document.internal.value;

import io.confl.document.internal.value.Place.Slot;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.PathLookup;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a caller's path into the keys that the text has, which may be dotted, nested or both. */
public final class WrittenPaths extends PathLookup<Place> {
  private final DocumentLookup lookup;

  /** The members that have been found, so that a further walk finds another. */
  private final List<Slot> found = new ArrayList<>();

  private WrittenPaths(DocumentLookup lookup) {
    this.lookup = lookup;
  }

  /** The most nested spelling of a path; if there is none, the path at which to add it. */
  public static KeyPath first(DocumentLookup lookup, KeyPath path) {
    return lookup.find(path) == null ? all(lookup, path).get(0) : path;
  }

  /** Every spelling of a path; if there is none, the one path at which to add it. */
  public static List<KeyPath> all(DocumentLookup lookup, KeyPath path) {
    if (!lookup.text().hasDottedKeys()) {
      return List.of(path);
    }
    WrittenPaths walker = new WrittenPaths(lookup);
    List<KeyPath> paths = new ArrayList<>();
    Found<Place> end = walker.walk(path);
    while (end.missing() == null) {
      paths.add(end.path());
      if (end.value().slot() == null) {
        break;
      }
      walker.found.add(end.value().slot());
      end = walker.walk(path);
    }
    return paths.isEmpty() ? List.of(walker.toAdd(path, end)) : paths;
  }

  private Found<Place> walk(KeyPath path) {
    try {
      return walk(new Place.Value(lookup.text().root(), null), path);
    } catch (ConflException e) {
      throw new IllegalStateException("a document's look-up cannot fail", e);
    }
  }

  /** A dotted key leads to where the rest is added, unless its value can hold nothing. */
  private KeyPath toAdd(KeyPath path, Found<Place> end) {
    Place place = end.value();
    if (place instanceof Place.Value
        && lookup.scopeOf(place) == null
        && !DocumentLookup.hasElements(place)) {
      return path;
    }
    List<KeyPath.Step> steps = new ArrayList<>(end.path().steps());
    steps.addAll(path.steps().subList(end.taken(), path.steps().size()));
    return new KeyPath(steps);
  }

  @Override
  protected @Nullable Place member(Place parent, String key) {
    Place member = lookup.member(lookup.scopeOf(parent), key);
    return member == null || found.contains(member.slot()) ? null : member;
  }

  @Override
  protected List<Place> elements(Place parent) {
    return new AbstractList<>() {
      @Override
      public Place get(int index) {
        return Objects.requireNonNull(lookup.element(parent, index));
      }

      @Override
      public int size() {
        return Math.max(0, lookup.length(parent));
      }
    };
  }
}
