package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.confl.jackson.ConflParseException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of the parser that says where the current token is: its name, context and location. */
abstract class PlacedParser extends ScalarParser {
  final ParserInput input;
  ReadContext context = new ReadContext(this, null);

  /** Whether the events have begun, and have neither failed nor been closed. */
  boolean reading;

  PlacedParser(
      ParserInput input,
      int streamFeatures,
      int formatFeatures,
      StreamReadConstraints constraints) {
    super(NoEvents.NOT_BEGUN, streamFeatures, formatFeatures, constraints);
    this.input = input;
  }

  @Override
  ConflParseException failure(String cause, String hint) {
    return new ConflParseException(
        this, new Diagnostic(place(), path().abbreviated(), cause, hint));
  }

  /** The path of the current token. */
  public final KeyPath path() {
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
}
