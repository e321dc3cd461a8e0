package io.confl.bind.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.PathLookup;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds values by path in a document, where repeated keys mean what binding made of them. */
final class BoundPaths extends PathLookup<BoundMember> {
  private record Unvisited(KeyPath path, Node value, boolean isKey) {}

  private final KeyUsage usage;
  private final Repeats repeats;
  private final Map<Node, Map<String, BoundMember>> indexes = new ConcurrentHashMap<>();

  BoundPaths(KeyUsage usage, Repeats repeats) {
    this.usage = usage;
    this.repeats = repeats;
  }

  @Override
  protected @Nullable BoundMember member(BoundMember parent, String key) throws ConflException {
    if (parent.value().isBlock()) {
      BoundMember member = membersOf(parent.value()).get(key);
      return member == null && key.indexOf('.') > 0 ? dotted(parent, key) : member;
    } else if (!parent.value().isArray() || !key.matches("-?[0-9]{1,9}")) {
      return null;
    }
    List<Node> elements = parent.listed().children();
    int index = Integer.parseInt(key);
    index += index < 0 ? elements.size() : 0;
    return index < 0 || index >= elements.size() ? null : BoundMember.element(elements.get(index));
  }

  /** What became of a key that was bound as a path. */
  private @Nullable BoundMember dotted(BoundMember parent, String key) throws ConflException {
    for (Node written : parent.value().children()) {
      String head = usage.asNested(written).key();
      BoundMember block =
          written.key().equals(key) && !head.equals(key) ? member(parent, head) : null;
      if (block != null) {
        return member(block, key.substring(head.length() + 1));
      }
    }
    return null;
  }

  /**
   * The members at a path where no type has said that a dotted key is one, for a type that does.
   * Empty unless such a key leads there.
   */
  List<Node> withDottedKeys(Node root, KeyPath path) throws ConflException {
    List<Node> members = List.of(root);
    boolean isDotted = false;
    for (KeyPath.Step step : path.steps()) {
      Node block =
          members.isEmpty() ? null : repeats.resolve(Repeats.Target.SINGLE, members).value();
      if (block == null || !block.isBlock() || !(step instanceof KeyPath.Key key)) {
        return List.of();
      }
      members = new ArrayList<>();
      for (Node member : block.children()) {
        if (member.key().equals(key.name())) {
          members.add(member);
        } else if (member.key().startsWith(key.name() + ".") && DottedKeys.isDotted(member)) {
          members.add(DottedKeys.nest(member, key.name().length()));
          isDotted |= usage.asNested(member) == member && usage.typesOf(block).isEmpty();
        }
      }
    }
    return isDotted ? members : List.of();
  }

  /** The members of a block by the document's spelling, and by their properties' names. */
  Map<String, BoundMember> membersOf(Node block) throws ConflException {
    Map<String, BoundMember> members = indexes.get(block);
    if (members == null) {
      members = BoundMember.byKey(block, usage, repeats);
      for (BoundMember member : List.copyOf(members.values())) {
        members.putIfAbsent(member.name(), member);
      }
      indexes.put(block, members);
    }
    return members;
  }

  /** An index into what is no array picks an occurrence; a block by itself is the only one. */
  @Override
  protected List<BoundMember> elements(BoundMember parent) {
    Node value = parent.listed();
    if (value.isScalar() && parent.members().size() == 1) {
      return List.of();
    }
    List<Node> elements =
        value.isArray() ? value.children() : repeats.members(value.asBlock(parent.members()));
    return new java.util.AbstractList<>() {
      @Override
      public BoundMember get(int index) {
        return BoundMember.element(elements.get(index));
      }

      @Override
      public int size() {
        return elements.size();
      }
    };
  }

  /** The path of every key, a block before its members. */
  List<String> keys(Node root) throws ConflException {
    List<String> keys = new ArrayList<>();
    Deque<Unvisited> unvisited = new ArrayDeque<>();
    unvisited.push(new Unvisited(KeyPath.ROOT, root, false));
    while (!unvisited.isEmpty()) {
      Unvisited at = unvisited.pop();
      if (at.isKey()) {
        keys.add(at.path().toString());
      }
      List<Unvisited> children = childrenOf(at);
      Collections.reverse(children);
      children.forEach(unvisited::push);
    }
    return Collections.unmodifiableList(keys);
  }

  private List<Unvisited> childrenOf(Unvisited at) throws ConflException {
    List<Unvisited> children = new ArrayList<>();
    Node value = at.value();
    if (value.isBlock()) {
      BoundMember.byKey(value, usage, repeats)
          .forEach(
              (key, member) ->
                  children.add(new Unvisited(at.path().key(key), member.listed(), true)));
    }
    for (int i = 0; value.isArray() && i < value.size(); i++) {
      if (!value.children().get(i).isScalar()) {
        children.add(new Unvisited(at.path().index(i), value.children().get(i), false));
      }
    }
    return children;
  }
}
