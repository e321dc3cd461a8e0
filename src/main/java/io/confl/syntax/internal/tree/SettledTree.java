package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a tree in which no key repeats, with the value that an untyped read gives. */
public final class SettledTree {
  /** Hears of each member that a later one replaces in an untyped read. */
  public interface Listener {
    void dropped(KeyPath path, Node earlier, Node later) throws ConflException;
  }

  private final Repeats repeats;
  private final Listener listener;
  private final List<KeyPath.Step> path = new ArrayList<>();

  private SettledTree(Repeats repeats, Listener listener) {
    this.repeats = repeats;
    this.listener = listener;
  }

  /** Also holds the tree to the default nesting limit, so that it may be walked by recursion. */
  public static Node of(Node root, Repeats repeats, Listener listener) throws ConflException {
    return new SettledTree(repeats, listener).settle(root);
  }

  private Node settle(Node value) throws ConflException {
    if (value.orFail().isScalar()) {
      return value;
    } else if (path.size() >= Limits.DEFAULT.depth()) {
      throw Limits.DEFAULT.tooDeep(value.location());
    }
    return value.isBlock() ? block(value) : array(value);
  }

  private Node array(Node array) throws ConflException {
    List<Node> elements = new ArrayList<>();
    for (Node element : array.children()) {
      path.add(new KeyPath.Index(elements.size()));
      elements.add(settle(element));
      path.remove(path.size() - 1);
    }
    return array.isRepeats() ? array.asRepeats(elements) : array.asArray(elements);
  }

  private Node block(Node block) throws ConflException {
    Map<String, Node> members = new LinkedHashMap<>();
    for (Node member : repeats.members(block)) {
      path.add(new KeyPath.Key(member.key()));
      Node earlier = members.get(member.key());
      if (earlier != null) {
        listener.dropped(new KeyPath(path), earlier, member);
      }
      members.put(member.key(), settle(member));
      path.remove(path.size() - 1);
    }
    return block.asBlock(List.copyOf(members.values()));
  }
}
