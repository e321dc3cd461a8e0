package io.confl.document.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of a block by key, or the labelled blocks of one key by label. */
public final class MemberIndex {
  /**
   * One value of a name: that of an item, or the labels that follow the name.
   *
   * @param item where {@code labels} is set, the first item that had the name
   */
  public record Occurrence(Item item, @Nullable MemberIndex labels) {}

  private final Item block;
  private final int depth;
  private final boolean foldsLabels;
  private final Map<String, List<Occurrence>> byName = new LinkedHashMap<>();
  private final Map<String, MemberIndex> folded = new LinkedHashMap<>();
  private @Nullable Item lastAdded;

  private MemberIndex(Item block, int depth, boolean foldsLabels) {
    this.block = block;
    this.depth = depth;
    this.foldsLabels = foldsLabels;
  }

  static MemberIndex of(Item block, boolean foldsLabels) {
    if (block.scope == null) {
      block.scope = new MemberIndex(block, 0, foldsLabels);
      for (Item member = block.firstChild; member != null; member = member.next) {
        block.scope.add(member, true);
      }
    }
    return block.scope;
  }

  /** The block that holds the items. */
  public Item block() {
    return block;
  }

  /** How many of its items' names lead here; 0 for a block's own members. */
  public int depth() {
    return depth;
  }

  /** The names; those of a block's own members in the order of the text. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Item item = block.firstChild; depth == 0 && item != null; item = item.next) {
      if (!item.names.isEmpty()) {
        names.add(item.names.get(0));
      }
    }
    names.addAll(byName.keySet());
    return names;
  }

  /** The occurrences in order. The list changes with the document. */
  public List<Occurrence> get(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** All items here and below, those of one name together. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    List<MemberIndex> pending = new ArrayList<>(List.of(this));
    for (int i = 0; i < pending.size(); i++) {
      for (List<Occurrence> all : pending.get(i).byName.values()) {
        for (Occurrence one : all) {
          if (one.labels() == null) {
            items.add(one.item());
          } else {
            pending.add(one.labels());
          }
        }
      }
    }
    return items;
  }

  /** The first item of the first name, of a scope of labels. */
  public Item firstItem() {
    Occurrence first = byName.values().iterator().next().get(0);
    while (first.labels() != null) {
      first = first.labels().byName.values().iterator().next().get(0);
    }
    return first.item();
  }

  /** The item that stands last in the text, of a scope of labels. */
  public Item lastItem() {
    if (lastAdded == null) {
      List<String> way = firstItem().names.subList(0, depth);
      Item last = foldsLabels ? block.lastChild : firstItem();
      while (last != null
          && !(last.names.size() > depth && last.names.subList(0, depth).equals(way))) {
        last = last.previous;
      }
      lastAdded = last;
    }
    return Objects.requireNonNull(lastAdded);
  }

  /** Adds an item that stands after all others of its names. */
  void add(Item item, boolean inOrder) {
    MemberIndex scope = this;
    for (String name : item.names) {
      boolean last = inOrder || scope.lastAdded == item.previous || scope.byName.isEmpty();
      scope.lastAdded = last ? item : null;
      List<Occurrence> all = scope.byName.computeIfAbsent(name, unused -> new ArrayList<>(1));
      if (scope.depth == item.names.size() - 1) {
        all.add(new Occurrence(item, null));
        return;
      }
      MemberIndex labels = scope.folded.get(name);
      if (labels == null) {
        labels = new MemberIndex(block, scope.depth + 1, foldsLabels);
        all.add(new Occurrence(item, labels));
        if (foldsLabels) {
          scope.folded.put(name, labels);
        }
      }
      scope = labels;
    }
  }

  /** Whether {@link #add} would put an item that is linked in already in its right place. */
  boolean canAdd(Item item) {
    if (item.next == null || item.names.isEmpty()) {
      return true;
    }
    MemberIndex scope = this;
    for (String name : item.names) {
      List<Occurrence> all = scope.get(name);
      if (all.isEmpty() || all.get(all.size() - 1).item() == item.previous) {
        return true;
      }
      scope =
          all.size() == 1 && scope.depth < item.names.size() - 1 ? scope.folded.get(name) : null;
      if (scope == null) {
        break;
      }
    }
    return false;
  }

  /** Takes an item out, or puts another in its place. False if the scope must be built anew. */
  boolean replace(Item item, @Nullable Item by) {
    if (!foldsLabels && item.names.size() > 1) {
      replaceUnfolded(item, by);
      return true;
    }
    List<MemberIndex> way = new ArrayList<>(List.of(this));
    for (String name : item.names.subList(0, Math.max(item.names.size() - 1, 0))) {
      MemberIndex outer = way.get(way.size() - 1);
      MemberIndex labels = outer.folded.get(name);
      if (labels == null || outer.get(name).size() > 1) {
        return false;
      }
      way.add(labels);
    }
    boolean emptied = true;
    for (int i = item.names.size() - 1; i >= 0; i--) {
      MemberIndex scope = way.get(i);
      scope.lastAdded = scope.lastAdded == item ? by : scope.lastAdded;
      emptied = emptied && scope.drop(item, by);
    }
    return true;
  }

  /** Where labels do not fold, each labelled item has its scopes to itself. */
  private void replaceUnfolded(Item item, @Nullable Item by) {
    List<Occurrence> all = get(item.names.get(0));
    // A key's occurrences are removed from the last one up.
    int index = all.size() - 1;
    while (all.get(index).item() != item) {
      index--;
    }
    if (by != null) {
      add(by, false);
      Collections.swap(all, index, all.size() - 1);
    }
    all.remove(by == null ? index : all.size() - 1);
    if (all.isEmpty()) {
      byName.remove(item.names.get(0));
    }
  }

  /** Returns whether that left this scope empty. */
  private boolean drop(Item item, @Nullable Item by) {
    String name = item.names.get(depth);
    List<Occurrence> all = get(name);
    int index = depth < item.names.size() - 1 ? 0 : all.lastIndexOf(new Occurrence(item, null));
    if (by != null) {
      all.set(index, new Occurrence(by, null));
      return false;
    }
    all.remove(index);
    if (all.isEmpty()) {
      byName.remove(name);
      folded.remove(name);
    }
    return byName.isEmpty();
  }
}
