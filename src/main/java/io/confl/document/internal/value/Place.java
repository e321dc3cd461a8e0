package io.confl.document.internal.value;

import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.text.MemberIndex.Occurrence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a path leads to: one item's value, the labels of a key, or the occurrences of a key. */
public sealed interface Place {
  /** The name that was looked up; null for an element, the root or one chosen occurrence. */
  @Nullable Slot slot();

  /** The first item that is part of the value. */
  Item item();

  /** A name in a scope. */
  record Slot(MemberIndex scope, String name) {
    public List<Occurrence> occurrences() {
      return scope.get(name);
    }

    public Place pick(int index) {
      return of(occurrences().get(index), null);
    }

    public List<Item> items() {
      List<Item> items = new ArrayList<>();
      for (Occurrence one : occurrences()) {
        items.addAll(one.labels() == null ? List.of(one.item()) : one.labels().items());
      }
      return items;
    }
  }

  /** The value of one item. */
  record Value(Item item, @Nullable Slot slot) implements Place {}

  /** The object that labelled blocks form. */
  record Labels(MemberIndex scope, @Nullable Slot slot) implements Place {
    @Override
    public Item item() {
      return scope.firstItem();
    }
  }

  /** The array that a repeated key forms. */
  record Repeats(Slot slot) implements Place {
    @Override
    public Item item() {
      return slot.pick(0).item();
    }
  }

  static Place of(Occurrence one, @Nullable Slot slot) {
    return one.labels() == null ? new Value(one.item(), slot) : new Labels(one.labels(), slot);
  }
}
