package io.confl.stream.internal;

import io.confl.dialect.internal.DialectSupport;
import io.confl.dialect.internal.Dialects;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.TextOrder;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.FoldedLabels;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import io.confl.syntax.internal.tree.TreeBuilder;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a source a token at a time, keeps the levels in step, and makes a parser's checks. */
public final class TokenReader extends TokenPlaces {
  /** What the parser knows. An {@code ObjectReader} sets its features after it is made. */
  public interface Owner {
    /** Asked for the first token. */
    ReadOptions options();

    /** Asked for the first token, unless the source is an array. */
    byte[] lendBuffer();

    /** Asked for each key. */
    boolean detectsDuplicates();
  }

  private final Owner owner;
  private final boolean refusesRepeats;
  private Limits limits = Limits.DEFAULT;
  private ProblemSink problems = ProblemSink.FIRST_ERROR;

  /** Whether a repeat that the caller would lose is an error. A tree's reader judges for itself. */
  private boolean refusesLoss;

  /** The cursor over a document whose order counts, if its loss is to be reported. */
  private @Nullable TreeCursor ordered;

  private long tokenCount;
  private byte @Nullable [] buffer;
  private boolean closed;
  private @Nullable ConflException failed;

  /** The scanner, while tokens may come straight from its shortcuts. */
  private @Nullable Scanner direct;

  public TokenReader(ReadInput input, StreamLevel root, Owner owner) {
    super(input, root);
    this.owner = owner;
    refusesRepeats = input.settings().policy() == DuplicateKeys.FAIL;
  }

  /** Before the first token: asks for the warnings, unless the read is strict. */
  public void warnTo(Consumer<Problem> listener) {
    problems = ProblemSink.warningsTo(listener);
  }

  /** From the first token on: where the warnings of this read go. */
  public ProblemSink problems() {
    return problems;
  }

  /** The next token's event; {@code END} at the end, and once closed. */
  public Event next() throws IOException {
    Scanner scanner = direct;
    if (scanner == null) {
      return anyEvent();
    }
    Event event =
        atKey()
            ? quickValue(scanner)
            : level.inArray() ? quickElement(scanner) : quickMember(scanner);
    return event == null ? anyEvent() : moveTo(event);
  }

  /** As {@link #next}, but quicker where a key is likely. */
  public Event nextKey() throws IOException {
    Event event = direct == null ? null : quickMember(direct);
    return event == null ? anyEvent() : moveTo(event);
  }

  private @Nullable Event quickValue(Scanner scanner) throws IOException {
    Event event = scanner.quickValue();
    enterIfOpening(event);
    return event;
  }

  private @Nullable Event quickElement(Scanner scanner) throws IOException {
    Event event = scanner.quickElement();
    if (event == Event.END_ARRAY) {
      level = level.leave();
    } else if (event != null) {
      level.count();
      enterIfOpening(event);
    }
    return event;
  }

  private @Nullable Event quickMember(Scanner scanner) {
    Event event = owner.detectsDuplicates() ? null : scanner.quickMember();
    if (event == Event.KEY) {
      level.setCurrentName(scanner.key());
      level.count();
    } else if (event == Event.END_BLOCK) {
      level = level.leave();
    }
    return event;
  }

  /**
   * The slow way. It is one method, too long for HotSpot to inline (over 325 bytes): in small files
   * it runs often enough to be inlined otherwise, and then crowds the shortcuts out of {@link
   * #next}.
   */
  private Event anyEvent() throws IOException {
    if (!reading && failed != null && !closed) {
      throw failed;
    }
    try {
      if (!reading && closed) {
        return moveTo(Event.END);
      } else if (!reading) {
        ReadOptions options = owner.options();
        limits = options.limits();
        if (options.problems() == ProblemSink.STRICT) {
          problems = ProblemSink.STRICT;
          refusesLoss =
              input.settings().duplicateKeys() == null
                  && options.duplicateKeys() == DuplicateKeys.LAST_WINS;
        } else if (problems != ProblemSink.FIRST_ERROR) {
          options = options.withProblems(problems);
        }
        buffer = input.source.isArray() ? null : owner.lendBuffer();
        events = input.open(options, buffer);
        reading = true;
        if (problems.wantsWarnings()
            && events instanceof TreeCursor cursor
            && dialect().hasDirectives()) {
          ordered = cursor.useRanks(new MemberRanks());
        }
      }
      Event event = follow(events.next());
      if (countsTokens() && event != Event.END && ++tokenCount > limits.tokens()) {
        throw limits.tooManyTokens(events.location());
      }
      Scanner scanner =
          !refusesRepeats
                  && !refusesLoss
                  && !countsTokens()
                  && events instanceof FoldedLabels folded
              ? folded.streaming()
              : null;
      // A store costs the collector's barrier, and a comparison does not.
      if (scanner != direct) {
        direct = scanner;
      }
      return moveTo(event);
    } catch (ConflException e) {
      throw fail(e);
    }
  }

  private Event follow(Event event) throws ConflException {
    if (event == Event.KEY) {
      level.setCurrentName(events.text());
      level.count();
      if (refusesRepeats || owner.detectsDuplicates()) {
        refuseRepeat();
      } else if (refusesLoss) {
        refuseLoss();
      }
    } else if (event == Event.END_BLOCK || event == Event.END_ARRAY) {
      level = level.leave();
    } else if (event != Event.END) {
      if (!level.inObject()) {
        level.count();
      }
      enterIfOpening(event);
    }
    return event;
  }

  private void enterIfOpening(@Nullable Event event) {
    if (event == Event.START_BLOCK || event == Event.START_ARRAY) {
      level = level.enter(event == Event.START_ARRAY);
    }
  }

  private void refuseRepeat() throws ConflException {
    Location here = events.location();
    Location first = level.notes().keys.putIfAbsent(events.text(), here);
    if (first != null) {
      throw Failures.withPath(Repeats.duplicate(events.text(), first, here), path());
    }
  }

  /** A key in another file, or in the same one included again, is meant to override. */
  private void refuseLoss() throws ConflException {
    Location here = events.location();
    Location earlier = level.notes().keys.put(events.text(), here);
    if (earlier != null
        && Objects.equals(earlier.file(), here.file())
        && TextOrder.IN_ONE_FILE.compare(earlier, here) < 0) {
      throw Failures.withPath(Repeats.duplicate(events.text(), earlier, here), path());
    }
  }

  /** The scanner cannot go on after a failure, so every later call fails the same way. */
  private ConflException fail(ConflException failure) {
    failed = failure;
    events = new NoEvents(failure.diagnostic().location(), "");
    reading = false;
    direct = null;
    moveTo(Event.END);
    return failure;
  }

  private boolean countsTokens() {
    return limits.tokens() != Long.MAX_VALUE;
  }

  /** How many tokens were read; they are counted only under a limit. */
  public long tokenCount() {
    return tokenCount;
  }

  /**
   * Buffers the current value, or at a key or the end of a block the rest of that block, with its
   * members as they were written. The reader is left at its last token.
   *
   * @param lazy whether the tree may lean on the reader's text until it is released
   */
  public Tree readTree(boolean lazy) throws IOException {
    try {
      direct = null;
      Tree tree = TreeBuilder.take(events, current(), limits, lazy);
      if (!tree.root().isScalar() && current() != Event.END_BLOCK) {
        catchUp(tree);
      }
      return tree;
    } catch (ConflException e) {
      throw fail(e);
    }
  }

  /** Moves the levels past a buffered value, token by token if a check needs to see each. */
  private void catchUp(Tree tree) throws IOException {
    if (!checksEachToken()) {
      leaveLevel();
      return;
    }
    boolean refused = refusesLoss;
    refusesLoss = false;
    EventSource source = events;
    events = new TreeCursor(tree.root(), tree.repeats());
    for (int read = atKey() ? 2 : 1; read > 0; read--) {
      events.next();
    }
    for (int depth = level.getNestingDepth(); level.getNestingDepth() >= depth; ) {
      anyEvent();
    }
    events = source;
    refusesLoss = refused;
  }

  private boolean checksEachToken() {
    return refusesRepeats || owner.detectsDuplicates() || countsTokens();
  }

  private void leaveLevel() {
    moveTo(level.inArray() ? Event.END_ARRAY : Event.END_BLOCK);
    level = level.leave();
  }

  /**
   * At the start of a block: makes a text with no value an empty array, if {@code readValues} is
   * asking for one. Any other read finds an empty block there, and Jackson has no other way to tell
   * the two apart.
   */
  public boolean offerEmptySequence() {
    if (level.getNestingDepth() == 1
        && reading
        && input.isEmpty(events)
        && StackWalker.getInstance().walk(TokenReader::startsIterator)) {
      direct = null;
      Node empty = Node.array(List.of(), location(), location());
      TreeCursor cursor = new TreeCursor(empty, new Repeats(DuplicateKeys.LAST_WINS));
      events = cursor;
      level = level.leave().enter(true);
      moveTo(cursor.start());
    }
    return level.inArray();
  }

  private static boolean startsIterator(Stream<StackWalker.StackFrame> frames) {
    return frames.anyMatch(
        frame ->
            frame.getClassName().endsWith(".databind.MappingIterator")
                && frame.getMethodName().equals("<init>"));
  }

  /** The stream or reader that is read; null for an array. */
  public @Nullable Object source() {
    return input.source.streamOrReader();
  }

  /** The source of the current token, by the shortest way. */
  public EventSource events() {
    Scanner scanner = direct;
    return scanner != null ? scanner : events;
  }

  public boolean isClosed() {
    return closed;
  }

  /** The buffer that the owner has lent, which it takes back after {@link #close}. */
  public byte @Nullable [] buffer() {
    return buffer;
  }

  public void close(boolean closeSource) throws IOException {
    closed = true;
    reading = false;
    direct = null;
    if (buffer != null) {
      // What the scanner knew goes with the buffer.
      events = new NoEvents(location(), atScalar() ? events.text() : "");
    }
    if (closeSource) {
      input.source.close();
    }
    // Only now have all targets said what they keep: Jackson fills a catch-all after its block.
    if (ordered != null && failed == null && level.inRoot()) {
      for (Problem lost : dialect().lostOrder(ordered.level().container(), ordered.ranks())) {
        problems.report(lost);
      }
    }
  }

  private DialectSupport dialect() {
    return Dialects.of(input.settings().dialectOrConfl());
  }
}
