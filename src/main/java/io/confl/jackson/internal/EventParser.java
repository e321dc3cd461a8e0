package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflParseException;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.FoldedLabels;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import io.confl.syntax.internal.tree.TreeBuilder;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives events as Jackson's tokens, and keeps the context in step. */
public final class EventParser extends PlacedParser {
  private static final int STRICT = Feature.STRICT_DUPLICATE_DETECTION.getMask();

  private final boolean refusesRepeats;
  private @Nullable ObjectCodec codec;
  private boolean closed;
  private @Nullable IOException failed;

  /** The scanner, while tokens may come straight from its shortcuts. */
  private @Nullable Scanner direct;

  public EventParser(
      ParserInput input,
      int streamFeatures,
      int formatFeatures,
      StreamReadConstraints constraints,
      @Nullable ObjectCodec codec) {
    super(input, streamFeatures, formatFeatures, constraints);
    this.codec = codec;
    refusesRepeats = input.refusesRepeats();
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    Scanner scanner = direct;
    if (scanner == null) {
      return anyToken();
    }
    JsonToken token =
        _currToken == JsonToken.FIELD_NAME
            ? quickValue(scanner)
            : context.inArray() ? quickElement(scanner) : quickMember(scanner);
    if (token == null) {
      return anyToken();
    }
    _currToken = token;
    return token;
  }

  @Override
  public @Nullable String nextFieldName() throws IOException {
    JsonToken token = direct == null ? null : quickMember(direct);
    if (token == null) {
      token = anyToken();
    } else {
      _currToken = token;
    }
    return token == JsonToken.FIELD_NAME ? context.name : null;
  }

  private @Nullable JsonToken quickValue(Scanner scanner) throws IOException {
    Event event = scanner.quickValue();
    if (event == null) {
      return null;
    }
    enterIfOpening(event);
    return JsonTokens.of(event);
  }

  private @Nullable JsonToken quickElement(Scanner scanner) throws IOException {
    Event event = scanner.quickElement();
    if (event == null) {
      return null;
    } else if (event == Event.END_ARRAY) {
      context = context.leave();
    } else {
      context.countValue();
      enterIfOpening(event);
    }
    return JsonTokens.of(event);
  }

  private @Nullable JsonToken quickMember(Scanner scanner) {
    Event event = (_features & STRICT) == 0 ? scanner.quickMember() : null;
    if (event == Event.KEY) {
      context.countKey(scanner.key());
      return JsonToken.FIELD_NAME;
    } else if (event == Event.END_BLOCK) {
      context = context.leave();
      return JsonToken.END_OBJECT;
    }
    return null;
  }

  private @Nullable JsonToken anyToken() throws IOException {
    try {
      if (!reading && !begin()) {
        return _updateTokenToNull();
      }
      JsonToken token = advance(events.next());
      if (_trackMaxTokenCount
          && token != null
          && ++_tokenCount > _streamReadConstraints.getMaxTokenCount()) {
        throw ReadSettings.limits(_streamReadConstraints).tooManyTokens(events.location());
      }
      _currToken = token;
      chooseDirect();
      return token;
    } catch (ConflException e) {
      throw fail(e);
    }
  }

  private void chooseDirect() {
    Scanner scanner =
        reading && !refusesRepeats && !_trackMaxTokenCount && events instanceof FoldedLabels folded
            ? folded.streaming()
            : null;
    // A store costs the collector's barrier, and a comparison does not.
    if (scanner != direct) {
      direct = scanner;
    }
  }

  private boolean begin() throws IOException {
    if (failed != null && !closed) {
      throw failed;
    } else if (!closed) {
      events = input.open(_features, getFormatFeatures());
      reading = true;
    }
    return reading;
  }

  private @Nullable JsonToken advance(Event event) throws IOException {
    if (event == Event.KEY) {
      context.countKey(events.text());
      if (refusesRepeats || (_features & STRICT) != 0) {
        refuseRepeat();
      }
      return JsonToken.FIELD_NAME;
    }
    JsonToken token = JsonTokens.of(event);
    if (event == Event.END_BLOCK || event == Event.END_ARRAY) {
      context = context.leave();
    } else if (token == null) {
      return end();
    } else {
      context.countValue();
      enterIfOpening(event);
    }
    return token;
  }

  private void enterIfOpening(Event event) {
    if (event == Event.START_BLOCK) {
      context = context.enter(JsonStreamContext.TYPE_OBJECT);
    } else if (event == Event.START_ARRAY) {
      context = context.enter(JsonStreamContext.TYPE_ARRAY);
    }
  }

  private @Nullable JsonToken end() throws IOException {
    _currToken = null;
    close();
    return null;
  }

  private void refuseRepeat() throws ConflException {
    Location here = events.location();
    Location first = context.see(events.text(), here);
    if (first != null) {
      throw Failures.withPath(Repeats.duplicate(events.text(), first, here), context.path());
    }
  }

  /** The scanner cannot go on after a failure, so every later call fails the same way. */
  private IOException fail(ConflException cause) {
    Diagnostic diagnostic = cause.diagnostic();
    failed =
        cause instanceof LimitException
            ? new ConstraintFailure(diagnostic)
            : new ConflParseException(this, diagnostic);
    events = new NoEvents(diagnostic.location(), "");
    reading = false;
    direct = null;
    _currToken = null;
    return failed;
  }

  /** The source of the current token, which also knows how it was written. */
  public EventSource events() {
    return events;
  }

  /**
   * Buffers the current value, or at a key or the end of a block the rest of that block, with its
   * members as they were written. The parser is left at its last token.
   *
   * @param lazy whether the tree may lean on the parser's text until it is released
   */
  public Tree readTree(boolean lazy) throws IOException {
    Event current = JsonTokens.eventOf(_currToken);
    try {
      direct = null;
      Tree tree =
          TreeBuilder.take(events, current, ReadSettings.limits(_streamReadConstraints), lazy);
      if (!tree.root().isScalar() && current != Event.END_BLOCK) {
        catchUp(tree, current == Event.KEY);
      }
      return tree;
    } catch (ConflException e) {
      throw fail(e);
    }
  }

  /** Moves the context past a buffered value, token by token if a check needs to see each. */
  private void catchUp(Tree tree, boolean atKey) throws IOException {
    if (!refusesRepeats && (_features & STRICT) == 0 && !_trackMaxTokenCount) {
      _currToken = advance(tree.root().isBlock() ? Event.END_BLOCK : Event.END_ARRAY);
      return;
    }
    EventSource source = events;
    events = new TreeCursor(tree.root(), tree.repeats());
    for (int read = atKey ? 2 : 1; read > 0; read--) {
      events.next();
    }
    for (int depth = context.getNestingDepth(); context.getNestingDepth() >= depth; ) {
      anyToken();
    }
    events = source;
  }

  /** Takes events straight from their source. */
  public interface Drain {
    void from(EventSource events) throws IOException;
  }

  /**
   * At an opening bracket: has the events up to its closer taken directly, without the upkeep of
   * the context. Returns false, and takes none, if a check needs to see each token.
   */
  public boolean drain(Drain drain) throws IOException {
    if (refusesRepeats || (_features & STRICT) != 0 || _trackMaxTokenCount) {
      return false;
    }
    try {
      direct = null;
      drain.from(events);
      _currToken =
          advance(_currToken == JsonToken.START_OBJECT ? Event.END_BLOCK : Event.END_ARRAY);
      return true;
    } catch (ConflException e) {
      throw fail(e);
    }
  }

  /** The dialect being read; null for confl. */
  public @Nullable Dialect dialect() {
    return input.dialect();
  }

  @Override
  public @Nullable ObjectCodec getCodec() {
    return codec;
  }

  @Override
  public void setCodec(@Nullable ObjectCodec codec) {
    this.codec = codec;
  }

  @Override
  protected void _handleEOF() {
    // The scanner has refused any unclosed block before the tokens run out.
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    reading = false;
    direct = null;
    if (input.lendsBuffer()) {
      // The buffer goes back to its pool, and what the scanner knew goes with it.
      boolean scalar = _currToken != null && _currToken.isScalarValue();
      events = new NoEvents(events.location(), scalar ? events.text() : "");
    }
    input.close(isEnabled(Feature.AUTO_CLOSE_SOURCE));
  }
}
