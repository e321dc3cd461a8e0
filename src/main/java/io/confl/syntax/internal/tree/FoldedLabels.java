package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Scanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Streams a scanner's events, and buffers the rest of a block when a label turns up in it. */
public final class FoldedLabels implements EventSource {
  private final Scanner scanner;
  private final Limits limits;
  private EventSource current;
  private @Nullable TreeCursor replay;
  private int replayDepth;

  public FoldedLabels(Scanner scanner, Limits limits) {
    current = scanner;
    this.scanner = scanner;
    this.limits = limits;
  }

  @Override
  public Event next() throws IOException {
    if (replay != null) {
      if (!replay.isFinished()) {
        return replay.next();
      }
      replay = null;
      current = scanner;
    }
    Event event = scanner.next();
    return event == Event.LABEL ? buffer() : event;
  }

  /** The scanner, while its events pass through unchanged. */
  public @Nullable Scanner streaming() {
    return replay == null ? scanner : null;
  }

  /** What the last event came from. */
  EventSource current() {
    return current;
  }

  private Event buffer() throws IOException {
    replayDepth = scanner.depth() - 1;
    replay = new TreeCursor(TreeBuilder.restOfBlock(scanner, limits), Repeats.LAST_WINS);
    current = replay;

    // The block's start and the labelled key have been streamed already.
    replay.next();
    replay.next();
    return replay.next();
  }

  @Override
  public String text() {
    return current.text();
  }

  @Override
  public Quote quote() {
    return current.quote();
  }

  @Override
  public Location location() {
    return current.location();
  }

  @Override
  public Location endLocation() {
    return current.endLocation();
  }

  @Override
  public int mark() {
    return current.mark();
  }

  @Override
  public Location keyLocation() {
    return current.keyLocation();
  }

  @Override
  public boolean isDirective() {
    return current.isDirective();
  }

  @Override
  public long smallInteger() {
    return current.smallInteger();
  }

  @Override
  public double quickDouble() {
    return current.quickDouble();
  }

  @Override
  public Location openLocation(int depth) {
    return replay != null && depth >= replayDepth
        ? replay.openLocation(depth - replayDepth + 1)
        : scanner.openLocation(depth);
  }
}
