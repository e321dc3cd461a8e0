package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.databind.JavaType;
import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.jackson.bind.internal.entry.Places;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** What binding made of a document's keys, for reports, look-ups and updates. */
public final class Ledger {
  /**
   * The members that gave one property or map entry its value.
   *
   * @param name the property's name, or the map's key
   */
  public record Use(String name, List<Entry> members, Target.Outcome outcome) {}

  private final Map<Entry, Use> uses = new HashMap<>();
  private final Map<Entry, Entry> lists = new HashMap<>();
  private final Map<Entry, List<String>> properties = new HashMap<>();
  private final Map<Entry, JavaType> sets = new HashMap<>();
  private final Set<Entry> open = new HashSet<>();
  private final Set<Entry> subtypes = new HashSet<>();
  private final List<OverriddenKey> overridden = new ArrayList<>();
  final Queue<Deferred> deferred = new ConcurrentLinkedQueue<>();

  public void used(Level block, Use use, Places places) {
    use.members().forEach(member -> uses.put(member, use));
    List<Entry> all = use.outcome().occurrences();
    int lost = use.outcome().overridden();
    for (int i = 0; i < lost; i++) {
      String key = use.members().get(Math.min(i, use.members().size() - 1)).key();
      overridden.add(
          new OverriddenKey(
              block.path().key(key).abbreviated(),
              places.ofKey(all.get(i)),
              places.ofKey(all.get(lost))));
    }
  }

  /** Notes the array that a value was bound as. */
  public void listed(Entry value, Entry list) {
    lists.putIfAbsent(value, list);
  }

  /** Notes that the order of an array's elements means nothing. */
  public void boundAsSet(Entry list, JavaType element) {
    sets.put(list, element);
  }

  /** Null if the array was not bound as a set. */
  public @Nullable JavaType elementTypeOfSet(Entry list) {
    return sets.get(list);
  }

  /** Notes that a block was bound as one of several subtypes. */
  public void choseSubtype(Entry block) {
    subtypes.add(block);
  }

  public boolean isSubtype(Entry block) {
    return subtypes.contains(block);
  }

  public Collection<Use> uses() {
    return uses.values();
  }

  /** Notes the names that a block's type, or an unwrapped part of it, takes. */
  public void takes(Entry block, List<String> names) {
    properties.computeIfAbsent(block, unused -> new ArrayList<>()).addAll(names);
  }

  public void takesAll(Entry block) {
    open.add(block);
  }

  /** Null if the member was bound as it stands, or not at all. */
  @Nullable Use useOf(Entry member) {
    return uses.get(member);
  }

  Entry asListed(Entry value) {
    return lists.getOrDefault(value, value);
  }

  /** Null if the block takes any key. */
  public @Nullable List<String> propertiesOf(Entry block) {
    return open.contains(block) ? null : properties.get(block);
  }

  void clear() {
    List.of(uses, lists, properties, sets).forEach(Map::clear);
    List.of(open, subtypes, overridden, deferred).forEach(Collection::clear);
  }

  List<OverriddenKey> overridden() {
    return Collections.unmodifiableList(overridden);
  }
}
