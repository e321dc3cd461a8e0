package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.IOContext;
import io.confl.jackson.ConflParseException;
import io.confl.stream.internal.ReadInput;
import io.confl.stream.internal.ScalarFault;
import io.confl.stream.internal.TokenReader;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the events of a {@link TokenReader} as Jackson's tokens. */
public final class EventParser extends ScalarParser implements TokenReader.Owner {
  private static final int STRICT = Feature.STRICT_DUPLICATE_DETECTION.getMask();

  private final TokenReader reader;
  private final IOContext context;
  private @Nullable ObjectCodec codec;

  public EventParser(
      ReadInput input, IOContext context, int streamFeatures, @Nullable ObjectCodec codec) {
    super(streamFeatures, input.settings().features(), context.streamReadConstraints());
    this.context = context;
    this.codec = codec;
    Object origin = context.contentReference().getRawContent();
    reader = new TokenReader(input.from(origin), new StreamContext(this, null), this);
  }

  public static Limits limits(StreamReadConstraints constraints) {
    return new Limits(
        constraints.getMaxNestingDepth(),
        constraints.getMaxStringLength(),
        constraints.getMaxNameLength(),
        constraints.getMaxNumberLength(),
        constraints.hasMaxDocumentLength() ? constraints.getMaxDocumentLength() : Long.MAX_VALUE,
        constraints.hasMaxTokenCount() ? constraints.getMaxTokenCount() : Long.MAX_VALUE);
  }

  @Override
  public ReadOptions options() {
    boolean showSource = isEnabled(Feature.INCLUDE_SOURCE_IN_LOCATION);
    return reader
        .settings()
        .options(getFormatFeatures(), showSource, limits(_streamReadConstraints));
  }

  @Override
  public byte[] lendBuffer() {
    return context.allocReadIOBuffer();
  }

  @Override
  public boolean detectsDuplicates() {
    return (_features & STRICT) != 0;
  }

  public TokenReader reader() {
    return reader;
  }

  @Override
  public EventSource events() {
    return reader.events();
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    try {
      return moveTo(reader.next());
    } catch (ConflException e) {
      throw stop(e);
    }
  }

  @Override
  public @Nullable String nextFieldName() throws IOException {
    try {
      return moveTo(reader.nextKey()) == JsonToken.FIELD_NAME
          ? reader.level().getCurrentName()
          : null;
    } catch (ConflException e) {
      throw stop(e);
    }
  }

  /** As {@link TokenReader#readTree}. */
  public Tree readTree(boolean lazy) throws IOException {
    try {
      Tree tree = reader.readTree(lazy);
      moveTo(reader.current());
      return tree;
    } catch (ConflException e) {
      throw stop(e);
    }
  }

  private @Nullable JsonToken moveTo(Event event) throws IOException {
    JsonToken token = JsonTokens.of(event);
    _currToken = token;
    if (token == null) {
      close();
    }
    return token;
  }

  private IOException stop(ConflException failure) {
    _currToken = null;
    return failure instanceof LimitException
        ? new ConstraintFailure(failure.problems())
        : new ConflParseException(this, failure.problems());
  }

  @Override
  protected IOException failure(ScalarFault fault) {
    return new ConflParseException(this, reader.failure(fault).problems());
  }

  @Override
  public boolean isExpectedStartArrayToken() {
    if (_currToken == JsonToken.START_OBJECT && reader.offerEmptySequence()) {
      _currToken = JsonToken.START_ARRAY;
    }
    return _currToken == JsonToken.START_ARRAY;
  }

  @Override
  public @Nullable Object getInputSource() {
    return reader.source();
  }

  @Override
  public long currentTokenCount() {
    return reader.tokenCount();
  }

  @Override
  public @Nullable String currentName() {
    return reader.holder().getCurrentName();
  }

  @Override
  public void overrideCurrentName(String name) {
    reader.holder().setCurrentName(name);
  }

  @Override
  public JsonStreamContext getParsingContext() {
    return (StreamContext) reader.level();
  }

  @Override
  public JsonLocation currentTokenLocation() {
    return locate(reader.location());
  }

  @Override
  public JsonLocation currentLocation() {
    return locate(reader.endLocation());
  }

  JsonLocation startLocation(int depth) {
    Location place = reader.openLocation(depth);
    return place == null ? JsonLocation.NA : locate(place);
  }

  private JsonLocation locate(Location place) {
    return reader.showsSource(place)
        ? new ConflLocation(place, context.contentReference())
        : new ConflLocation(place);
  }

  /** A {@code TokenBuffer} asks this when it is made: the one sign that a value is set aside. */
  @Override
  public boolean canReadObjectId() {
    reader.noteBuffered();
    return false;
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
  public boolean isClosed() {
    return reader.isClosed();
  }

  @Override
  public void close() throws IOException {
    if (!reader.isClosed()) {
      clearTokenOnClose();
      try {
        reader.close(isEnabled(Feature.AUTO_CLOSE_SOURCE) || context.isResourceManaged());
      } catch (ConflException e) {
        throw stop(e);
      } finally {
        context.releaseReadIOBuffer(reader.buffer());
        context.close();
      }
    }
  }
}
