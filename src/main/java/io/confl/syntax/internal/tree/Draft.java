package io.confl.syntax.internal.tree;

import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block or array under construction, which a later label or repeat may still add to. */
final class Draft {
  /** A member or an element. It has either a finished value or a draft of one. */
  static final class Slot {
    final String key;
    final Location location;
    final boolean directive;
    @Nullable Node value;
    @Nullable Draft draft;

    Slot(String key, Location location, boolean directive) {
      this.key = key;
      this.location = location;
      this.directive = directive;
    }

    Node finished() {
      return Objects.requireNonNull(value);
    }
  }

  enum Kind {
    BLOCK,
    ARRAY,
    REPEATS
  }

  final Kind kind;
  final Location location;
  Location end;
  Node.@Nullable Scalar base;
  private final List<Slot> slots = new ArrayList<>();
  private @Nullable Map<String, Slot> byKey;
  private @Nullable Map<String, Draft> labelled;

  Draft(Kind kind, Location location) {
    this.kind = kind;
    this.location = location;
    this.end = location;
  }

  /** The one block that holds all the labels of a key. */
  Draft labelsOf(Slot member, Location label, DuplicateKeys policy) {
    if (labelled == null) {
      labelled = new HashMap<>();
    }
    Draft labels = policy == DuplicateKeys.MERGE ? null : labelled.get(member.key);
    if (labels == null) {
      labels = open(member, new Draft(Kind.BLOCK, label), policy);
      labelled.put(member.key, labels);
    }
    return labels;
  }

  /** Adds a block or an array, and returns the draft that takes its content. */
  Draft open(Slot slot, Draft child, DuplicateKeys policy) {
    Slot earlier = policy == DuplicateKeys.MERGE && byKey != null ? byKey.get(slot.key) : null;
    if (earlier != null
        && earlier.draft != null
        && earlier.draft.kind == Kind.BLOCK
        && child.kind == Kind.BLOCK
        && child.base == null) {
      return earlier.draft;
    }
    slot.draft = child;
    add(slot, policy);
    return child;
  }

  void add(Slot slot, DuplicateKeys policy) {
    Slot earlier = null;
    if (kind == Kind.BLOCK && (policy == DuplicateKeys.COLLECT || policy == DuplicateKeys.MERGE)) {
      if (byKey == null) {
        byKey = new HashMap<>();
      }
      earlier = byKey.putIfAbsent(slot.key, slot);
    }
    if (earlier == null) {
      slots.add(slot);
    } else if (policy == DuplicateKeys.MERGE) {
      earlier.value = slot.value;
      earlier.draft = slot.draft;
    } else {
      repeatsOf(earlier).slots.add(slot);
    }
  }

  private static Draft repeatsOf(Slot member) {
    if (member.draft != null && member.draft.kind == Kind.REPEATS) {
      return member.draft;
    }
    Slot first = new Slot(member.key, member.location, member.directive);
    first.value = member.value;
    first.draft = member.draft;
    Draft repeats =
        new Draft(
            Kind.REPEATS, first.draft == null ? first.finished().location() : first.draft.location);
    repeats.slots.add(first);
    member.draft = repeats;
    return repeats;
  }

  /** Turns this draft and all below it into nodes, without recursion. */
  Node finish() {
    Deque<Slot> parentsLast = new ArrayDeque<>();
    Deque<Draft> unvisited = new ArrayDeque<>(List.of(this));
    while (!unvisited.isEmpty()) {
      for (Slot slot : unvisited.pop().slots) {
        if (slot.draft != null) {
          parentsLast.push(slot);
          unvisited.push(slot.draft);
        }
      }
    }
    for (Slot slot : parentsLast) {
      slot.value = Objects.requireNonNull(slot.draft).toNode();
      slot.draft = null;
    }
    return toNode();
  }

  private Node toNode() {
    if (kind == Kind.BLOCK) {
      List<Node.Member> members = new ArrayList<>(slots.size());
      for (Slot slot : slots) {
        members.add(new Node.Member(slot.key, slot.location, slot.finished(), slot.directive));
      }
      return new Node.Block(members, base, location, end);
    }
    List<Node> elements = new ArrayList<>(slots.size());
    for (Slot slot : slots) {
      elements.add(slot.finished());
    }
    return new Node.Array(elements, kind == Kind.REPEATS, location, end);
  }
}
