package io.confl.syntax.internal.tree;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Scanner;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Buffers events as a tree, without recursion, and without merging anything. */
public final class TreeBuilder {
  private final EventSource events;
  private final Limits limits;
  private final boolean lazy;
  private final Tape tape;

  /** For each open container: where the one around it is, its row, and its children's rows. */
  private int[] stack = new int[64];

  private int size;
  private int open = -1;
  private @Nullable String key;
  private int keyStart;
  private int keyEnd;
  private int keyFlags;
  private @Nullable Node base;

  private TreeBuilder(EventSource events, Limits limits, boolean lazy) {
    this.events = events;
    this.limits = limits;
    this.lazy = lazy;
    tape = new Tape(lazy ? events : null);
    if (lazy) {
      events.holdMarks(true);
    }
  }

  /** Reads a document from its start. */
  public static Node read(EventSource events, Limits limits) throws IOException {
    return new TreeBuilder(events, limits, false).fill(events.next()).root();
  }

  /**
   * Takes the value whose first event has just been returned, or at a key the rest of its block,
   * and leaves the events at its last.
   *
   * @param lazy whether the tree may lean on the reader's text until it is released
   */
  public static Tree take(EventSource events, Event current, Limits limits, boolean lazy)
      throws IOException {
    EventSource source = events instanceof FoldedLabels folded ? folded.current() : events;
    if (source instanceof TreeCursor cursor) {
      return Tree.of(cursor.take(), cursor.repeats());
    }
    TreeBuilder builder = new TreeBuilder(source, limits, lazy && source instanceof Scanner);
    if (current == Event.KEY || current == Event.END_BLOCK) {
      builder.open(Event.START_BLOCK, 0);
    }
    return builder.fill(current);
  }

  /** At a label: reads the enclosing block from this label's member to its end. */
  static Node restOfBlock(Scanner scanner, Limits limits) throws IOException {
    TreeBuilder builder = new TreeBuilder(scanner, limits, false);
    int depth = scanner.depth() - 1;
    int start = builder.tape.mark(scanner.openLocation(depth));
    builder.enter(builder.tape.add(Event.START_BLOCK, 0, null, start, start, start));
    builder.key = scanner.keyAt(depth);
    builder.keyStart = builder.tape.mark(scanner.keyLocation());
    builder.keyEnd = builder.keyStart;
    return builder.fill(Event.LABEL).root();
  }

  private Tree fill(Event first) throws IOException {
    long tokens = 0;
    for (Event event = first; ; event = events.next()) {
      if (++tokens > limits.tokens()) {
        throw limits.tooManyTokens(events.location());
      }
      accept(event);
      if (open < 0) {
        break;
      }
    }
    if (!lazy) {
      tape.keep();
    }
    return new Tree(tape.node(0), Repeats.LAST_WINS, lazy ? tape : null);
  }

  private void accept(Event event) {
    switch (event) {
      case KEY -> takeKey();
      case LABEL -> {
        tape.addFlag(stack[open + 1], Node.MIXED);
        open(Event.START_BLOCK, Node.LABELLED);
        takeKey();
      }
      case BASE ->
          base =
              Node.scalar(
                  Event.STRING,
                  events.text(),
                  events.quote(),
                  events.location(),
                  events.endLocation());
      case START_BLOCK -> open(event, 0);
      case START_ARRAY -> open(event, events.isRepeats() ? Node.REPEATS : 0);
      case END_BLOCK, END_ARRAY -> close();
      case END -> throw new IllegalStateException("the events ended inside a value");
      default -> scalar(event);
    }
  }

  private void takeKey() {
    key = events.text();
    keyStart = start();
    keyEnd = end();
    keyFlags = events.quote() == Quote.BARE ? 0 : Node.QUOTED_KEY;
  }

  private int start() {
    return lazy ? events.mark() : tape.mark(events.location());
  }

  private int end() {
    return lazy ? events.endMark() : tape.mark(events.endLocation());
  }

  private int add(Event type, int flags) {
    int start = start();
    String name = key;
    key = null;
    int row;
    if (name == null) {
      row = tape.add(type, flags, null, start, start, start);
    } else {
      boolean directive = !isLabelled(open) && events.isDirective();
      int all = flags | keyFlags | (directive ? Node.DIRECTIVE : 0);
      row = tape.add(type, all, name, keyStart, keyEnd, start);
    }
    push(row);
    return row;
  }

  private void scalar(Event type) {
    int row = add(type, 0);
    long bits = 0;
    if (type == Event.INTEGER) {
      bits = events.smallInteger();
    } else if (type == Event.FLOAT) {
      bits = Double.doubleToRawLongBits(events.quickDouble());
    }
    // The text of a zero may have a sign.
    boolean spelledByBits =
        lazy && type == Event.INTEGER && bits != 0 && bits != EventSource.NOT_SMALL;
    tape.endScalar(row, end(), events.quote(), spelledByBits ? null : events.text(), bits);
  }

  private void open(Event type, int flags) {
    int row = add(type, flags);
    if (base != null) {
      tape.setBase(row, base);
      base = null;
    }
    enter(row);
  }

  private void enter(int row) {
    push(open);
    open = size - 1;
    push(row);
  }

  /** Closes a block or an array, and the labels that led to it. */
  private void close() {
    int end = start();
    do {
      tape.endContainer(stack[open + 1], end, stack, open + 2, size);
      size = open;
      open = stack[open];
    } while (isLabelled(open));
  }

  private boolean isLabelled(int container) {
    return container >= 0 && (tape.flags(stack[container + 1]) & Node.LABELLED) != 0;
  }

  private void push(int value) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = value;
  }
}
