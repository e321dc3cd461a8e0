package io.confl.syntax.internal.tree;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Scanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Buffers events as a tree, without recursion, and without merging anything. */
public final class TreeBuilder {
  private final EventSource events;
  private final Limits limits;
  private final Tape tape;

  /** The same events, if the tape can lean on their text. Source lines have to be cut at once. */
  private final @Nullable Scanner scanner;

  private @Nullable Node base;
  private long tokens;

  /** After an error, the scan may go on inside a key whose quotes span lines. */
  private int farthest;

  private TreeBuilder(EventSource events, Limits limits) {
    this.events = events;
    this.limits = limits;
    scanner = events instanceof Scanner own && !own.window().options().showSource() ? own : null;
    tape = new Tape(new Marks(scanner == null ? null : scanner.window()));
  }

  /** Reads a document from its start. */
  public static Node read(EventSource events, Limits limits) throws IOException {
    return new TreeBuilder(events, limits).value(events.next(), false).root();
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
    return source instanceof TreeCursor cursor
        ? Tree.takenFrom(cursor)
        : new TreeBuilder(source, limits).value(current, lazy);
  }

  /** At a label: reads the enclosing block from this label's member to its end. */
  static Node restOfBlock(Scanner scanner, Limits limits) throws IOException {
    TreeBuilder builder = new TreeBuilder(scanner, limits);
    int first = scanner.mark();
    int depth = scanner.depth() - 1;
    int start = builder.tape.marks.of(scanner.openLocation(depth));
    int key = builder.tape.marks.of(scanner.keyLocation());
    builder.tape.add(Event.START_BLOCK, 0, null, start, start, start, start);
    builder.tape.enter();
    builder.member(Event.LABEL, 0, scanner.keyAt(depth), key, key);
    return builder.finish(first, false).root();
  }

  private Tree value(Event first, boolean lazy) throws IOException {
    int mark = events.mark();
    boolean inside = first == Event.KEY || first == Event.END_BLOCK;
    int start = start();
    add(inside ? Event.START_BLOCK : first, 0, null, start, start);
    if (inside) {
      accept(first);
    }
    return finish(mark, lazy);
  }

  private Tree finish(int firstMark, boolean lazy) throws IOException {
    while (tape.isOpen()) {
      if (scanner == null || limits.tokens() != Long.MAX_VALUE || !scanner.skim(tape)) {
        accept(events.next());
      }
    }
    tape.marks.cover(firstMark, Math.max(farthest, events.endMark()));
    Tree tree = new Tree(tape.node(0), Repeats.LAST_WINS, tape);
    if (!lazy) {
      tree.keep();
      tree.release();
    }
    return tree;
  }

  private void accept(Event event) throws IOException {
    if (event == Event.KEY) {
      String key = scanner == null ? events.text() : scanner.key();
      int flags = events.quote() == Quote.BARE ? 0 : Node.QUOTED_KEY;
      int keyStart = start();
      int keyEnd = end();
      tokens++;
      member(events.next(), flags, key, keyStart, keyEnd);
    } else if (event == Event.END_BLOCK || event == Event.END_ARRAY) {
      tape.close(start());
    } else if (event == Event.END) {
      throw new IllegalStateException("the events ended inside a value");
    } else {
      int start = start();
      add(event, 0, null, start, start);
    }
    if (++tokens > limits.tokens()) {
      throw limits.tooManyTokens(events.location());
    }
  }

  private void member(Event value, int flags, String key, int keyStart, int keyEnd)
      throws IOException {
    int all = events.isDirective() ? flags | Node.DIRECTIVE : flags;
    if (value == Event.LABEL || value == Event.BASE) {
      headedBlock(value, all, key, keyStart, keyEnd);
    } else {
      add(value, all, key, keyStart, keyEnd);
    }
  }

  /** Reads the labels and the base between a key and its block. */
  private void headedBlock(Event first, int firstFlags, String firstKey, int from, int to)
      throws IOException {
    Event event = first;
    int flags = firstFlags;
    String key = firstKey;
    int keyStart = from;
    int keyEnd = to;
    for (; event == Event.LABEL || event == Event.BASE; event = events.next(), tokens++) {
      if (event == Event.BASE) {
        noteBase();
        continue;
      }
      tape.flagOpen(Node.MIXED);
      add(Event.START_BLOCK, flags | Node.LABELLED, key, keyStart, keyEnd);
      flags = events.quote() == Quote.BARE ? 0 : Node.QUOTED_KEY;
      key = events.text();
      keyStart = start();
      keyEnd = end();
    }
    add(event, flags, key, keyStart, keyEnd);
  }

  private void noteBase() {
    base =
        Node.scalar(
            Event.STRING, events.text(), events.quote(), events.location(), events.endLocation());
  }

  private int start() {
    return scanner == null ? tape.marks.of(events.location()) : scanner.mark();
  }

  private int end() {
    if (scanner == null) {
      return tape.marks.of(events.endLocation());
    }
    farthest = Math.max(farthest, scanner.endMark());
    return scanner.endMark();
  }

  private void add(Event type, int flags, @Nullable String key, int keyStart, int keyEnd)
      throws IOException {
    if (type == Event.BASE) {
      noteBase();
      add(events.next(), flags, key, keyStart, keyEnd);
      return;
    }
    boolean opens = type == Event.START_BLOCK || type == Event.START_ARRAY;
    int start = start();

    int row = tape.add(type, flags, key, keyStart, keyEnd, start, opens ? start : end());
    if (opens) {
      tape.enter();
    } else if (scanner == null || (type == Event.STRING && !scanner.isAscii())) {
      tape.decode(events.quote(), events.text());
    } else if (start == scanner.endMark()) {
      // A value that stands in for a broken one has no text.
      tape.decode(Quote.BARE, "");
    }
    if (base != null) {
      tape.setBase(row, base);
      base = null;
    }
  }
}
