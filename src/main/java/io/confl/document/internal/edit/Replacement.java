package io.confl.document.internal.edit;

import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.value.DocumentLookup;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.JavaValues.Verbatim;
import io.confl.document.internal.value.Place;
import io.confl.document.internal.value.Place.Slot;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a place that exists another value. */
record Replacement(DocumentLookup lookup, Changes changes, Assignment edits) {
  private static final int LOOKAHEAD = 32;

  void replace(KeyPath path, Place place, @Nullable Object value) throws IOException {
    Item item = place.item();
    boolean variable =
        item.is(Shape.SCALAR) && lookup.text().dialect().isVariable(item.last().text);
    if (!(value instanceof Verbatim)
        && !variable
        && JavaValues.same(lookup.valueOf(place), value)) {
      return;
    }
    if (place instanceof Place.Repeats repeats) {
      replaceRepeats(path, repeats.slot(), value);
    } else if (place instanceof Place.Labels || item.isBareRoot()) {
      replaceMembers(path, place, value);
    } else if (value instanceof Map && item.is(Shape.BLOCK) && keepsComments(item)) {
      replaceMembers(path, place, value);
    } else if (value instanceof List<?> list && item.is(Shape.ARRAY) && keepsComments(item)) {
      replaceElements(path, item, list);
    } else if (lookup.text().dialect().hasDirectives()) {
      new DirectiveEdits(changes)
          .set(
              item,
              place.slot() == null && item.is(Shape.WORDS) ? DirectiveEdits.asOne(value) : value);
    } else if (item.names().size() > 1 && !Assignment.fitsLabel(value)) {
      changes.unfold(item);
      edits.set(path, value);
    } else {
      changes.replace(item, value);
    }
  }

  /** Whether to change a value part by part, so that the parts that stay keep their comments. */
  private static boolean keepsComments(Item item) {
    return item.valueStart() == item.open() && item.holdsComment();
  }

  private void replaceElements(KeyPath path, Item array, List<?> wanted) throws IOException {
    List<?> old = (List<?>) Objects.requireNonNull(lookup.valueOf(new Place.Value(array, null)));
    int next = 0;
    for (int i = 0; i < wanted.size(); i++) {
      Object value = wanted.get(i);
      int match = indexOf(value, old, next);
      for (; next < match; next++) {
        edits.remove(path.index(i));
      }
      if (match >= 0) {
        next++;
      } else if (next < old.size()
          && JavaValues.isBlock(old.get(next))
          && JavaValues.isBlock(value)
          && indexOf(old.get(next), wanted, i) < 0) {
        edits.set(path.index(i), value);
        next++;
      } else {
        changes.insert(
            array, i == 0 ? null : array.children().get(i - 1), new Member(List.of(), value));
      }
    }
    for (int i = array.children().size() - 1; i >= wanted.size(); i--) {
      edits.remove(path.index(i));
    }
  }

  /** Looks only a short way ahead, which keeps the time linear. */
  private static int indexOf(@Nullable Object value, List<?> values, int from) {
    for (int i = from; i < Math.min(values.size(), from + LOOKAHEAD); i++) {
      if (JavaValues.same(values.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  private void replaceRepeats(KeyPath path, Slot slot, @Nullable Object value) throws IOException {
    boolean several = value instanceof List<?> list && list.size() > 1;
    List<?> wanted = several && value != null ? (List<?>) value : Collections.singletonList(value);
    int count = slot.occurrences().size();
    for (int i = count - 1; i >= wanted.size(); i--) {
      edits.remove(path.index(i));
    }
    for (int i = 0; i < wanted.size(); i++) {
      edits.set(several ? path.index(i) : path, wanted.get(i));
    }
  }

  /** Labels and a root without braces have no text of their own, so they always change this way. */
  private void replaceMembers(KeyPath path, Place place, @Nullable Object value)
      throws IOException {
    MemberIndex scope = lookup.scopeOf(place);
    boolean labels = place instanceof Place.Labels;
    if (scope != null
        && JavaValues.meant(value) instanceof Map<?, ?> map
        && (!labels || lookup.text().dialect().hasDirectives() || suitsLabels(value))) {
      List<String> old = List.copyOf(scope.names());
      for (Map.Entry<?, ?> member : map.entrySet()) {
        edits.set(path.key((String) member.getKey()), member.getValue());
      }
      for (String name : old) {
        if (!map.containsKey(name)) {
          edits.remove(path.key(name));
        }
      }
    } else if (!labels) {
      throw EditCode.WRONG_EDIT_TARGET.refusal("a root without braces is a block", "give a map");
    } else if (lookup.text().dialect().hasDirectives()) {
      new DirectiveEdits(changes).replaceLabelled(((Place.Labels) place).scope(), value);
    } else {
      changes.unfold(place.item());
      edits.set(path, value);
    }
  }

  private static boolean suitsLabels(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        && !map.isEmpty()
        && map.values().stream().allMatch(JavaValues::isBlock);
  }
}
