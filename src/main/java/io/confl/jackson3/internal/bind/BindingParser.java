package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ForeignValue;
import io.confl.jackson3.ConflParseException;
import io.confl.jackson3.internal.ConflLocation;
import io.confl.jackson3.internal.JsonTokens;
import io.confl.jackson3.internal.Unchecked;
import io.confl.stream.internal.ScalarFault;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationContext;

/** Gives the events of a binding's cursor as tokens, wherever the rules have moved it. */
public final class BindingParser extends ForeignScalarParser implements Runnable {
  /** A view of a level, which is made only for those who ask. */
  private static final class LevelContext extends TokenStreamContext {
    private final Level level;

    LevelContext(Level level) {
      super(
          level.parent() == null ? TYPE_ROOT : level.inBlock() ? TYPE_OBJECT : TYPE_ARRAY,
          level.index());
      _nestingDepth = level.depth();
      this.level = level;
    }

    @Override
    public @Nullable TokenStreamContext getParent() {
      Level parent = level.parent();
      return parent == null ? null : new LevelContext(parent);
    }

    @Override
    public @Nullable String currentName() {
      return level.inBlock() && level.index() >= 0 ? level.name(level.index()) : null;
    }

    @Override
    public @Nullable Object currentValue() {
      return level.value();
    }

    @Override
    public void assignCurrentValue(@Nullable Object value) {
      level.setValue(value);
    }
  }

  final Binding binding;
  boolean hasNativeIds;

  /** The context that knows this parser as its attribute. */
  @Nullable DeserializationContext context;

  BindingParser(Binding binding, DeserializationContext context) {
    super(binding.cursor(), context);
    this.binding = binding;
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
  public @Nullable JsonToken nextToken() {
    try {
      JsonToken token = JsonTokens.of(cursor.nextOrdinal());
      _currToken = token;
      if (token == JsonToken.VALUE_STRING && !cursor.isOnTape()) {
        run();
      }
      return _currToken;
    } catch (IOException e) {
      throw Unchecked.of(this, e);
    }
  }

  @Override
  public @Nullable String nextName() {
    try {
      String key = cursor.nextKey();
      if (key == null) {
        run();
      } else {
        _currToken = JsonToken.PROPERTY_NAME;
      }
      return key;
    } catch (IOException e) {
      throw Unchecked.of(this, e);
    }
  }

  @Override
  public @Nullable String nextStringValue() {
    return nextToken() == JsonToken.VALUE_STRING ? cursor.text() : null;
  }

  @Override
  public @Nullable String getString() {
    return _currToken == JsonToken.VALUE_STRING ? cursor.text() : super.getString();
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
  public TokenStreamContext streamReadContext() {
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
  public TokenStreamLocation currentTokenLocation() {
    return new ConflLocation(binding.location());
  }

  @Override
  public TokenStreamLocation currentLocation() {
    return currentTokenLocation();
  }

  @Override
  protected JacksonException failure(ScalarFault fault) {
    Problem problem = binding.errors().problem(BindCode.WRONG_VALUE, fault.cause(), fault.hint());
    return new ConflParseException(this, List.of(problem));
  }

  @Override
  public @Nullable Object streamReadInputSource() {
    return null;
  }

  @Override
  protected void _closeInput() {}

  @Override
  protected void _releaseBuffers() {}
}
