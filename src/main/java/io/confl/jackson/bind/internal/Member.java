package io.confl.jackson.bind.internal;

import io.confl.jackson.bind.internal.entry.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A key of a block with all its occurrences, as binding saw it; or an element.
 *
 * @param name the property that took it, or else the key; null for an element
 * @param members the members in the document, whose keys may be spelled in several ways
 * @param used the occurrences that make up the value
 * @param listed the array that the value was bound as, or else the value
 */
public record Member(
    @Nullable String name, List<Entry> members, List<Entry> used, Entry value, Entry listed) {

  public static Member element(Entry value) {
    return new Member(null, List.of(value), List.of(value), value, value);
  }

  /** The members of a block by the document's spelling, in its order. */
  static Map<String, Member> byKey(Entry block, Ledger ledger) {
    Map<String, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry member : block.children()) {
      groups.computeIfAbsent(member.key(), unused -> new ArrayList<>(1)).add(member);
    }
    Map<String, Member> members = new LinkedHashMap<>();
    groups.forEach((key, group) -> members.put(key, of(group, ledger)));
    return members;
  }

  private static Member of(List<Entry> group, Ledger ledger) {
    Entry last = group.get(group.size() - 1);
    Ledger.Use use = ledger.useOf(last);
    if (use == null) {
      return new Member(last.key(), group, Target.occurrences(last), last, ledger.asListed(last));
    }
    Entry value = use.outcome().value();
    List<Entry> all = use.outcome().occurrences();
    List<Entry> used =
        value.isRepeats()
            ? Target.occurrences(value)
            : all.subList(use.outcome().overridden(), all.size());
    return new Member(use.name(), use.members(), used, value, ledger.asListed(value));
  }

  /** The members of a block by their properties' names, and by the document's spelling. */
  public static Map<String, Member> byName(Entry block, Ledger ledger) {
    Map<String, Member> members = byKey(block, ledger);
    List.copyOf(members.values()).forEach(member -> members.putIfAbsent(member.name(), member));
    return members;
  }

  public boolean isElement() {
    return name == null;
  }

  Entry last() {
    return members.get(members.size() - 1);
  }
}
