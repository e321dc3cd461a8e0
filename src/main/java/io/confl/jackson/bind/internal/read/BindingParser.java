package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ForeignValue;
import io.confl.jackson.ConflParseException;
import io.confl.jackson.internal.ConflLocation;
import io.confl.jackson.internal.JsonTokens;
import io.confl.stream.internal.ScalarFault;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the events of a binding's cursor as tokens, wherever the rules have moved it. */
public final class BindingParser extends ForeignScalarParser implements Runnable {
  /** A view of a level, which is made only for those who ask. */
  private static final class LevelContext extends JsonStreamContext {
    private final Level level;

    LevelContext(Level level) {
      super(
          level.parent() == null ? TYPE_ROOT : level.inBlock() ? TYPE_OBJECT : TYPE_ARRAY,
          level.index());
      _nestingDepth = level.depth();
      this.level = level;
    }

    @Override
    public @Nullable JsonStreamContext getParent() {
      Level parent = level.parent();
      return parent == null ? null : new LevelContext(parent);
    }

    @Override
    public @Nullable String getCurrentName() {
      return level.inBlock() && level.index() >= 0 ? level.name(level.index()) : null;
    }

    @Override
    public @Nullable Object getCurrentValue() {
      return level.value();
    }

    @Override
    public void setCurrentValue(@Nullable Object value) {
      level.setValue(value);
    }
  }

  final Binding binding;
  boolean hasNativeIds;

  /** The context that knows this parser as its attribute. */
  @Nullable DeserializationContext context;

  private @Nullable ObjectCodec codec;
  private boolean closed;

  BindingParser(
      Binding binding,
      int features,
      StreamReadConstraints constraints,
      @Nullable ObjectCodec codec) {
    super(binding.cursor(), features, constraints);
    this.binding = binding;
    this.codec = codec;
    binding.attach(this);
    run();
  }

  public Binding binding() {
    return binding;
  }

  /** Follows the cursor. */
  @Override
  public void run() {
    Event event = Objects.requireNonNull(cursor.event());
    boolean embedded = event == Event.STRING && ForeignValue.in(cursor.payload()).isEmbedded();
    _currToken = embedded ? JsonToken.VALUE_EMBEDDED_OBJECT : JsonTokens.of(event);
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = JsonTokens.of(cursor.nextOrdinal());
    _currToken = token;
    if (token == JsonToken.VALUE_STRING && !cursor.isOnTape()) {
      run();
    }
    return _currToken;
  }

  @Override
  public @Nullable String nextFieldName() throws IOException {
    String key = cursor.nextKey();
    if (key == null) {
      run();
    } else {
      _currToken = JsonToken.FIELD_NAME;
    }
    return key;
  }

  @Override
  public @Nullable String nextTextValue() throws IOException {
    return nextToken() == JsonToken.VALUE_STRING ? cursor.text() : null;
  }

  @Override
  public @Nullable String getText() throws IOException {
    return _currToken == JsonToken.VALUE_STRING ? cursor.text() : super.getText();
  }

  @Override
  public JsonParser skipChildren() {
    if (_currToken != null && _currToken.isStructStart()) {
      cursor.skipChildren();
      run();
    }
    return this;
  }

  @Override
  public JsonStreamContext getParsingContext() {
    return new LevelContext(cursor.level());
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    cursor.level().setValue(value);
  }

  @Override
  public @Nullable String currentName() {
    Level holder = cursor.holder();
    return holder.inBlock() && holder.index() >= 0 ? holder.name(holder.index()) : null;
  }

  @Override
  public void overrideCurrentName(String name) {
    Level holder = cursor.holder();
    if (holder.inBlock()) {
      String[] names = new String[holder.size()];
      Arrays.setAll(names, i -> i == holder.index() ? name : holder.name(i));
      holder.rename(names);
    }
  }

  @Override
  public boolean canReadTypeId() {
    return hasNativeIds;
  }

  @Override
  public boolean canReadObjectId() {
    return hasNativeIds;
  }

  @Override
  public @Nullable Object getTypeId() {
    return ForeignValue.idsAt(cursor).type();
  }

  @Override
  public @Nullable Object getObjectId() {
    return ForeignValue.idsAt(cursor).object();
  }

  @Override
  public JsonLocation currentTokenLocation() {
    return new ConflLocation(binding.location());
  }

  @Override
  public JsonLocation currentLocation() {
    return currentTokenLocation();
  }

  @Override
  protected IOException failure(ScalarFault fault) {
    Problem problem = binding.errors().problem(BindCode.WRONG_VALUE, fault.cause(), fault.hint());
    return new ConflParseException(this, List.of(problem));
  }

  /** Whoever asks for the codec may start a read with it. */
  @Override
  public @Nullable ObjectCodec getCodec() {
    binding.expectInnerReads();
    return codec;
  }

  @Override
  public void setCodec(@Nullable ObjectCodec newCodec) {
    codec = newCodec;
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }
}
