package io.confl.jackson.bind.internal.structure;

import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Regroups a block so that each name stands once, in the place where it first did. */
final class Arrangement {
  private record Group(Target target, List<Entry> members) {}

  private final Map<String, Group> groups = new LinkedHashMap<>();

  void add(String name, Target target, Entry member) {
    groups
        .computeIfAbsent(name, unused -> new Group(target, new ArrayList<>(1)))
        .members
        .add(member);
  }

  boolean has(String name) {
    return groups.containsKey(name);
  }

  /** Has the block that a binding has just opened show the groups. */
  void apply(Binding binding) {
    Level block = binding.getParsingContext();
    Ledger ledger = binding.ledger();
    String[] names = groups.keySet().toArray(new String[0]);
    Entry[] members = new Entry[names.length];
    Entry[] values = new Entry[names.length];
    int i = 0;
    for (Group group : groups.values()) {
      members[i] = group.members.get(group.members.size() - 1);
      values[i] = members[i];
      if (ledger != null || group.members.size() > 1 || members[i].isRepeats()) {
        Target.Outcome outcome = group.target.resolve(group.members);
        values[i] = outcome.value();
        if (ledger != null) {
          ledger.used(block, new Ledger.Use(names[i], group.members, outcome), binding.places());
        }
      }
      i++;
    }
    block.show(members, names, values);
  }
}
