package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.KeyUsage;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Regroups a block so that each name stands once, in the place where it first did. */
final class Regrouping {
  private record Group(Repeats.Target target, List<Node> members) {}

  private final Map<String, Group> groups = new LinkedHashMap<>();

  void add(String name, Repeats.Target target, Node member) {
    groups
        .computeIfAbsent(name, unused -> new Group(target, new ArrayList<>(1)))
        .members
        .add(member);
  }

  /**
   * Has the block that a binding has just opened show the groups, and then other members as they
   * are.
   */
  void apply(Binding at, List<Node> others) throws ConflException {
    Level block = at.cursor().level();
    KeyUsage usage = at.usage();
    int size = groups.size() + others.size();
    String[] names = groups.keySet().toArray(new String[size]);
    List<Node> members = new ArrayList<>(size);
    List<Node> values = new ArrayList<>(size);
    for (Group group : groups.values()) {
      Node last = group.members.get(group.members.size() - 1);
      Node value = last;
      if (usage != null || group.members.size() > 1 || last.isRepeats()) {
        Repeats.Outcome outcome = at.cursor().repeats().resolve(group.target, group.members);
        value = outcome.value();
        if (usage != null) {
          usage.used(block, new KeyUsage.Use(names[members.size()], group.members, outcome));
        }
      }
      members.add(last);
      values.add(value);
    }
    for (Node other : others) {
      names[members.size()] = other.key();
      members.add(other);
      values.add(other);
    }
    block.show(members, names, values);
  }
}
