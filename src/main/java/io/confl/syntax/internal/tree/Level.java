package io.confl.syntax.internal.tree;

import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block or array as a {@link TreeCursor} shows it. It knows its path while it is held. */
public final class Level {
  final @Nullable Level parent;
  final int position;
  final boolean inBlock;
  int index = -1;
  int size;

  /** Set while the children shown are the container's own rows. */
  @Nullable Tape tape;

  private int firstSlot;
  private final Node container;
  private final int depth;
  private @Nullable KeyPath base;
  private @Nullable List<Node> members;
  private @Nullable List<Node> values;
  private String @Nullable [] names;
  private @Nullable Object attachment;

  /** The level around a value that is read by itself. */
  public Level(KeyPath path, Node value) {
    parent = null;
    position = 0;
    inBlock = false;
    container = value;
    depth = 0;
    base = path;
    show(List.of(value), null, List.of(value));
  }

  Level(Level parent, Node container, Repeats repeats) {
    this.parent = parent;
    this.container = container;
    position = parent.index;
    inBlock = container.isBlock();
    depth = parent.depth + 1;
    if (inBlock && !repeats.isSettled(container)) {
      List<Node> settled = repeats.members(container);
      show(settled, null, settled);
    } else {
      size = container.size();
      tape = container.tape();
      firstSlot = tape == null ? 0 : tape.firstSlot(container.row());
    }
  }

  /**
   * Shows other content, before the first child is read.
   *
   * @param newMembers what gives each child its key and the key's place
   * @param newNames the keys to report, if not the members' own
   */
  public void show(List<Node> newMembers, String @Nullable [] newNames, List<Node> newValues) {
    members = newMembers;
    names = newNames;
    values = newValues;
    size = newValues.size();
    tape = null;
  }

  /** Reports other keys for the same members. The array is not copied, and never changed. */
  public void rename(String[] newNames) {
    names = newNames;
  }

  /** The block or array as it was written. */
  public Node container() {
    return container;
  }

  public List<Node> members() {
    return members == null ? container.children() : members;
  }

  public List<Node> values() {
    return values == null ? container.children() : values;
  }

  /** The row of a child, while there is a tape. */
  int row(int child) {
    return Objects.requireNonNull(tape).rowAt(firstSlot + child);
  }

  Node value(int child) {
    return tape == null ? values().get(child) : tape.node(row(child));
  }

  /** How many children are shown. */
  public int size() {
    return size;
  }

  /** A member's key as the document spells it. It makes no node. */
  public String key(int child) {
    return tape == null ? members().get(child).key() : Objects.requireNonNull(tape.key(row(child)));
  }

  /** The key that the cursor reports for a member. */
  public String name(int child) {
    return names == null ? key(child) : names[child];
  }

  /** Null for the level around the root. */
  public @Nullable Level parent() {
    return parent;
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
    return depth;
  }

  /** What a parser keeps with this level, such as its context. */
  public @Nullable Object attachment() {
    return attachment;
  }

  public void attach(@Nullable Object value) {
    attachment = value;
  }

  /** The path of this block or array. */
  public KeyPath path() {
    return parent == null ? Objects.requireNonNull(base) : parent.pathOf(position);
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
