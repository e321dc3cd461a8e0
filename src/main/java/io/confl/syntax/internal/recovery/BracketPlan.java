package io.confl.syntax.internal.recovery;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Blames particular brackets, in a text whose brackets do not add up.
 *
 * <p>It pairs them as their indentation suggests. Careless indentation then looks like one closer
 * too few and one too many; such pairs cancel, so only what the count proves is left.
 */
final class BracketPlan {
  /** Keeps the search for a closer's level linear. */
  private static final int MOST_UNCLOSED_IN_A_ROW = 32;

  /** The indexes of the openers with no closer, and of the closers with no opener. */
  private record Faults(NavigableSet<Integer> unclosed, NavigableSet<Integer> surplus) {}

  private final Faults braces = new Faults(new TreeSet<>(), new TreeSet<>());
  private final Faults brackets = new Faults(new TreeSet<>(), new TreeSet<>());

  /** By the item where its opener seems to be missing: a closer that has none. */
  private final Map<Integer, Mark> unopened = new HashMap<>();

  /** The positions of the marks that start lines, each indented deeper than the one below. */
  private final Deque<Integer> lineStarts = new ArrayDeque<>();

  private final List<Mark> marks;
  private final HeldLines lines;

  BracketPlan(List<Mark> marks, HeldLines lines) throws IOException {
    this.marks = marks;
    this.lines = lines;
    OpenLevel level = new OpenLevel(new Mark(-1, Mark.ITEM, 0, -1, false), null);
    for (int at = 0; at < marks.size(); at++) {
      Mark mark = marks.get(at);
      int above = mark.startsLine() ? lineAbove(at) : -1;
      if (mark.isOpener()) {
        level = new OpenLevel(mark, level);
      } else if (mark.isCloser()) {
        level = close(level, at, above);
      } else {
        level.see(mark);
      }
    }
    while (level.parent != null) {
      level = leaveUnclosed(level);
    }
  }

  boolean isUnclosed(Mark opener) {
    return faults(opener).unclosed.contains(opener.index());
  }

  boolean isSurplus(Mark closer) {
    return faults(closer).surplus.contains(closer.index());
  }

  /** Gives, once, the closer of a level that lacks its opener at an item. It is no surplus then. */
  @Nullable Mark takeUnopened(Mark item) {
    Mark closer = unopened.remove(item.index());
    return closer != null && faults(closer).surplus.remove(closer.index()) ? closer : null;
  }

  private Faults faults(Mark bracket) {
    return bracket.isOfArray() ? brackets : braces;
  }

  /** The position of the last mark that starts a line no deeper than this one's, or -1. */
  private int lineAbove(int at) {
    while (!lineStarts.isEmpty()
        && marks.get(lineStarts.peek()).indent() > marks.get(at).indent()) {
      lineStarts.pop();
    }
    int above = lineStarts.isEmpty() ? -1 : lineStarts.peek();
    lineStarts.push(at);
    return above;
  }

  private OpenLevel close(OpenLevel innermost, int at, int above) throws IOException {
    Mark closer = marks.get(at);
    OpenLevel level = innermost;
    if (!goesOnAfter(level, at)) {
      for (OpenLevel meant = linedUp(level, closer); level != meant; ) {
        level = leaveUnclosed(level);
      }
      if (level.judge(closer) == OpenLevel.Verdict.PASSES) {
        level = leaveUnclosed(level);
      }
      if (level.parent != null && level.judge(closer) != OpenLevel.Verdict.STRAY) {
        return level.parent;
      }
    }
    Faults faults = faults(closer);
    if (faults.unclosed.pollLast() == null) {
      faults.surplus.add(closer.index());
      findOpener(level, at, above);
    }
    return level;
  }

  /** Whether the line after a closer is still laid out as a part of the level. */
  private boolean goesOnAfter(OpenLevel level, int at) {
    Mark closer = marks.get(at);
    Mark next = marks.get(Math.min(at + 1, marks.size() - 1));
    int indent = level.opener.indent();
    // An opener may stand on a later line than its key, and its closer under that line.
    boolean underOpener =
        closer.startsLine()
            && !level.isBareRoot()
            && closer.indent() > indent
            && closer.indent() == lines.indent(level.opener.line());
    if (underOpener || next.line() == closer.line() || closer.line() == level.opener.line()) {
      return false;
    } else if (closer.startsLine() && closer.indent() == indent) {
      boolean isElement = level.parent != null && level.parent.isArray();
      return !isElement && level.isClosedBy(closer) && next.indent() > indent && !next.isCloser();
    }
    // Of two openers on a line, the outer one owns the closer under it.
    boolean sharesLine = level.parent != null && level.parent.opener.line() == level.opener.line();
    return next.indent() > indent
        || (next.indent() == indent && level.isClosedBy(next) && !sharesLine);
  }

  /** The level whose opener a closer stands under, or else the innermost. */
  private static OpenLevel linedUp(OpenLevel innermost, Mark closer) {
    OpenLevel level = innermost;
    for (int i = 0; i < MOST_UNCLOSED_IN_A_ROW && closer.startsLine() && level != null; i++) {
      if (level.opener.indent() < closer.indent()) {
        break;
      } else if (level.opener.indent() == closer.indent() && level.isClosedBy(closer)) {
        return level;
      }
      level = level.parent;
    }
    return innermost;
  }

  private OpenLevel leaveUnclosed(OpenLevel level) {
    Faults faults = faults(level.opener);
    Integer inside = faults.surplus.higher(level.opener.index());
    if (inside == null) {
      faults.unclosed.add(level.opener.index());
    } else {
      faults.surplus.pollLast();
    }
    return level.parent == null ? level : level.parent;
  }

  /** Indented lines that end at a surplus closer show where its opener is missing. */
  private void findOpener(OpenLevel level, int at, int above) throws IOException {
    if (above < 0) {
      return;
    }
    Mark closer = marks.get(at);
    Mark head = marks.get(above);
    int first = above + 1;
    boolean opens = false;
    // Only the first few marks of the line are looked at, which keeps this linear.
    for (; marks.get(first).line() == head.line() && first < above + 4; first++) {
      opens |= marks.get(first).isOpener();
    }
    int below = lines.after(head.line());
    if (head.indent() == closer.indent() && head.symbol() == Mark.ITEM && !opens) {
      if (below < closer.line() && lines.indent(below) > head.indent()) {
        unopened.put(head.index(), closer);
      }
    } else if (level.isArray() && first < at && marks.get(first).startsLine()) {
      unopened.put(marks.get(first).index(), closer);
    }
  }
}
