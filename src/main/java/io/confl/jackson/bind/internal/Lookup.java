package io.confl.jackson.bind.internal;

import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds values by path in a document, where repeated keys mean what binding made of them. */
final class Lookup {
  /**
   * Where a walk ended.
   *
   * @param missing the step that could not be taken from there, or null if it arrived
   */
  record Found(KeyPath path, Member member, KeyPath.@Nullable Step missing) {}

  private record Unvisited(KeyPath path, Entry value, boolean isKey) {}

  private final Member root;
  private final Ledger ledger;
  private final Map<Entry, Map<String, Member>> indexes =
      Collections.synchronizedMap(new HashMap<>());

  Lookup(Entry root, Ledger ledger) {
    this.root = Member.element(root);
    this.ledger = ledger;
  }

  /** Takes a literal key, or else a path. */
  Found find(String path) {
    Found literal = walk(List.of(new KeyPath.Key(path)));
    return literal.missing() == null ? literal : walk(KeyPath.parse(path).steps());
  }

  /** Takes one path, or a key for each level; null if there is no such value. */
  @Nullable Member defined(String... path) {
    Found found;
    try {
      found =
          path.length == 1
              ? find(path[0])
              : walk(List.of(path).stream().<KeyPath.Step>map(KeyPath.Key::new).toList());
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
    return found.missing() == null ? found.member() : null;
  }

  private Found walk(List<KeyPath.Step> steps) {
    Member at = root;
    for (int i = 0; i < steps.size(); i++) {
      KeyPath.Step step = steps.get(i);
      Member next =
          step instanceof KeyPath.Key key
              ? member(at, key.name())
              : element(at, ((KeyPath.Index) step).index());
      if (next == null) {
        return new Found(new KeyPath(steps.subList(0, i)), at, step);
      }
      at = next;
    }
    return new Found(new KeyPath(steps), at, null);
  }

  private @Nullable Member member(Member at, String key) {
    if (at.value().isBlock()) {
      return membersOf(at.value()).get(key);
    }
    return at.value().isArray() && key.matches("-?[0-9]{1,9}")
        ? element(at, Integer.parseInt(key))
        : null;
  }

  Map<String, Member> membersOf(Entry block) {
    return indexes.computeIfAbsent(block, unused -> Member.byName(block, ledger));
  }

  /** An index into what is no array picks an occurrence; a block by itself is the only one. */
  private @Nullable Member element(Member at, int index) {
    Entry value = at.listed();
    if (!value.isArray() && !value.isBlock() && at.members().size() == 1) {
      return null;
    }
    int size = value.isArray() ? value.children().length : at.members().size();
    int position = index < 0 ? size + index : index;
    if (position < 0 || position >= size) {
      return null;
    }
    return Member.element(
        value.isArray() ? value.children()[position] : at.members().get(position));
  }

  List<String> keys() {
    List<String> keys = new ArrayList<>();
    Deque<Unvisited> unvisited = new ArrayDeque<>();
    unvisited.push(new Unvisited(KeyPath.ROOT, root.value(), false));
    while (!unvisited.isEmpty()) {
      Unvisited at = unvisited.pop();
      if (at.isKey()) {
        keys.add(at.path().toString());
      }
      List<Unvisited> children = childrenOf(at);
      Collections.reverse(children);
      children.forEach(unvisited::push);
    }
    return Collections.unmodifiableList(keys);
  }

  private List<Unvisited> childrenOf(Unvisited at) {
    List<Unvisited> children = new ArrayList<>();
    Entry value = at.value();
    if (value.isBlock()) {
      Member.byKey(value, ledger)
          .forEach(
              (key, member) ->
                  children.add(new Unvisited(at.path().key(key), member.listed(), true)));
      return children;
    }
    Entry[] elements = value.children();
    for (int i = 0; i < elements.length; i++) {
      if (elements[i].token().isStructStart()) {
        children.add(new Unvisited(at.path().index(i), elements[i], false));
      }
    }
    return children;
  }
}
