package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.RepeatedValues;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Regroups a block so that each name stands once, in the place where it first did. */
final class Regrouping {
  private static final class Group {
    final List<Node> members = new ArrayList<>(1);
    final @Nullable TypeModel type;
    Repeats.Target target;

    Group(Repeats.Target target, @Nullable TypeModel type) {
      this.target = target;
      this.type = type;
    }
  }

  private final Map<String, Group> groups = new LinkedHashMap<>();

  /** Adds a member that is not bound to a type of its own. */
  void add(String name, Repeats.Target target, Node member) {
    group(name, target, null).members.add(member);
  }

  void add(String name, Repeats.Target target, TypeModel type, Node member) {
    group(name, target, type).members.add(member);
  }

  /** Adds the block that a dotted key stands for. It merges with the others, whatever the type. */
  void addDotted(Binding at, String name, TypeModel type, Node member, int dot) {
    Node block = DottedKeys.nest(member, dot);
    Group group = group(name, type.target(), type);
    group.members.add(block);
    group.target = group.target == Repeats.Target.MAP ? group.target : Repeats.Target.SINGLE;
    KeyUsage usage = at.usage();
    if (usage != null) {
      usage.nested(member, block);
    }
  }

  private Group group(String name, Repeats.Target target, @Nullable TypeModel type) {
    Group group = groups.get(name);
    if (group == null) {
      group = new Group(target, type);
      groups.put(name, group);
    }
    return group;
  }

  private static void warn(Binding at, ProblemSink sink, Group group, Repeats.Outcome outcome)
      throws ConflException {
    boolean isUntyped = group.type != null && group.type.isUntyped();
    boolean isIgnored = group.type == null && group.target == Repeats.Target.UNTYPED;
    if (sink.wantsWarnings() && !isIgnored && (isUntyped || outcome.overridden() > 0)) {
      KeyPath path = at.cursor().path().key(group.members.get(group.members.size() - 1).key());
      RepeatedValues.warn(outcome, group.target, path, sink);
      if (isUntyped) {
        RepeatedValues.warnUntyped(outcome.value(), path, at.cursor().repeats(), sink);
      }
    }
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
          warn(at, usage.warnings(), group, outcome);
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
