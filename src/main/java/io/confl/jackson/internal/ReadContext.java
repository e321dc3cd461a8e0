package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.io.ContentReference;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One level of a parser's nesting, reused for each block or array at its depth.
 *
 * <p>{@code JsonReadContext} needs a line and column for every bracket; this one asks when asked.
 */
final class ReadContext extends JsonStreamContext {
  private final PlacedParser parser;
  private final @Nullable ReadContext parent;
  private @Nullable ReadContext child;
  private @Nullable Object value;
  private @Nullable Map<String, Location> seenKeys;
  @Nullable String name;

  /** The first key here whose value databind has set aside; see {@link PlacedParser}. */
  @Nullable Location bufferedKey;

  ReadContext(PlacedParser parser, @Nullable ReadContext parent) {
    super(TYPE_ROOT, -1);
    this.parser = parser;
    this.parent = parent;
    _nestingDepth = parent == null ? 0 : parent._nestingDepth + 1;
  }

  ReadContext enter(int type) {
    ReadContext inner = child;
    if (inner == null) {
      inner = new ReadContext(parser, this);
      child = inner;
    }
    inner._type = type;
    inner._index = -1;
    inner.name = null;
    inner.seenKeys = null;
    inner.bufferedKey = null;
    return inner;
  }

  ReadContext leave() {
    value = null;
    return parent == null ? this : parent;
  }

  /** The level that was last entered from this one. */
  @Nullable ReadContext lastChild() {
    return child;
  }

  void countKey(String key) {
    name = key;
    _index++;
  }

  void countValue() {
    if (_type != TYPE_OBJECT) {
      _index++;
    }
  }

  /** Notes a key, and returns where it stood before in this block, if it did. */
  @Nullable Location see(String key, Location place) {
    if (seenKeys == null) {
      seenKeys = new HashMap<>();
    }
    return seenKeys.putIfAbsent(key, place);
  }

  KeyPath path() {
    Deque<KeyPath.Step> steps = new ArrayDeque<>();
    for (ReadContext level = this; level != null; level = level.parent) {
      if (level.name != null) {
        steps.push(new KeyPath.Key(level.name));
      } else if (level.inArray() && level.hasCurrentIndex()) {
        steps.push(new KeyPath.Index(level._index));
      }
    }
    return new KeyPath(List.copyOf(steps));
  }

  @Override
  public @Nullable ReadContext getParent() {
    return parent;
  }

  @Override
  public @Nullable String getCurrentName() {
    return name;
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
  public JsonLocation startLocation(ContentReference content) {
    return parser.startLocation(_nestingDepth);
  }
}
