package io.confl.document.internal.value;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.value.Place.Slot;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows paths, each key as it is written, and gives the values that it finds.
 *
 * @param collects whether a repeated key is an array of its occurrences; if not, the last wins
 */
public record DocumentLookup(DocumentText text, boolean collects) {
  /** The last place on a path that exists, and the steps that are left from there. */
  public record Found(Place place, List<KeyPath.Step> missing) {}

  private record Pending(Place place, Consumer<@Nullable Object> taker) {}

  public Found walk(KeyPath path) {
    Place place = new Place.Value(text.root(), null);
    List<KeyPath.Step> steps = path.steps();
    for (int i = 0; i < steps.size(); i++) {
      Place next =
          steps.get(i) instanceof KeyPath.Key key
              ? member(scopeOf(place), key.name())
              : element(place, ((KeyPath.Index) steps.get(i)).index());
      if (next == null) {
        return new Found(place, steps.subList(i, steps.size()));
      }
      place = next;
    }
    return new Found(place, List.of());
  }

  public @Nullable Place find(KeyPath path) {
    Found found = walk(path);
    return found.missing().isEmpty() ? found.place() : null;
  }

  /** The members of a place, if it is an object. */
  public @Nullable MemberIndex scopeOf(Place place) {
    if (place instanceof Place.Labels labels) {
      return labels.scope();
    }
    return place instanceof Place.Value && place.item().is(Shape.BLOCK)
        ? text.scope(place.item())
        : null;
  }

  @Nullable Place member(@Nullable MemberIndex scope, String name) {
    int count = scope == null ? 0 : scope.get(name).size();
    if (scope == null || count == 0) {
      return null;
    }
    Slot slot = new Slot(scope, name);
    return collects && count > 1
        ? new Place.Repeats(slot)
        : Place.of(slot.occurrences().get(count - 1), slot);
  }

  @Nullable Place element(Place place, int index) {
    int length = length(place);
    int at = index < 0 ? index + length : index;
    if (at < 0 || at >= length) {
      return null;
    }
    Slot slot = place.slot();
    return hasElements(place) || slot == null
        ? new Place.Value(place.item().children().get(at), null)
        : slot.pick(at);
  }

  /** How many indexes a place has: its elements, or else its occurrences; -1 if it is no list. */
  public int length(Place place) {
    Slot slot = place.slot();
    if (hasElements(place)) {
      return place.item().children().size();
    }
    return slot != null && (collects || slot.occurrences().size() > 1)
        ? slot.occurrences().size()
        : -1;
  }

  public static boolean hasElements(Place place) {
    Item item = place.item();
    boolean words =
        item.is(Shape.WORDS) && (place.slot() == null || item.firstChild() != item.lastChild());
    return place instanceof Place.Value && (words || item.is(Shape.ARRAY));
  }

  /** All items that must go for a place to be gone. */
  public List<Item> itemsOf(Place place) {
    Slot slot = place.slot();
    if (slot != null) {
      return slot.items();
    }
    return place instanceof Place.Labels labels ? labels.scope().items() : List.of(place.item());
  }

  /** The value as maps, lists and scalars; made without recursion. */
  public @Nullable Object valueOf(Place place) {
    List<@Nullable Object> result = new ArrayList<>(1);
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(place, result::add)));
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      next.taker().accept(start(next.place(), pending));
    }
    return result.get(0);
  }

  /** Returns a scalar, or a container whose content is queued in order. */
  private @Nullable Object start(Place place, Deque<Pending> pending) {
    MemberIndex scope = scopeOf(place);
    if (scope != null) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String name : scope.names()) {
        Place member = member(scope, name);
        if (member != null) {
          pending.add(new Pending(member, value -> members.put(name, value)));
        }
      }
      return members;
    }
    Item item = place.item();
    if (place instanceof Place.Value && item.is(Shape.SCALAR)) {
      return JavaValues.of(item.last());
    } else if (place instanceof Place.Value
        && item.is(Shape.WORDS)
        && item.firstChild() == item.lastChild()) {
      return item.firstChild() == null ? true : item.last().value;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < length(place); i++) {
      Place element = element(place, i);
      if (element != null) {
        pending.add(new Pending(element, elements::add));
      }
    }
    return elements;
  }
}
