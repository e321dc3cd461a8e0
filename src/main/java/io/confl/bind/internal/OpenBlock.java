package io.confl.bind.internal;

import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A block that Jackson is reading, and of which it may hand on a copy: the members before a type
 * id, or those for an unwrapped part or a subclass.
 */
public final class OpenBlock {
  public final Level level;

  /** The key under which Jackson may add the type id to a copy. */
  final @Nullable String typeKey;

  /** The bean's keys, if it is a bean that has regrouped the level. */
  final @Nullable KeyNames known;

  /** The keys of each unwrapped part, or property typed by a sibling, that has had its turn. */
  public final List<List<String>> partsRead = new ArrayList<>(0);

  private final Map<String, Deque<Node>> unmatched = new HashMap<>();

  /** A block whose subtype is being chosen. */
  public OpenBlock(Level level, @Nullable String typeKey) {
    this.level = level;
    this.typeKey = typeKey;
    known = null;
  }

  /** A bean's block, with the members that match none of its properties. */
  public OpenBlock(Level level, @Nullable KeyNames known, List<Node> others) {
    this.level = level;
    this.known = known;
    typeKey = null;
    for (Node member : others) {
      unmatched.computeIfAbsent(member.key(), unused -> new ArrayDeque<>(1)).add(member);
    }
  }

  /** The next member with this key that Jackson has not yet called unknown. */
  @Nullable Node take(String key) {
    Deque<Node> members = unmatched.get(key);
    return members == null ? null : members.poll();
  }

  /** Whether Jackson has yet to call a member unknown. Ask in the order of the members. */
  public boolean isPending(Node member) {
    Deque<Node> members = unmatched.get(member.key());
    return members != null && member.equals(members.peek());
  }
}
