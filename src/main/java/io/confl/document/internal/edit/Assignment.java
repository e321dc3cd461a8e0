package io.confl.document.internal.edit;

import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.value.DocumentLookup;
import io.confl.document.internal.value.DocumentLookup.Found;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.JavaValues.Verbatim;
import io.confl.document.internal.value.Place;
import io.confl.document.internal.value.Place.Slot;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a change of the value at a path into changes of items. */
record Assignment(DocumentLookup lookup, Changes changes) {
  private boolean hasDirectives() {
    return lookup.text().dialect().hasDirectives();
  }

  private Replacement replacement() {
    return new Replacement(lookup, changes, this);
  }

  void set(KeyPath path, @Nullable Object value) throws IOException {
    Found found = lookup.walk(path);
    if (found.missing().isEmpty()) {
      replacement().replace(path, found.place(), value);
    } else if (value instanceof Verbatim && hasDirectives()) {
      // The generator writes the directive, and the caller's text then takes its value's place.
      create(path, found, JavaValues.isBlock(value) ? Map.of() : "-");
      replacement().replace(path, lookup.walk(path).place(), value);
    } else {
      create(path, found, value);
    }
  }

  private void create(KeyPath path, Found found, @Nullable Object value) throws IOException {
    Place place = found.place();
    List<KeyPath.Step> missing = found.missing();
    KeyPath parent = new KeyPath(path.steps().subList(0, path.steps().size() - missing.size()));
    Object nested = nest(missing.subList(1, missing.size()), value);
    MemberIndex scope = lookup.scopeOf(place);
    Item item = place.item();
    if (scope != null && missing.get(0) instanceof KeyPath.Key key) {
      if (!addMember(scope, key.name(), nested)) {
        set(path, value);
      }
    } else if (missing.get(0) instanceof KeyPath.Index index
        && index.index() == lookup.length(place)
        && index.index() >= 0) {
      if (DocumentLookup.hasElements(place)) {
        changes.insert(item, item.lastChild(), new Member(List.of(), nested));
      } else {
        add(parent, nested);
      }
    } else if (scope != null
        && place.slot() != null
        && missing.size() > 1
        && missing.get(1) instanceof KeyPath.Key
        && missing.get(0).equals(new KeyPath.Index(0))) {
      // A block that stands once is the first occurrence of its key.
      KeyPath inside = parent;
      for (KeyPath.Step step : missing.subList(1, missing.size())) {
        inside = inside.then(step);
      }
      set(inside, value);
    } else if (place instanceof Place.Value
        && item.is(Shape.SCALAR)
        && JavaValues.of(item.last()) == null) {
      replacement().replace(parent, place, nest(missing, value));
    } else if (place instanceof Place.Value && changes.rereadAsBlock(item)) {
      set(path, value);
    } else {
      throw deadEnd(parent, place, missing.get(0));
    }
  }

  private static @Nullable Object nest(List<KeyPath.Step> steps, @Nullable Object value)
      throws IOException {
    Object nested = value;
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof KeyPath.Key key) {
        nested = Collections.singletonMap(key.name(), nested);
      } else if (((KeyPath.Index) steps.get(i)).index() == 0) {
        nested = Collections.singletonList(nested);
      } else {
        throw EditCode.INDEX_OUT_OF_RANGE.refusal(
            "the array does not exist yet", "start it with the index 0");
      }
    }
    return JavaValues.plain(nested, leaf -> leaf);
  }

  private UnwritableException deadEnd(KeyPath reached, Place place, KeyPath.Step step) {
    String name = reached.steps().isEmpty() ? "the root" : reached.abbreviated();
    int length = lookup.length(place);
    if (step instanceof KeyPath.Index) {
      return length < 0
          ? EditCode.WRONG_EDIT_TARGET.refusal(name + " is no array", "set it to a list first")
          : EditCode.INDEX_OUT_OF_RANGE.refusal(
              "the index is out of range, as the length of " + name + " is " + length,
              "use append to add an element");
    }
    return place instanceof Place.Repeats
        ? EditCode.AMBIGUOUS_PATH.refusal(
            name + " stands " + length + " times", "choose one, such as " + name + "[0]")
        : EditCode.WRONG_EDIT_TARGET.refusal(
            name + " is no block", "make it a block first, or remove it");
  }

  /** Adds a name or one more occurrence of it. False if labels had to be unfolded instead. */
  private boolean addMember(MemberIndex scope, String name, @Nullable Object value)
      throws IOException {
    List<String> names = new ArrayList<>();
    Item after = scope.block().lastChild();
    if (scope.depth() > 0) {
      after = scope.lastItem();
      names.addAll(after.names().subList(0, scope.depth()));
      if (!hasDirectives() && !(fitsLabel(value) && lookup.text().dialect().foldsLabels())) {
        changes.unfold(after);
        return false;
      }
    }
    List<MemberIndex.Occurrence> earlier = scope.get(name);
    if (!earlier.isEmpty()) {
      MemberIndex.Occurrence last = earlier.get(earlier.size() - 1);
      after = last.labels() == null ? last.item() : last.labels().lastItem();
    }
    names.add(name);
    changes.insert(scope.block(), after, names, value);
    return true;
  }

  static boolean fitsLabel(@Nullable Object value) {
    return JavaValues.isBlock(value) && !(value instanceof Verbatim text && text.hasBase());
  }

  void add(KeyPath path, @Nullable Object value) throws IOException {
    Found found = lookup.walk(path);
    Slot slot = found.place().slot();
    Object one = hasDirectives() ? DirectiveEdits.asOne(value) : value;
    if (!found.missing().isEmpty()) {
      set(path, one);
    } else if (slot == null) {
      throw EditCode.WRONG_EDIT_TARGET.refusal(
          "only a key can stand again", "use append to add an element");
    } else if (!addMember(slot.scope(), slot.name(), one)) {
      add(path, value);
    }
  }

  /** Adds an element before another, or an occurrence of a key before one of its others. */
  void insertBefore(KeyPath path, @Nullable Object value) throws IOException {
    Place place = lookup.find(path);
    if (place == null || place.item().isRoot()) {
      throw EditCode.NO_SUCH_PATH.refusal(
          "there is nothing here to insert before", "use append or set");
    }
    Item item = place.item();
    if (item.names().isEmpty()) {
      changes.insert(item.parent(), item.previous(), new Member(List.of(), value));
      return;
    }
    Place first = place instanceof Place.Repeats repeats ? repeats.slot().pick(0) : place;
    List<String> names =
        first instanceof Place.Labels labels
            ? item.names().subList(0, labels.scope().depth())
            : item.names();
    if (names.size() > 1
        && !hasDirectives()
        && !(fitsLabel(value) && lookup.text().dialect().foldsLabels())) {
      changes.unfold(item);
      insertBefore(path, value);
    } else {
      changes.insert(
          item.parent(),
          item.previous(),
          names,
          hasDirectives() ? DirectiveEdits.asOne(value) : value);
    }
  }

  void append(KeyPath path, @Nullable Object value) throws IOException {
    Place place = lookup.find(path);
    if (place == null
        || (place instanceof Place.Value
            && place.item().is(Shape.SCALAR)
            && lookup.valueOf(place) == null)) {
      set(path, Collections.singletonList(value));
      return;
    }
    Item item = place.item();
    boolean element = DocumentLookup.hasElements(place);
    if (place instanceof Place.Value && item.is(Shape.WORDS) && place.slot() != null) {
      element = new DirectiveEdits(changes).takesAsArgument(item, value);
    }
    if (element) {
      changes.insert(item, item.lastChild(), new Member(List.of(), value));
    } else if (lookup.collects() && place.slot() != null) {
      add(path, value);
    } else {
      throw EditCode.WRONG_EDIT_TARGET.refusal(
          "this is no array", "set it to a list first, or use add to repeat the key");
    }
  }

  boolean remove(KeyPath path) throws IOException {
    Found found = lookup.walk(path);
    Place place = found.place();
    if (!found.missing().isEmpty()) {
      if (place instanceof Place.Repeats && found.missing().get(0) instanceof KeyPath.Key) {
        int reached = path.steps().size() - found.missing().size();
        throw deadEnd(new KeyPath(path.steps().subList(0, reached)), place, found.missing().get(0));
      }
      return place instanceof Place.Value && changes.rereadAsBlock(place.item()) && remove(path);
    } else if (place.item().isRoot()) {
      throw EditCode.WRONG_EDIT_TARGET.refusal(
          "the root cannot be removed", "set it to an empty map");
    }
    List<Item> items = lookup.itemsOf(place);
    Item first = place.item();
    if (first.names().size() > 1 && !lookup.collects() && sharesKey(first) && !isWholeKey(place)) {
      // With its last label gone, an earlier value of the key would win.
      changes.unfold(first);
      return remove(path);
    }
    for (int i = items.size() - 1; i >= 0; i--) {
      changes.remove(items.get(i));
    }
    return true;
  }

  private static boolean isWholeKey(Place place) {
    return place.slot() != null && place.slot().scope().depth() == 0;
  }

  /** Whether a name on the way to a labelled block also has another value. */
  private boolean sharesKey(Item labelled) {
    MemberIndex scope = lookup.text().scope(labelled.parent());
    for (String name : labelled.names().subList(0, labelled.names().size() - 1)) {
      List<MemberIndex.Occurrence> all = scope.get(name);
      MemberIndex next = all.get(0).labels();
      if (all.size() > 1 || next == null) {
        return true;
      }
      scope = next;
    }
    return false;
  }
}
