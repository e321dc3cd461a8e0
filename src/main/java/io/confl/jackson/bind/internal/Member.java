package io.confl.jackson.bind.internal;

import io.confl.jackson.bind.internal.entry.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A key of a block with all its occurrences, as binding saw it.
 *
 * @param name the property that took it, or else the key
 * @param members the members in the document, whose keys may be spelled in several ways
 */
public record Member(String name, List<Entry> members, Entry value) {

  /** The members of a block by the document's spelling, in its order. */
  public static Map<String, Member> byKey(Entry block, Ledger ledger) {
    Map<String, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry member : block.children()) {
      groups.computeIfAbsent(member.key(), unused -> new ArrayList<>(1)).add(member);
    }
    Map<String, Member> members = new LinkedHashMap<>();
    groups.forEach(
        (key, group) -> {
          Entry last = group.get(group.size() - 1);
          Ledger.Use use = ledger.useOf(last);
          members.put(
              key,
              use == null
                  ? new Member(key, group, last)
                  : new Member(use.name(), use.members(), use.outcome().value()));
        });
    return members;
  }

  /** The members of a block by the document's spelling and by their properties' names. */
  public static Map<String, Member> byKeyAndName(Entry block, Ledger ledger) {
    Map<String, Member> members = byKey(block, ledger);
    List.copyOf(members.values()).forEach(member -> members.putIfAbsent(member.name(), member));
    return members;
  }

  public Entry last() {
    return members.get(members.size() - 1);
  }
}
