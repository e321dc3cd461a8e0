package io.confl.dialect.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.FormatHints;
import io.confl.syntax.internal.input.Window;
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
  private @Nullable Location keyLocation;
  private long tokens;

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

  protected final void emit(ScannedToken token) throws ConflException {
    boolean isKey = token.event() == Event.KEY || token.event() == Event.LABEL;
    if (isKey && token.text().length() > in.limits().keyLength()) {
      throw in.limits().keyTooLong(token.location());
    }
    checkRoom(1, token.location());
    tokens++;
    levels.follow(token);
    queue.add(token);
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
    if (token.event() == Event.KEY) {
      keyLocation = token.location();
    }
    current = token;
    return token.event();
  }

  private void fill() throws IOException {
    if (current == null) {
      tape.open();
      scanStart();
    }
    while (queue.isEmpty()) {
      if (levels.depth() == 0) {
        queue.add(tape.take(Event.END, 0));
      } else {
        scanNext();
      }
    }
  }

  /** The event last returned. */
  public final ScannedToken token() {
    return Objects.requireNonNull(current);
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

  @Override
  public final Location keyLocation() {
    return keyLocation == null ? location() : keyLocation;
  }

  @Override
  public final Location openLocation(int depth) {
    return handedOut.openLocation(depth);
  }

  @Override
  public final boolean isDirective() {
    return false;
  }
}
