package io.confl.jackson3.internal;

import io.confl.jackson3.ConflParseException;
import io.confl.stream.internal.ReadInput;
import io.confl.stream.internal.ScalarFault;
import io.confl.stream.internal.TokenReader;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.io.IOContext;

/** Gives the events of a {@link TokenReader} as Jackson's tokens. */
public final class EventParser extends ScalarParser implements TokenReader.Owner {
  private final TokenReader reader;
  private final int formatFeatures;
  private final boolean detectsDuplicates;

  public EventParser(
      ReadInput input,
      ObjectReadContext readContext,
      IOContext context,
      int streamFeatures,
      int formatFeatures) {
    super(readContext, context, streamFeatures, formatFeatures);
    this.formatFeatures = formatFeatures;
    detectsDuplicates = isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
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
    boolean showSource = isEnabled(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION);
    return reader.settings().options(formatFeatures, showSource, limits(_streamReadConstraints));
  }

  @Override
  public byte[] lendBuffer() {
    return _ioContext.allocReadIOBuffer();
  }

  @Override
  public boolean detectsDuplicates() {
    return detectsDuplicates;
  }

  public TokenReader reader() {
    return reader;
  }

  @Override
  public EventSource events() {
    return reader.events();
  }

  @Override
  public @Nullable JsonToken nextToken() {
    try {
      return moveTo(reader.next());
    } catch (IOException e) {
      throw stop(e);
    }
  }

  @Override
  public @Nullable String nextName() {
    try {
      return moveTo(reader.nextKey()) == JsonToken.PROPERTY_NAME
          ? reader.level().getCurrentName()
          : null;
    } catch (IOException e) {
      throw stop(e);
    }
  }

  /** As {@link TokenReader#readTree}. */
  public Tree readTree(boolean lazy) {
    try {
      Tree tree = reader.readTree(lazy);
      moveTo(reader.current());
      return tree;
    } catch (IOException e) {
      throw stop(e);
    }
  }

  private @Nullable JsonToken moveTo(Event event) {
    JsonToken token = JsonTokens.of(event);
    _currToken = token;
    if (token == null) {
      close();
    }
    return token;
  }

  private JacksonException stop(IOException cause) {
    _currToken = null;
    return Unchecked.of(this, cause);
  }

  @Override
  protected JacksonException failure(ScalarFault fault) {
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
  public @Nullable Object streamReadInputSource() {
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
  public TokenStreamContext streamReadContext() {
    return (StreamContext) reader.level();
  }

  @Override
  public TokenStreamLocation currentTokenLocation() {
    return locate(reader.location());
  }

  @Override
  public TokenStreamLocation currentLocation() {
    return locate(reader.endLocation());
  }

  TokenStreamLocation startLocation(int depth) {
    Location place = reader.openLocation(depth);
    return place == null ? TokenStreamLocation.NA : locate(place);
  }

  private TokenStreamLocation locate(Location place) {
    return reader.showsSource(place)
        ? new ConflLocation(place, _ioContext.contentReference())
        : new ConflLocation(place);
  }

  /** A {@code TokenBuffer} asks this when it is made: the one sign that a value is set aside. */
  @Override
  public boolean canReadObjectId() {
    reader.noteBuffered();
    return false;
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    reader.level().setCurrentValue(value);
  }

  @Override
  protected void _closeInput() {
    try {
      reader.close(
          isEnabled(StreamReadFeature.AUTO_CLOSE_SOURCE) || _ioContext.isResourceManaged());
    } catch (IOException e) {
      throw stop(e);
    }
  }

  @Override
  protected void _releaseBuffers() {
    _ioContext.releaseReadIOBuffer(reader.buffer());
  }
}
