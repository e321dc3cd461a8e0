package io.confl.bind.internal;

import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.TextOrder;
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

  private final Map<Node, Node> nested = new HashMap<>();
  private final Map<Node, List<TypeModel>> types = new HashMap<>();
  private final Map<Node, Object> beans = new HashMap<>();

  /** Null if the read is not checked. */
  final @Nullable ProblemList problems;

  /** Takes the list for the warnings of a read that is checked, which is validated too. */
  public KeyUsage(@Nullable ProblemList problems) {
    this.problems = problems;
  }

  /** For a read that only gives a value; null unless its checks need a record. */
  public static @Nullable KeyUsage ifNeeded(Binder binder, boolean failsOnWarnings) {
    return failsOnWarnings || binder.valueCheck() != null
        ? new KeyUsage(new ProblemList(failsOnWarnings))
        : null;
  }

  public ProblemSink warnings() {
    ProblemList list = problems;
    return list == null ? ProblemSink.FIRST_ERROR : warning -> list.addAll(List.of(warning));
  }

  /** Notes the block that a member with a dotted key was read as. */
  public void nested(Node member, Node block) {
    nested.put(member, block);
  }

  public Node asNested(Node member) {
    return nested.getOrDefault(member, member);
  }

  /** Notes that a block is read as a bean, or as a part of one. */
  public void readAs(Node block, TypeModel type) {
    types.computeIfAbsent(block, unused -> new ArrayList<>(1)).add(type);
  }

  public List<TypeModel> typesOf(Node block) {
    return types.getOrDefault(block, List.of());
  }

  public void made(Node block, Object bean) {
    beans.put(block, bean);
  }

  /** Null if no bean was made of the block. */
  public @Nullable Object beanOf(Node block) {
    return beans.get(block);
  }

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

  public Node asListed(Node value) {
    return lists.getOrDefault(value, value);
  }

  /** Null if the block takes any key. */
  public @Nullable List<String> propertiesOf(Node block) {
    return open.contains(block) ? null : properties.get(block);
  }

  List<OverriddenKey> overridden() {
    return TextOrder.sort(overridden, OverriddenKey::location);
  }

  /** The keys in deferred values that have yet to be bound, or that their type did not know. */
  List<UnknownKey> undecodedKeys() {
    return deferred.stream().flatMap(part -> part.undecodedKeys().stream()).toList();
  }
}
