package io.confl.bind.internal;

import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** What binding made of a document's keys, for reports, look-ups and updates. */
public final class KeyUsage {
  /**
   * The members that gave one property or map entry its value.
   *
   * @param name the property's name, or the map's key
   */
  public record Use(String name, List<Node> members, Repeats.Outcome outcome) {}

  private final Map<Node, Use> uses = new HashMap<>();
  private final Map<Node, Node> lists = new HashMap<>();
  private final Map<Node, List<String>> properties = new HashMap<>();
  private final Map<Node, Type> sets = new HashMap<>();
  private final Set<Node> open = new HashSet<>();
  private final Set<Node> subtypes = new HashSet<>();
  private final List<OverriddenKey> overridden = new ArrayList<>();
  final Queue<DeferredValue> deferred = new ConcurrentLinkedQueue<>();

  public void used(Level block, Use use) {
    use.members().forEach(member -> uses.put(member, use));
    List<Node> all = use.outcome().occurrences();
    int lost = use.outcome().overridden();
    for (Node loser : all.subList(0, lost)) {
      String path = block.path().key(loser.hasKey() ? loser.key() : use.name()).abbreviated();
      overridden.add(new OverriddenKey(path, loser.keyLocation(), all.get(lost).keyLocation()));
    }
  }

  /** Notes the array that a value was bound as. */
  public void listed(Node value, Node list) {
    lists.putIfAbsent(value, list);
  }

  /** Notes that the order of an array's elements means nothing. */
  public void boundAsSet(Node list, Type element) {
    sets.put(list, element);
  }

  /** Null if the array was not bound as a set. */
  public @Nullable Type elementTypeOfSet(Node list) {
    return sets.get(list);
  }

  /** Notes that a block was bound as one of several subtypes. */
  public void choseSubtype(Node block) {
    subtypes.add(block);
  }

  public boolean isSubtype(Node block) {
    return subtypes.contains(block);
  }

  public Collection<Use> uses() {
    return uses.values();
  }

  /** Notes the names that a block's type, or an unwrapped part of it, takes. */
  public void takes(Node block, List<String> names) {
    properties.computeIfAbsent(block, unused -> new ArrayList<>()).addAll(names);
  }

  public void takesAll(Node block) {
    open.add(block);
  }

  /** Null if the member was bound as it stands, or not at all. */
  public @Nullable Use useOf(Node member) {
    return uses.get(member);
  }

  Node asListed(Node value) {
    return lists.getOrDefault(value, value);
  }

  /** Null if the block takes any key. */
  public @Nullable List<String> propertiesOf(Node block) {
    return open.contains(block) ? null : properties.get(block);
  }

  List<OverriddenKey> overridden() {
    return BindReport.inFileOrder(overridden, OverriddenKey::location);
  }

  /** The keys in deferred values that have yet to be bound, or that their type did not know. */
  List<UnknownKey> undecodedKeys() {
    return deferred.stream().flatMap(part -> part.undecodedKeys().stream()).toList();
  }
}
