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
@SuppressWarnings("EnumOrdinal")
public final class TreeCursor implements EventSource {
  /** Work that reads from the cursor. */
  public interface Action<T extends @Nullable Object> {
    T run() throws IOException;
  }

  private static final Event[] EVENTS = Event.values();
  private static final int NONE = -1;
  private static final int KEY = Event.KEY.ordinal();
  private static final int END_BLOCK = Event.END_BLOCK.ordinal();
  private static final int END_ARRAY = Event.END_ARRAY.ordinal();

  private final Repeats repeats;
  private MemberRanks ranks = MemberRanks.UNWANTED;
  private Level level;
  private Level lastLeft;

  /** The ordinal of the last event. A store of an object would cost the collector's barrier. */
  private int event = NONE;

  /** The current value's row, while it is no node; -1 if it has to be looked up. */
  private int row = -1;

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
    return EVENTS[nextOrdinal()];
  }

  /** As {@link #next}, for a parser that looks its token up by the event's ordinal. */
  public int nextOrdinal() throws ConflException {
    Level at = level;
    return event != KEY && (!advance(at) || at.inBlock) ? event : enterChild(at);
  }

  /** As {@link #next}, but gives the key if that is what comes. */
  public @Nullable String nextKey() throws ConflException {
    Level at = level;
    if (event == KEY || !at.inBlock) {
      nextOrdinal();
      return null;
    } else if (!advance(at)) {
      return null;
    }
    String[] names = at.names;
    Tape tape = at.tape;
    return names != null ? names[at.index] : tape != null ? tape.key(row) : at.key(at.index);
  }

  /** Moves to the next child's key. If there is none, it leaves the level and returns false. */
  private boolean advance(Level at) {
    int index = at.index + 1;
    if (index >= at.size) {
      leave(at);
      return false;
    }
    at.index = index;
    node = null;
    row = at.tape == null ? -1 : at.row(index);
    event = KEY;
    return true;
  }

  private Event moveTo(Event next) {
    event = next.ordinal();
    return next;
  }

  /** Gives the root's first event, as the first call of {@link #next} would. */
  public Event start() {
    level.index = 0;
    return enter(level.container());
  }

  private void leave(Level at) {
    Level outer = at.parent;
    if (outer == null) {
      moveTo(Event.END);
      return;
    }
    node = null;
    row = -1;
    level = outer;
    lastLeft = at;
    event = at.inBlock ? END_BLOCK : END_ARRAY;
  }

  private int enterChild(Level at) throws ConflException {
    Tape tape = at.tape;
    if (tape == null || row < 0) {
      return enter(at.child(at.index).orFail()).ordinal();
    }
    int type = tape.ordinal(row);
    if (Tape.opens(type)) {
      open(at, tape, type == Tape.START_BLOCK);
    }
    event = type;
    return type;
  }

  private void open(Level at, Tape tape, boolean block) {
    if (block && !repeats.isSettled((tape.flags(row) & Node.MIXED) != 0, tape.size(row))) {
      enter(tape.node(row));
    } else {
      level = at.open(tape, row, block);
      row = -1;
    }
  }

  private Event enter(Node value) {
    node = value;
    row = -1;
    if (!value.isScalar()) {
      level = new Level(level, value, repeats);
    }
    return moveTo(value.type());
  }

  /** The event last returned; null before the first. */
  public @Nullable Event event() {
    return event == NONE ? null : EVENTS[event];
  }

  /** The level that the last closing bracket ended. */
  public Level lastLeft() {
    return lastLeft;
  }

  public MemberRanks ranks() {
    return ranks;
  }

  public TreeCursor useRanks(MemberRanks listener) {
    ranks = listener;
    return this;
  }

  public Repeats repeats() {
    return repeats;
  }

  /** The value that the current event starts, ends or is the key of, with its members unsettled. */
  public Node node() {
    if (node == null) {
      node =
          atStart() ? level.container() : atEnd() ? lastLeft.container() : level.child(level.index);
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
    return Tape.opens(event);
  }

  private boolean atEnd() {
    return event == END_BLOCK || event == END_ARRAY;
  }

  /** The path of the current value. */
  public KeyPath path() {
    return holder().pathOf(holder().index);
  }

  /** Whether the root's last event has been returned. */
  boolean isFinished() {
    return level.parent == null && event != NONE;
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
    if (event == KEY || event() == Event.END_BLOCK) {
      Level block = event == KEY ? level : lastLeft;
      Node rest =
          block
              .container()
              .asBlock(
                  block.members().subList(event == KEY ? block.index : block.size, block.size));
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
    if (value != node()) {
      level = holder();
      enter(value);
    }
  }

  /** At a key or at the end of a block: starts the block again, with the members not yet read. */
  public void reopen() {
    Level old = event == KEY ? level : lastLeft;
    List<Node> rest = old.members().subList(event == KEY ? old.index : old.size, old.size);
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
    int oldEvent = event;
    int oldRow = row;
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
    row = oldRow;
    return result;
  }

  /** Whether the current scalar is a row of a tape, and so has no payload. */
  public boolean isOnTape() {
    return row >= 0;
  }

  /** The tape that holds the current scalar, while that is no node. */
  private @Nullable Tape tape() {
    return row < 0 ? null : level.tape;
  }

  @Override
  public String text() {
    if (event == KEY) {
      return level.name(level.index);
    }
    Tape tape = tape();
    return tape == null ? node().text() : tape.text(row);
  }

  @Override
  public long smallInteger() {
    Tape tape = tape();
    return tape == null ? node().smallInteger() : tape.smallInteger(row);
  }

  @Override
  public double quickDouble() {
    Tape tape = tape();
    return tape == null ? node().quickDouble() : tape.quickDouble(row);
  }

  /** The current value's {@link Node#payload}. */
  public @Nullable Object payload() {
    return tape() != null || (node == null && atStart()) ? null : node().payload();
  }

  @Override
  public Quote quote() {
    if (event == KEY) {
      return member().isKeyQuoted() ? Quote.DOUBLE : Quote.BARE;
    }
    return node().quote();
  }

  @Override
  public Location location() {
    if (event == KEY) {
      return keyLocation();
    }
    boolean ended = atEnd() || event() == Event.END;
    return ended && !node().isScalar() && !node().isLabelled() ? node().end() : node().location();
  }

  @Override
  public Location endLocation() {
    return event == KEY ? member().keyEnd() : node().isScalar() ? node().end() : location();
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
    for (int above = at.depth() - depth; above > 0; above--) {
      at = Objects.requireNonNull(at.parent);
    }
    return at.container().location();
  }

  @Override
  public boolean isDirective() {
    return member().isDirective();
  }

  /** Whether the array that has just opened holds the occurrences of a repeated key. */
  public boolean isRepeats() {
    return event() == Event.START_ARRAY && level.tape == null && node().isRepeats();
  }
}
