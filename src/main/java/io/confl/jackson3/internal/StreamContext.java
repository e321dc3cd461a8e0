package io.confl.jackson3.internal;

import io.confl.stream.internal.StreamLevel;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.io.ContentReference;

/**
 * One level of a parser's or a generator's nesting, reused for each block or array at its depth.
 *
 * <p>{@code JsonReadContext} needs a line and column for every bracket; this one asks when asked.
 */
final class StreamContext extends TokenStreamContext implements StreamLevel {
  private final @Nullable EventParser parser;
  private final @Nullable StreamContext parent;
  private @Nullable StreamContext child;
  private @Nullable String key;
  private @Nullable Object value;
  private @Nullable Notes notes;

  StreamContext(@Nullable EventParser parser, @Nullable StreamContext parent) {
    super(TYPE_ROOT, -1);
    this.parser = parser;
    this.parent = parent;
    _nestingDepth = parent == null ? 0 : parent._nestingDepth + 1;
  }

  @Override
  public StreamContext enter(boolean array) {
    StreamContext inner = child;
    if (inner == null) {
      inner = new StreamContext(parser, this);
      child = inner;
    }
    inner._type = array ? TYPE_ARRAY : TYPE_OBJECT;
    inner._index = -1;
    inner.key = null;
    inner.notes = null;
    return inner;
  }

  @Override
  public StreamContext leave() {
    value = null;
    return parent == null ? this : parent;
  }

  @Override
  public @Nullable StreamContext getParent() {
    return parent;
  }

  @Override
  public @Nullable StreamContext inner() {
    return child;
  }

  @Override
  public void count() {
    _index++;
  }

  @Override
  public @Nullable String getCurrentName() {
    return key;
  }

  @Override
  public void setCurrentName(String name) {
    key = name;
  }

  @Override
  public @Nullable Object getCurrentValue() {
    return value;
  }

  @Override
  public void setCurrentValue(@Nullable Object value) {
    this.value = value;
  }

  @Override
  public @Nullable String currentName() {
    return key;
  }

  @Override
  public @Nullable Object currentValue() {
    return value;
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    this.value = value;
  }

  @Override
  public Notes notes() {
    if (notes == null) {
      notes = new Notes();
    }
    return notes;
  }

  @Override
  public TokenStreamLocation startLocation(ContentReference content) {
    return parser == null ? TokenStreamLocation.NA : parser.startLocation(_nestingDepth);
  }
}
