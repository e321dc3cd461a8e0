package io.confl.syntax.internal.tree;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A block or array as a {@link TreeCursor} shows it. Once a node has been asked of it or of a level
 * below, it knows its path for as long as it is held; until then the cursor may use it again for a
 * sibling.
 */
public final class Level {
  /** What a level that only shows rows of a tape does without. */
  private static final class Nodes {
    final Node container;
    @Nullable KeyPath base;
    @Nullable List<Node> members;
    @Nullable List<Node> values;
    boolean settled;

    Nodes(Node container) {
      this.container = container;
    }
  }

  final @Nullable Level parent;
  int position;
  boolean inBlock;
  int index = -1;
  int size;

  /** Set while the children shown are the container's own rows. */
  @Nullable Tape tape;

  private boolean held;
  private @Nullable Level spare;
  private int row;

  /** The child that was last looked up, and its row. */
  private int lastChild;

  private int lastRow;
  private @Nullable Nodes nodes;
  String @Nullable [] names;
  private @Nullable Object attachment;
  private @Nullable Object value;

  /** The level around a value that is read by itself. */
  public Level(KeyPath path, Node value) {
    parent = null;
    position = 0;
    inBlock = false;
    nodes = new Nodes(value);
    nodes.base = path;
    List<Node> only = List.of(value);
    show(only, null, only);
  }

  private Level(Level parent) {
    this.parent = parent;
  }

  /** The level of the current child, which is a row that needs no settling. */
  Level open(Tape rows, int childRow, boolean block) {
    Level child = spare;
    if (child == null || child.held) {
      child = new Level(this);
      spare = child;
    }
    child.position = index;
    child.inBlock = block;
    child.index = -1;
    child.size = rows.size(childRow);
    child.tape = rows;
    child.row = childRow;
    child.lastChild = 0;
    child.lastRow = childRow + 1;
    child.names = null;
    child.attachment = null;
    child.value = null;
    return child;
  }

  private void hold() {
    for (Level level = this; level != null && !level.held; level = level.parent) {
      level.held = true;
    }
  }

  Level(Level parent, Node container, Repeats repeats) {
    this.parent = parent;
    hold();
    position = parent.index;
    inBlock = container.isBlock();
    nodes = new Nodes(container);
    if (inBlock && !repeats.isSettled(container)) {
      List<Node> settled = repeats.members(container);
      nodes.settled = true;
      show(settled, null, settled);
    } else {
      size = container.size();
      tape = container.tape();
      row = container.row();
      lastRow = row + 1;
    }
  }

  /**
   * Shows other content, before the first child is read.
   *
   * @param members what gives each child its key and the key's place
   * @param newNames the keys to report, if not the members' own
   */
  public void show(List<Node> members, String @Nullable [] newNames, List<Node> values) {
    nodes = nodes == null ? new Nodes(container()) : nodes;
    nodes.members = members;
    nodes.values = values;
    names = newNames;
    size = values.size();
    tape = null;
  }

  /** Reports other keys for the same members. The array is not copied, and never changed. */
  public void rename(String[] newNames) {
    names = newNames;
  }

  /** The block or array as it was written. */
  public Node container() {
    hold();
    return nodes == null ? Objects.requireNonNull(tape).node(row) : nodes.container;
  }

  /** Whether the cursor had no label, layer or policy to apply. It makes no node. */
  public boolean isAsWritten() {
    return nodes == null || !nodes.settled;
  }

  /** Whether a child is an array of {@linkplain Node#isRepeats repeats}. It makes no node. */
  public boolean hasRepeats() {
    for (int i = 0; tape == null && i < size; i++) {
      if (values().get(i).isRepeats()) {
        return true;
      }
    }
    return false;
  }

  /** Whether two members have one key. It makes no node. */
  public boolean hasRepeatedKey() {
    return tape == null
        ? members().stream().map(Node::key).distinct().count() < size
        : tape.hasRepeatedKey(row);
  }

  public List<Node> members() {
    return nodes == null || nodes.members == null ? container().children() : nodes.members;
  }

  public List<Node> values() {
    return nodes == null || nodes.values == null ? container().children() : nodes.values;
  }

  /** The row of a child, while there is a tape. Asking in order makes no node. */
  int row(int child) {
    if (child == lastChild + 1) {
      lastRow = Objects.requireNonNull(tape).next(lastRow);
    } else if (child != lastChild) {
      lastRow = child == 0 ? row + 1 : container().children().get(child).row();
    }
    lastChild = child;
    return lastRow;
  }

  Node child(int child) {
    hold();
    return tape == null ? values().get(child) : tape.node(row(child));
  }

  /** How many children are shown. */
  public int size() {
    return size;
  }

  /** A child's {@link Node#type}. It makes no node. */
  public Event typeAt(int child) {
    return tape == null ? values().get(child).type() : tape.type(row(child));
  }

  /** A member's key as the document spells it. It makes no node. */
  public String key(int child) {
    return tape == null ? members().get(child).key() : Objects.requireNonNull(tape.key(row(child)));
  }

  /** Whether these very strings are the members' keys. It makes no node. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasKeys(String[] expected) {
    if (expected.length != size) {
      return false;
    } else if (tape != null) {
      return tape.hasKeys(row, expected);
    }
    int same = 0;
    while (same < size && expected[same] == key(same)) {
      same++;
    }
    return same == size;
  }

  /** The key that the cursor reports for a member. */
  public String name(int child) {
    return names == null ? key(child) : names[child];
  }

  /** Null for the level around the root. */
  public @Nullable Level parent() {
    return parent;
  }

  /** Which of its parent's children this is. */
  public int position() {
    return position;
  }

  public boolean inBlock() {
    return inBlock;
  }

  /** The current child, or -1 before the first. */
  public int index() {
    return index;
  }

  /** The root's own level has depth 1. */
  public int depth() {
    int depth = 0;
    for (Level outer = parent; outer != null; outer = outer.parent) {
      depth++;
    }
    return depth;
  }

  /** What a reader keeps with this level. */
  public @Nullable Object attachment() {
    return attachment;
  }

  public void attach(@Nullable Object kept) {
    attachment = kept;
  }

  /** What is being made of this level. */
  public @Nullable Object value() {
    return value;
  }

  public void setValue(@Nullable Object made) {
    value = made;
  }

  /** The path of this block or array. */
  public KeyPath path() {
    return parent == null
        ? Objects.requireNonNull(Objects.requireNonNull(nodes).base)
        : parent.pathOf(position);
  }

  /** The path of a child. */
  public KeyPath pathOf(int child) {
    Deque<KeyPath.Step> below = new ArrayDeque<>();
    Level level = this;
    for (int at = child; level.parent != null; level = level.parent) {
      below.push(level.inBlock ? new KeyPath.Key(level.key(at)) : new KeyPath.Index(at));
      at = level.position;
    }
    List<KeyPath.Step> steps = new ArrayList<>(level.path().steps());
    steps.addAll(below);
    return new KeyPath(steps);
  }
}
