package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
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
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives events as Jackson's tokens, and keeps the context and the locations. */
public final class EventParser extends ScalarParser {
  private static final int STRICT = Feature.STRICT_DUPLICATE_DETECTION.getMask();

  private final ParserInput input;
  private final boolean refusesRepeats;
  private @Nullable ObjectCodec codec;
  private ReadContext context = new ReadContext(this, null);
  private boolean reading;
  private boolean closed;
  private @Nullable IOException failed;

  public EventParser(
      ParserInput input,
      int streamFeatures,
      int formatFeatures,
      StreamReadConstraints constraints,
      @Nullable ObjectCodec codec) {
    super(NoEvents.NOT_BEGUN, streamFeatures, formatFeatures, constraints);
    this.input = input;
    this.codec = codec;
    refusesRepeats = input.refusesRepeats();
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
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
      return token;
    } catch (ConflException e) {
      throw fail(e);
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
      if (event == Event.START_BLOCK || event == Event.START_ARRAY) {
        context =
            context.enter(
                event == Event.START_BLOCK
                    ? JsonStreamContext.TYPE_OBJECT
                    : JsonStreamContext.TYPE_ARRAY);
      }
    }
    return token;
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
      String where =
          Objects.equals(first.file(), here.file()) ? "on line " + first.line() : "at " + first;
      String key = KeyPath.ROOT.key(events.text()).abbreviated();
      throw Failures.withPath(
          Failures.at(
              here,
              "duplicate key " + key + ": it is set " + where + " and again on line " + here.line(),
              "remove one of the two"),
          context.path());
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
    _currToken = null;
    return failed;
  }

  @Override
  ConflParseException failure(String cause, String mend) {
    return new ConflParseException(
        this, new Diagnostic(place(), path().abbreviated(), cause, mend));
  }

  @Override
  public @Nullable String nextFieldName() throws IOException {
    return nextToken() == JsonToken.FIELD_NAME ? context.name : null;
  }

  /** The source of the current token, which also knows how it was written. */
  public EventSource events() {
    return events;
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

  /** The path of the current token. */
  public KeyPath path() {
    return context.path();
  }

  /** The level that holds the current token; an opening bracket belongs to the one outside it. */
  private ReadContext holder() {
    ReadContext outer = context.getParent();
    return outer != null
            && (_currToken == JsonToken.START_OBJECT || _currToken == JsonToken.START_ARRAY)
        ? outer
        : context;
  }

  @Override
  public @Nullable String currentName() {
    return _currToken == JsonToken.FIELD_NAME ? context.name : holder().name;
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a new dependency.
  @Override
  public @Nullable String getCurrentName() {
    return currentName();
  }

  @Override
  public void overrideCurrentName(String name) {
    holder().name = name;
  }

  @Override
  public JsonStreamContext getParsingContext() {
    return context;
  }

  @Override
  public JsonLocation currentTokenLocation() {
    return input.locate(place());
  }

  private Location place() {
    return events == NoEvents.NOT_BEGUN ? input.start() : events.location();
  }

  /**
   * Just past the current token, but on the key's line wherever databind reports an unknown key.
   *
   * <p>For a bean it asks at the value, which may end on a later line. For a record it first sets
   * the value aside, and asks at a later key or at the block's end.
   */
  @Override
  public JsonLocation currentLocation() {
    ReadContext block =
        _currToken == JsonToken.END_OBJECT
            ? context.lastChild()
            : _currToken == JsonToken.FIELD_NAME ? context : null;
    if (block != null && block.bufferedKey != null) {
      return input.locate(block.bufferedKey);
    }
    Location key = atMemberValue() ? events.keyLocation() : null;
    Location end = reading ? events.endLocation() : place();
    return input.locate(
        key != null && (key.line() != end.line() || !Objects.equals(key.file(), end.file()))
            ? key
            : end);
  }

  /** A {@code TokenBuffer} asks this when it is made: the one sign that a value is set aside. */
  @Override
  public boolean canReadObjectId() {
    if (atMemberValue() && holder().bufferedKey == null) {
      holder().bufferedKey = events.keyLocation();
    }
    return false;
  }

  private boolean atMemberValue() {
    return reading
        && _currToken != null
        && (_currToken.isScalarValue() || _currToken.isStructStart())
        && holder().inObject();
  }

  JsonLocation startLocation(int depth) {
    return depth > context.getNestingDepth()
        ? JsonLocation.NA
        : input.locate(depth == 0 ? input.start() : events.openLocation(depth));
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a new dependency.
  @Override
  public JsonLocation getTokenLocation() {
    return currentTokenLocation();
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a new dependency.
  @Override
  public JsonLocation getCurrentLocation() {
    return currentLocation();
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

    if (input.lendsBuffer()) {
      // The buffer goes back to its pool, and what the scanner knew goes with it.
      boolean scalar = _currToken != null && _currToken.isScalarValue();
      events = new NoEvents(events.location(), scalar ? events.text() : "");
    }
    input.close(isEnabled(Feature.AUTO_CLOSE_SOURCE));
  }
}
