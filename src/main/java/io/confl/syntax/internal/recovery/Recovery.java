package io.confl.syntax.internal.recovery;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a grammar going after an error, and its events balanced.
 *
 * <p>Which bracket is at fault shows only at the end of the text. So the grammar runs twice: once
 * silently, to note its brackets for a {@link BracketPlan}, and once for its caller. Each error may
 * cost a look to the end of the text, and their number is bounded, so the time stays linear.
 */
public final class Recovery {
  private static final int MOST_FAILURES = 2 * ProblemList.MOST;

  private final Window in;
  private final Recoverable grammar;
  private final HeldLines lines;
  private final BrokenMember broken;
  private final RecoveredErrors errors;
  private final Deque<Patch> patches = new ArrayDeque<>();
  private final List<Mark> marks = new ArrayList<>();

  /** By the start of its member: a brace that opens text. */
  private final Map<Integer, Mark> textOpeners = new HashMap<>();

  private BracketPlan plan;
  private boolean surveying;
  private boolean unbalanced;
  private boolean rootClosed;
  private @Nullable OpenLevel level;

  /** The start of the member, element or closer that is being read. */
  private Mark item;

  /** The last event; {@code END} before the first. */
  private Event last = Event.END;

  private int lastEnd;
  private int failures;

  public Recovery(Window in, Recoverable grammar) throws IOException {
    this.in = in;
    this.grammar = grammar;
    lines = new HeldLines(in, in.open());
    broken = new BrokenMember(in, lines, grammar.hasArrays());
    errors = new RecoveredErrors(in, grammar);
    plan = new BracketPlan(List.of(), lines);
    item = mark(lines.textStart(1), Mark.ITEM);
  }

  /** Makes the silent run. */
  public void survey() throws IOException {
    surveying(true);
    try {
      while (level != null || last == Event.END) {
        advance();
      }
      plan = unbalanced ? new BracketPlan(marks, lines) : plan;
    } catch (ConflException stopsTheRead) {
      // The second run meets it again, and until then goes by the count of the brackets alone.
    }
    surveying(false);
    patches.clear();
    rootClosed = false;
    level = null;
    last = Event.END;
    lastEnd = failures = 0;
    item = mark(lines.textStart(1), Mark.ITEM);
    grammar.reset();
  }

  private void surveying(boolean on) {
    surveying = on;
    errors.silence(on);
    in.muteWarnings(on);
  }

  /** Has the grammar take one step, which may give no event. */
  public void advance() throws IOException {
    if (!patches.isEmpty()) {
      Patch patch = patches.remove();
      lastEnd = patch.end();
      grammar.apply(patch);
      return;
    }
    try {
      if (level == null || awaitsValue() || !repair(level, grammar.skipGap())) {
        grammar.step();
      }
    } catch (ConflException e) {
      recover(e);
    }
  }

  /** The grammar calls this for each event, with its indexes in the window. */
  public void follow(Event event, int start, int end) throws IOException {
    if (event == Event.START_BLOCK || event == Event.START_ARRAY) {
      boolean bareRoot = level == null && start == end;
      Mark opener = mark(start, bareRoot ? Mark.ITEM : event == Event.START_BLOCK ? '{' : '[');
      level = new OpenLevel(opener, level);
      if (surveying && end > start) {
        marks.add(opener);
      }
    } else if ((event == Event.END_BLOCK || event == Event.END_ARRAY) && level != null) {
      level = level.parent;
    } else if (surveying && event == Event.STRING && !grammar.hasArrays() && in.at(start) == '{') {
      // Braces that hold text count like any others, as the text may have taken another's closer.
      Mark opener = mark(start, '{');
      textOpeners.put(item.index(), opener);
      marks.add(opener);
      marks.add(mark(end - 1, '}'));
    }
    last = event == Event.END ? last : event;
    lastEnd = end;
  }

  private boolean awaitsValue() {
    return last == Event.KEY || last == Event.LABEL || last == Event.BASE;
  }

  private Mark mark(int index, int symbol) throws IOException {
    int line = lines.lineOf(index);
    boolean startsLine = lines.textStart(line) == index;
    int indent = awaitsValue() && !startsLine ? item.indent() : lines.indent(line);
    return new Mark(index, symbol, line, indent, startsLine);
  }

  /** Before a member, an element or a closer: returns whether a bracket had to be made up for. */
  private boolean repair(OpenLevel open, int index) throws IOException {
    int c = in.at(index);
    item = mark(index, broken.isCloser(c) ? c : Mark.ITEM);
    if (c == Window.END) {
      boolean closedAbove = rootClosed && open.parent == null;
      return closedAbove
          ? patches.add(Patch.at(index, endOf(open)))
          : !open.isBareRoot() && closeUnclosed(open, 0);
    } else if (surveying && (marks.isEmpty() || marks.get(marks.size() - 1).index() < index)) {
      marks.add(item);
      unbalanced |= rootClosed;
    }
    if (item.isCloser()) {
      return repairCloser(open);
    }
    open.see(item);
    if (plan.isUnclosed(open.opener) && open.isOutdented() && open.parent != null) {
      return closeUnclosed(open, item.line());
    }
    Mark text = textOpeners.get(index);
    Mark closer = plan.takeUnopened(item);
    if (text != null && plan.isUnclosed(text)) {
      errors.unclosed(text, 0);
      return patches.add(
          Patch.at(Math.max(broken.textBlockEnd(item.line()), text.index() + 1), null));
    } else if (closer == null) {
      return false;
    }
    errors.unopened(item, closer);
    if (grammar.takesText(broken.keyAt(index))) {
      return patches.add(Patch.at(closer.index() + 1, null));
    }
    int body = item.indent() == closer.indent() ? lines.endOf(index) : index;
    nameBlock(open, index);
    return patches.add(Patch.at(body, closer.isOfArray() ? Event.START_ARRAY : Event.START_BLOCK));
  }

  private boolean repairCloser(OpenLevel open) throws IOException {
    OpenLevel.Verdict verdict =
        plan.isSurplus(item)
            ? OpenLevel.Verdict.STRAY
            : plan.isUnclosed(open.opener) && open.parent != null
                ? OpenLevel.Verdict.PASSES
                : open.judge(item);
    unbalanced |= verdict != OpenLevel.Verdict.CLOSES;
    if (surveying && open.parent == null) {
      // The root may be closing too early, so the survey looks on to the end.
      rootClosed = true;
      verdict = OpenLevel.Verdict.STRAY;
    } else if (open.parent == null && verdict == OpenLevel.Verdict.CLOSES && !open.isArray()) {
      return keepRootOpen();
    }
    switch (verdict) {
      case CLOSES -> {}
      case PASSES -> closeUnclosed(open, item.line());
      case MISTYPED -> {
        errors.mistyped(item, open.opener);
        patches.add(Patch.bracket(item.index(), endOf(open)));
      }
      case STRAY -> {
        errors.stray(item);
        patches.add(Patch.at(item.index() + 1, null));
      }
    }
    return verdict != OpenLevel.Verdict.CLOSES;
  }

  /** At the root's closer: members after it are one error, and are read as the root's own. */
  private boolean keepRootOpen() throws IOException {
    Mark next = marks.stream().filter(mark -> mark.index() > item.index()).findFirst().orElse(item);
    if (next.isCloser() || broken.isOpener(in.at(next.index()))) {
      return false;
    }
    errors.afterRoot(next);
    rootClosed = true;
    level = new OpenLevel(mark(lines.textStart(1), Mark.ITEM), null);
    return patches.add(Patch.at(item.index() + 1, null));
  }

  private boolean closeUnclosed(OpenLevel open, int beforeLine) throws ConflException {
    unbalanced = true;
    errors.unclosed(open.opener, beforeLine);
    return patches.add(Patch.at(item.index(), endOf(open)));
  }

  private static Event endOf(OpenLevel open) {
    return open.isArray() ? Event.END_ARRAY : Event.END_BLOCK;
  }

  private void nameBlock(OpenLevel open, int start) throws IOException {
    if (!awaitsValue() && !open.isArray()) {
      patches.add(new Patch(Event.KEY, start, start, broken.keyAt(start)));
    }
  }

  private void recover(ConflException failure) throws IOException {
    OpenLevel open = level;
    boolean fromSink = failure.problems().size() > 1;
    if (failure instanceof LimitException
        || fromSink
        || in.isStuck()
        || ++failures > MOST_FAILURES) {
      throw Failures.withPath(failure, grammar.path());
    }
    boolean inItem = awaitsValue() || item.index() >= lastEnd;
    if (last == Event.END) {
      // No root has started. As a block's first member, the text fails again.
      patches.add(Patch.at(lines.textStart(1), Event.START_BLOCK));
    } else if (errors.report(failure) || open == null || (inItem && item.isCloser())) {
      skipRest();
    } else if (surveying && inItem && open.isArray() && open.isOutdented() && open.parent != null) {
      closeUnclosed(open, 0);
    } else {
      int start = inItem ? item.index() : lines.indexOf(failure.diagnostic().location());
      skipMember(open, start, failure);
    }
  }

  private void skipMember(OpenLevel open, int start, ConflException failure) throws IOException {
    boolean holdsText = awaitsValue() && grammar.takesText(broken.keyAt(start));
    // The survey reads the lines below a key with no value, as they may be a block that lacks its
    // {.
    int end = broken.end(start, failure.problems().get(0), holdsText, !surveying);
    int c = in.at(end);
    if (broken.isOpener(c)) {
      nameBlock(open, start);
      patches.add(Patch.bracket(end, c == '{' ? Event.START_BLOCK : Event.START_ARRAY));
    } else {
      endMember(end);
    }
  }

  private void endMember(int end) {
    if (awaitsValue() && last != Event.KEY) {
      patches.add(Patch.at(end, Event.START_BLOCK));
      patches.add(Patch.at(end, Event.END_BLOCK));
    } else {
      patches.add(Patch.at(end, awaitsValue() ? Event.NULL : null));
    }
  }

  private void skipRest() throws IOException {
    int end = lastEnd;
    while (in.at(end) != Window.END) {
      end = in.release(in.limit());
    }
    endMember(end);
    for (OpenLevel open = level; open != null; open = open.parent) {
      patches.add(Patch.at(end, endOf(open)));
    }
  }
}
