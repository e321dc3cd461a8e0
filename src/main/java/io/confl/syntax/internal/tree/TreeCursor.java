package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays a tree back as events, as an untyped read sees it. A reader that knows its target may show
 * other content for the block that it is at, swap a value, or revisit one.
 *
 * <p>A scalar becomes a node only if {@link #node} is called.
 */
public final class TreeCursor implements EventSource {
  /** Work that reads from the cursor. */
  public interface Action<T extends @Nullable Object> {
    T run() throws IOException;
  }

  private final Repeats repeats;
  private Level level;
  private Level lastLeft;
  private @Nullable Event event;

  /** The current value; null while it is only the row of a tape. */
  private @Nullable Node node;

  /** Starts before the value's first event. */
  public TreeCursor(Node root, Repeats repeats) {
    this(new Level(KeyPath.ROOT, root), repeats);
  }

  public TreeCursor(Level root, Repeats repeats) {
    this.repeats = repeats;
    level = root;
    lastLeft = root;
    node = root.container();
  }

  @Override
  public Event next() throws ConflException {
    Level at = level;
    if (event == Event.KEY) {
      return enterChild(at);
    } else if (at.index + 1 < at.size) {
      at.index++;
      node = null;
      if (!at.inBlock) {
        return enterChild(at);
      }
      event = Event.KEY;
    } else if (at.parent == null) {
      event = Event.END;
    } else {
      return leave(at);
    }
    return event;
  }

  /** Gives the root's first event, as the first call of {@link #next} would. */
  public Event start() {
    level.index = 0;
    return enter(level.container());
  }

  private Event leave(Level at) {
    node = at.container();
    level = Objects.requireNonNull(at.parent);
    lastLeft = at;
    event = at.inBlock ? Event.END_BLOCK : Event.END_ARRAY;
    return event;
  }

  private Event enterChild(Level at) throws ConflException {
    if (at.tape != null) {
      Event type = at.tape.type(at.row(at.index));
      if (type != Event.START_BLOCK && type != Event.START_ARRAY) {
        event = type;
        return type;
      }
    }
    return enter(at.value(at.index).orFail());
  }

  private Event enter(Node value) {
    node = value;
    if (!value.isScalar()) {
      level = new Level(level, value, repeats);
    }
    event = value.type();
    return value.type();
  }

  /** The event last returned; null before the first. */
  public @Nullable Event event() {
    return event;
  }

  public Repeats repeats() {
    return repeats;
  }

  /** The value that the current event starts, ends or is the key of, with its members unsettled. */
  public Node node() {
    if (node == null) {
      node = level.value(level.index);
    }
    return node;
  }

  /** At an opening bracket the level that it opens; otherwise the one that holds the value. */
  public Level level() {
    return level;
  }

  /** The level that holds the current value. */
  public Level holder() {
    return atStart() ? Objects.requireNonNull(level.parent) : level;
  }

  private boolean atStart() {
    return event == Event.START_BLOCK || event == Event.START_ARRAY;
  }

  /** The path of the current value. */
  public KeyPath path() {
    return holder().pathOf(holder().index);
  }

  /** Whether the root's last event has been returned. */
  boolean isFinished() {
    return level.parent == null && event != null;
  }

  /** At an opening bracket: moves on to its closer. */
  public void skipChildren() {
    if (atStart()) {
      level.index = level.size - 1;
      leave(level);
    }
  }

  /** Passes over the current value, or at a key over the rest of its block, and returns that. */
  Node take() {
    if (event == Event.KEY || event == Event.END_BLOCK) {
      Level block = event == Event.KEY ? level : lastLeft;
      Node rest =
          block
              .container()
              .asBlock(
                  block
                      .members()
                      .subList(event == Event.KEY ? block.index : block.size, block.size));
      reopen();
      skipChildren();
      return rest;
    }
    Node value = node();
    skipChildren();
    return value;
  }

  /** At a value's first event: shows another value in its place. */
  public void replace(Node value) {
    if (value != node) {
      level = holder();
      enter(value);
    }
  }

  /** At a key or at the end of a block: starts the block again, with the members not yet read. */
  public void reopen() {
    Level old = event == Event.KEY ? level : lastLeft;
    List<Node> rest = old.members().subList(event == Event.KEY ? old.index : old.size, old.size);
    level = Objects.requireNonNull(old.parent);
    enter(old.container());
    level.show(rest, null, rest);
  }

  /** Reads a child of any level, then comes back. After a failure it stays where that was. */
  public <T extends @Nullable Object> T detour(
      Level holder, int index, Node value, Action<T> action) throws IOException {
    Level oldLevel = level;
    Level oldLeft = lastLeft;
    Node oldNode = node;
    Event oldEvent = event;
    int oldIndex = holder.index;
    level = holder;
    holder.index = index;
    enter(value);
    T result = action.run();
    holder.index = oldIndex;
    level = oldLevel;
    lastLeft = oldLeft;
    node = oldNode;
    event = oldEvent;
    return result;
  }

  /** Reads a block again, with these of its members. */
  public <T extends @Nullable Object> T revisit(Level block, List<Node> members, Action<T> action)
      throws IOException {
    return detour(
        Objects.requireNonNull(block.parent),
        block.position,
        block.container(),
        () -> {
          level.show(members, null, members);
          return action.run();
        });
  }

  /** The tape that holds the current scalar, while that is no node. */
  private @Nullable Tape tape() {
    return node == null ? level.tape : null;
  }

  @Override
  public String text() {
    if (event == Event.KEY) {
      return level.name(level.index);
    }
    Tape tape = tape();
    return tape == null ? node().text() : tape.text(level.row(level.index));
  }

  @Override
  public long smallInteger() {
    Tape tape = tape();
    return tape == null ? node().smallInteger() : tape.smallInteger(level.row(level.index));
  }

  @Override
  public double quickDouble() {
    Tape tape = tape();
    return tape == null ? node().quickDouble() : tape.quickDouble(level.row(level.index));
  }

  /** The current value's {@link Node#payload}. */
  public @Nullable Object payload() {
    return tape() == null ? node().payload() : null;
  }

  @Override
  public Quote quote() {
    if (event == Event.KEY) {
      return member().isKeyQuoted() ? Quote.DOUBLE : Quote.BARE;
    }
    return node().quote();
  }

  @Override
  public Location location() {
    if (event == Event.KEY) {
      return keyLocation();
    }
    boolean ended = event == Event.END_BLOCK || event == Event.END_ARRAY || event == Event.END;
    return ended && !node().isScalar() && !node().isLabelled() ? node().end() : node().location();
  }

  @Override
  public Location endLocation() {
    return event == Event.KEY ? member().keyEnd() : node().isScalar() ? node().end() : location();
  }

  /** What gives the current value its key and the key's place. */
  public Node member() {
    Level holder = holder();
    return holder.members().get(Math.max(holder.index, 0));
  }

  @Override
  public Location keyLocation() {
    return member().keyLocation();
  }

  @Override
  public Location openLocation(int depth) {
    Level at = level;
    while (at.depth() > depth) {
      at = Objects.requireNonNull(at.parent);
    }
    return at.container().location();
  }

  @Override
  public boolean isDirective() {
    return member().isDirective();
  }

  @Override
  public boolean isRepeats() {
    return event == Event.START_ARRAY && node().isRepeats();
  }
}
