package io.confl.bind.internal;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes nodes of the tokens of another format's parser, without recursion. */
public final class NodeAssembler {
  /** The place of a value that was not read from text. */
  public static final Location NOWHERE = new Location(null, -1, -1, -1, -1, null);

  private record Key(String name, Location at, ForeignValue.NativeIds ids) {}

  private record Open(Node empty, List<Node> children) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private final @Nullable Node standIn;
  private @Nullable Key key;
  private @Nullable Node root;
  private boolean hasNativeIds;

  /** Takes the node whose places all get, if the tokens have lost their own. */
  public NodeAssembler(@Nullable Node standIn) {
    this.standIn = standIn;
  }

  public void key(String name, Location at, ForeignValue.NativeIds ids) {
    key = new Key(name, at, ids);
  }

  /**
   * Adds a scalar, or opens a block or an array.
   *
   * @param type null for an embedded object
   * @param value that object, or a number with its Java type
   */
  public void value(
      @Nullable Event type,
      String text,
      @Nullable Object value,
      Location at,
      ForeignValue.NativeIds ids) {
    if (value instanceof Node occurrence) {
      // A tree has kept this member of a repeated key.
      key = null;
      add(occurrence);
      return;
    }
    boolean opens = type == Event.START_BLOCK || type == Event.START_ARRAY;
    // Text from another format is a string for certain, as if it had quotes.
    Quote quote = type == Event.STRING ? Quote.DOUBLE : Quote.BARE;
    Node node =
        !opens
            ? Node.scalar(type == null ? Event.STRING : type, text, quote, at, at)
            : type == Event.START_BLOCK
                ? Node.block(List.of(), at, at)
                : Node.array(List.of(), at, at);
    ForeignValue.NativeIds ofKey = key == null ? ForeignValue.NativeIds.NONE : key.ids();
    boolean hasIds =
        !ids.equals(ForeignValue.NativeIds.NONE) || !ofKey.equals(ForeignValue.NativeIds.NONE);
    hasNativeIds |= hasIds;
    boolean isPlain = value == null || (value instanceof Integer && value.toString().equals(text));
    if (type == null || !isPlain || hasIds) {
      node = node.withPayload(new ForeignValue(value, type == null, ofKey, ids));
    }
    node = key == null ? node : node.withKey(key.name(), key.at(), key.at());
    node = standIn == null ? node : node.placedAt(standIn);
    key = null;
    if (opens) {
      open.push(new Open(node, new ArrayList<>()));
    } else {
      add(node);
    }
  }

  /** Closes a block or an array, and returns false if none is open. */
  public boolean close() {
    Open last = open.poll();
    if (last != null) {
      Node empty = last.empty();
      Node full = empty.isBlock() ? empty.asBlock(last.children()) : empty.asArray(last.children());
      add(empty.payload() == null ? full : full.withPayload(empty.payload()));
    }
    return last != null;
  }

  private void add(Node node) {
    if (open.isEmpty()) {
      root = node;
    } else {
      open.element().children().add(node);
    }
  }

  public boolean isWhole() {
    return root != null;
  }

  /** The value, once it is whole. */
  public Tree tree() {
    return Tree.of(Objects.requireNonNull(root), Repeats.LAST_WINS);
  }

  public boolean hasNativeIds() {
    return hasNativeIds;
  }
}
