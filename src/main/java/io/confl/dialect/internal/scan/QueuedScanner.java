package io.confl.dialect.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.FormatHints;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.recovery.Patch;
import io.confl.syntax.internal.recovery.Recoverable;
import io.confl.syntax.internal.recovery.Recovery;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scanner that reads a member at a time and hands out its events one by one.
 *
 * <p>It holds the limits on depth, keys and tokens, and adds the key path to failures.
 */
public abstract class QueuedScanner implements SpanSource {
  protected final ScanPosition tape;

  /** The levels as scanned, which may be a member ahead of those handed out. */
  protected final Levels levels;

  private final Window in;
  private final Levels handedOut;
  private final Deque<ScannedToken> queue = new ArrayDeque<>();
  private TriviaListener listener = (kind, start, end) -> {};
  private @Nullable ScannedToken current;

  private long tokens;
  private @Nullable Recovery recovery;

  /** The root is where the text belongs in the document, if another file includes it. */
  protected QueuedScanner(Window in, KeyPath root) {
    this.in = in;
    tape = new ScanPosition(in);
    levels = new Levels(in.limits(), root);
    handedOut = new Levels(in.limits(), root);
  }

  /** Emits the start of the root. */
  protected abstract void scanStart() throws IOException;

  /** Consumes the next part of an open block or array, and emits its events. */
  protected abstract void scanNext() throws IOException;

  /**
   * Passes what stands before a member, an element or a closer. Only recovery calls it.
   *
   * @param afterValue whether recovery has ended a value, whose terminator may still lie ahead
   */
  protected abstract void skipGap(boolean afterValue) throws IOException;

  /** Whether square brackets are structure. */
  protected boolean hasArrays() {
    return true;
  }

  /** Whether the braces after a key hold text, and not members. */
  protected boolean takesText(String key) {
    return false;
  }

  /** Warns of a token of the member that is being read. */
  protected final void warn(ProblemCode code, ScannedToken at, String cause, String hint)
      throws ConflException {
    if (in.warns()) {
      Diagnostic said = new Diagnostic(at.location(), levels.path().abbreviated(), cause, hint);
      in.options().problems().report(code.warning(said, tape.end(at)));
    }
  }

  protected final void emit(ScannedToken token) throws IOException {
    boolean isKey = token.event() == Event.KEY || token.event() == Event.LABEL;
    if (isKey && token.text().length() > in.limits().keyLength()) {
      throw in.limits().keyTooLong(token.location());
    }
    checkRoom(1, token.location());
    tokens++;
    levels.follow(token);
    queue.add(token);
    if (recovery != null) {
      long zero = in.offset(0);
      recovery.follow(token.event(), (int) (token.start() - zero), (int) (token.end() - zero));
    }
  }

  /** Fails if so many further tokens would be over the limit. */
  protected final void checkRoom(int further, Location at) throws ConflException {
    if (tokens + further > in.limits().tokens()) {
      throw in.limits().tooManyTokens(at);
    }
  }

  @Override
  public final Event next() throws IOException {
    try {
      fill();
    } catch (ConflException e) {
      throw FormatHints.explain(Failures.withPath(e, levels.path()), in, false);
    }
    ScannedToken token = queue.remove();
    tape.tell(listener, token.start());
    handedOut.follow(token);

    current = token;
    return token.event();
  }

  private void fill() throws IOException {
    if (current == null && in.options().problems().recovers()) {
      recovery = new Recovery(in, new Steps());
      recovery.survey();
    }
    while (queue.isEmpty()) {
      if (current != null && levels.depth() == 0) {
        queue.add(tape.take(Event.END, 0));
      } else if (recovery != null) {
        recovery.advance();
      } else {
        step();
      }
    }
  }

  private void step() throws IOException {
    if (levels.depth() == 0) {
      tape.open();
      scanStart();
    } else {
      scanNext();
    }
  }

  /** Puts the grammar under {@link Recovery}. */
  private final class Steps implements Recoverable {
    private boolean afterValue;

    @Override
    public int skipGap() throws IOException {
      QueuedScanner.this.skipGap(afterValue);
      afterValue = false;
      return tape.index();
    }

    @Override
    public void step() throws IOException {
      QueuedScanner.this.step();
    }

    @Override
    public void apply(Patch patch) throws IOException {
      Event event = patch.event();
      tape.moveTo(patch.start());
      if (event != null) {
        emit(tape.take(event, patch.end() - patch.start(), patch.text(), Quote.BARE));
      }
      afterValue = event != Event.START_BLOCK && event != Event.START_ARRAY;
    }

    @Override
    public void reset() {
      queue.clear();
      levels.clear();
      tokens = 0;
      afterValue = false;
    }

    @Override
    public KeyPath path() {
      return levels.path();
    }

    @Override
    public boolean hasArrays() {
      return QueuedScanner.this.hasArrays();
    }

    @Override
    public boolean takesText(String key) {
      return QueuedScanner.this.takesText(key);
    }
  }

  /** The event last returned. */
  public final ScannedToken token() {
    return Objects.requireNonNull(current);
  }

  /** Whether the event last returned starts or ends the root. */
  public final boolean isAtRootEdge() {
    return handedOut.depth() == 0 || (handedOut.depth() == 1 && token().equals(handedOut.opener()));
  }

  /** The path to the value that the last event led to, or else to what holds it. */
  public final KeyPath path() {
    return handedOut.path();
  }

  @Override
  public final void listen(TriviaListener listener) {
    this.listener = listener;
    tape.keepTrivia();
  }

  @Override
  public final long start() {
    return token().start();
  }

  @Override
  public final long end() {
    return token().end();
  }

  @Override
  public final String text() {
    return token().text();
  }

  @Override
  public final Quote quote() {
    return token().quote();
  }

  @Override
  public final Location location() {
    return token().location();
  }
}
