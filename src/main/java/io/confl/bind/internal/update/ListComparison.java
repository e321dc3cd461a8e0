package io.confl.bind.internal.update;

import io.confl.bind.internal.BoundMember;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Alignment;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Comparison} that edits lists, so that elements keep their comments. */
final class ListComparison {
  private final Comparison whole;
  private final NodeEdits edits;

  ListComparison(Comparison whole) {
    this.whole = whole;
    edits = whole.edits();
  }

  /** Returns false if the list cannot be changed element by element. */
  boolean compareLists(BoundMember site, List<?> bound, List<?> after) throws IOException {
    Node list = site.listed();
    List<Node> elements = list.children();
    Type setOf = whole.read().usage().elementTypeOfSet(list);
    List<?> before = setOf == null ? bound : snapshots(elements, setOf);
    List<?> wanted = setOf == null ? after : inOrderOf(before, after);
    if (before.equals(wanted)) {
      return true;
    } else if (!list.isArray() || elements.size() != before.size() || isSplit(site, elements)) {
      return false;
    } else if (elements.isEmpty()) {
      edits.fill(site.used().get(site.used().size() - 1), wanted);
      return true;
    }
    if (whole.mergesBlocks() && site.value().isBlock()) {
      return compareMerged(site, before, wanted);
    } else if (isLabelled(site.value(), elements) ? wanted.isEmpty() : cannotRepeat(site, wanted)) {
      return false;
    } else if (isLabelled(site.value(), elements)) {
      editLabelled(site, elements, before, wanted);
      return true;
    }
    boolean flat = wanted.stream().noneMatch(each -> each instanceof Map || each instanceof List);
    boolean oneLine =
        !site.value().isRepeats() && (edits.hasDirectives() || !site.value().isArray());
    if (flat && oneLine && wanted.size() != before.size()) {
      whole.replace(site, wanted);
    } else {
      editElements(elements, before, wanted);
    }
    return true;
  }

  /** Whether a lone value would have to be repeated, which the policy would merge or refuse. */
  private boolean cannotRepeat(BoundMember site, List<?> wanted) {
    boolean refuses = whole.mapping().settings().policy() == DuplicateKeys.FAIL;
    return (refuses || whole.mergesBlocks())
        && wanted.size() > 1
        && site.listed().children().contains(site.value());
  }

  /** Whether some elements are the words of one value, as in {@code hosts a b}. */
  private boolean isSplit(BoundMember site, List<Node> elements) {
    return site.used().stream().allMatch(edits::has)
        && elements.stream().anyMatch(each -> each.isScalar() && !edits.has(each));
  }

  /** A further block would be merged too, so only an array can hold other elements. */
  private boolean compareMerged(BoundMember site, List<?> before, List<?> after)
      throws IOException {
    List<Node> elements = site.listed().children();
    boolean labelled = isLabelled(site.value(), elements);
    if (before.size() != after.size() || (labelled && !keysOf(before).equals(keysOf(after)))) {
      return false;
    }
    for (int i = 0; i < elements.size(); i++) {
      Node element = elements.get(i);
      whole.compare(
          new BoundMember(null, site.members(), site.used(), element, element),
          before.get(i),
          after.get(i));
    }
    return true;
  }

  private static List<?> keysOf(List<?> elements) {
    return elements.stream()
        .map(each -> each instanceof Map<?, ?> block ? block.keySet() : Set.of())
        .toList();
  }

  /** Whether the elements are the members of a block, each under the name of its type. */
  private boolean isLabelled(Node value, List<Node> elements) {
    return edits.has(value.isRepeats() ? value.children().get(0) : value)
        && elements.stream()
            .anyMatch(
                each ->
                    each.isBlock()
                        && (each.isLabelled() || !edits.has(each))
                        && whole.read().usage().isSubtype(each));
  }

  /** Labelled blocks stay in place up to the first new one; the rest move to the end. */
  private void editLabelled(BoundMember site, List<Node> elements, List<?> before, List<?> after)
      throws IOException {
    int[] sources = Alignment.inOrder(before, after);
    int[] equal = Alignment.ofEqual(before, after);
    List<Node> labelled =
        elements.stream().map(each -> Repeats.occurrences(each.children().get(0)).get(0)).toList();
    Set<Node> gone = new LinkedHashSet<>(labelled);
    NodeEdits.@Nullable Moved[] moved = new NodeEdits.Moved[after.size()];
    int inPlace = 0;
    for (int j = 0; j < after.size(); j++) {
      int i = sources[j] == Alignment.NONE ? equal[j] : sources[j];
      String label = i == Alignment.NONE ? null : elements.get(i).children().get(0).key();
      boolean continues = after.get(j) instanceof Map<?, ?> wrapper && wrapper.containsKey(label);
      if (inPlace == j && continues && sources[j] == i) {
        whole.compare(BoundMember.element(elements.get(i)), before.get(i), after.get(j));
        gone.remove(labelled.get(i));
        inPlace++;
      } else if (continues) {
        moved[j] = edits.lift(labelled.get(i));
      }
    }
    KeyPath key = edits.keyOf(site.used().get(0));
    edits.remove(List.copyOf(gone));
    for (int j = inPlace; j < after.size(); j++) {
      edits.addLabelled(key, after.get(j), moved[j]);
    }
  }

  /** A set has an order of its own, so its elements are bound one by one. */
  private List<@Nullable Object> snapshots(List<Node> elements, Type type) throws IOException {
    List<@Nullable Object> values = new ArrayList<>();
    for (Node element : elements) {
      values.add(whole.mapping().snapshot(whole.read().bindAlone(element, type), type));
    }
    return values;
  }

  /** The members of a set: those that the document has as it has them, then the new ones. */
  private static List<?> inOrderOf(List<?> before, List<?> after) {
    List<@Nullable Object> ordered = new ArrayList<>(before);
    ordered.retainAll(new HashSet<>(after));
    List<@Nullable Object> added = new ArrayList<>(after);
    added.removeAll(new HashSet<>(before));
    ordered.addAll(added);
    return ordered;
  }

  private void editElements(List<Node> elements, List<?> before, List<?> after) throws IOException {
    int[] sources = Alignment.inOrder(before, after);
    int[] equal = Alignment.ofEqual(before, after);
    boolean[] kept = Alignment.taken(sources, before.size());
    NodeEdits.@Nullable Moved[] moved = new NodeEdits.Moved[after.size()];
    int tail = 0;
    for (int j = 0; j < after.size(); j++) {
      int i = sources[j];
      if (i != Alignment.NONE) {
        whole.compare(BoundMember.element(elements.get(i)), before.get(i), after.get(j));
        tail = j + 1;
      } else if (equal[j] != Alignment.NONE && !kept[equal[j]]) {
        moved[j] = edits.lift(elements.get(equal[j]));
      }
    }
    for (int j = tail; j < after.size(); j++) {
      edits.append(elements.get(elements.size() - 1), after.get(j), moved[j]);
    }
    int j = tail - 1;
    for (int i = elements.size() - 1; i >= 0; i--) {
      if (!kept[i]) {
        edits.remove(elements.subList(i, i + 1));
        continue;
      }
      for (j--; j >= 0 && sources[j] == Alignment.NONE; j--) {
        edits.insert(elements.get(i), after.get(j), moved[j]);
      }
    }
  }

  /** A map that nginx has as one directive for each entry, the key being its first word. */
  void comparePairs(List<Node> directives, Map<?, ?> before, Map<?, ?> after) throws IOException {
    List<String> keys =
        directives.stream()
            .map(each -> each.isArray() ? each.children().get(0).text() : "")
            .toList();
    Set<Object> order = new LinkedHashSet<>(keys);
    order.retainAll(after.keySet());
    order.addAll(after.keySet());
    editElements(directives, pairs(keys, before), pairs(order, after));
  }

  private static List<List<?>> pairs(Collection<?> keys, Map<?, ?> map) {
    List<List<?>> pairs = new ArrayList<>();
    for (Object key : keys) {
      List<@Nullable Object> words = new ArrayList<>(List.of(key));
      words.addAll(
          map.get(key) instanceof List<?> rest ? rest : Collections.singletonList(map.get(key)));
      pairs.add(words);
    }
    return pairs;
  }
}
