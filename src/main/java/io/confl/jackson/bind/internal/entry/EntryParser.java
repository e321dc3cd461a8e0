package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.Version;
import io.confl.jackson.PackageVersion;
import io.confl.jackson.internal.ConflLocation;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays entries back as tokens. A deserializer may swap the value that it is at, or revisit one.
 */
public abstract class EntryParser extends EntryScalars {
  /** Work that reads from the parser. */
  public interface Action {
    @Nullable Object run() throws IOException;
  }

  private final Places places;
  private @Nullable ObjectCodec codec;
  private Level level;
  private Level lastLeft;
  private boolean closed;

  /** Starts at the first token of the root level's value. */
  protected EntryParser(
      Level root,
      Places places,
      int features,
      StreamReadConstraints constraints,
      @Nullable ObjectCodec codec) {
    super(root.container, features, constraints);
    this.places = places;
    this.codec = codec;
    root.moveTo(0);
    level = entry.token.isStructStart() ? new Level(root, 0, entry) : root;
    lastLeft = root;
    _currToken = entry.token;
  }

  @Override
  public final @Nullable JsonToken nextToken() {
    if (_currToken == JsonToken.FIELD_NAME
        || (_currToken == null && _lastClearedToken == JsonToken.FIELD_NAME)) {
      return enter(entry);
    }
    Level at = level;
    int next = at.index() + 1;
    if (next < at.values.length) {
      at.moveTo(next);
      entry = at.values[next];
      if (!at.inObject()) {
        return enter(entry);
      }
      _currToken = JsonToken.FIELD_NAME;
    } else if (at.parent == null) {
      _currToken = null;
      _lastClearedToken = null;
    } else {
      entry = at.container;
      level = at.parent;
      lastLeft = at;
      _currToken = at.inObject() ? JsonToken.END_OBJECT : JsonToken.END_ARRAY;
    }
    return _currToken;
  }

  private JsonToken enter(Entry value) {
    entry = value;
    if (value.token.isStructStart()) {
      level = new Level(level, level.index(), value);
    }
    _currToken = value.token;
    return value.token;
  }

  @Override
  public final @Nullable String nextFieldName() {
    return nextToken() == JsonToken.FIELD_NAME ? level.name(level.index()) : null;
  }

  @Override
  public final JsonParser skipChildren() {
    if (atStart()) {
      level.moveTo(level.values.length - 1);
      nextToken();
    }
    return this;
  }

  private boolean atStart() {
    return _currToken != null && _currToken.isStructStart();
  }

  /** The value that the current token starts, ends or is the key of. */
  public final Entry entry() {
    return entry;
  }

  /** The level that holds the current value. */
  public final Level holder() {
    return atStart() ? Objects.requireNonNull(level.parent) : level;
  }

  /** The path of the current value. */
  public final KeyPath path() {
    return holder().pathOf(holder().index());
  }

  public final Places places() {
    return places;
  }

  /** Where the current value starts, or its key if that is the current token. */
  public final Location place() {
    return _currToken == JsonToken.FIELD_NAME ? placeOfKey() : places.ofValue(entry);
  }

  /** Where the current value's key starts, or else the value. */
  public final Location placeOfKey() {
    return places.ofKey(holder().members[holder().index()]);
  }

  /** At a value's first token: shows another value in its place. */
  public final void replace(Entry value) {
    if (value != entry) {
      level = holder();
      enter(value);
    }
  }

  /** At a key or at the end of a block: starts the block again, with the members not yet read. */
  public final void reopen() {
    Level old = _currToken == JsonToken.FIELD_NAME ? level : lastLeft;
    int to = old.values.length;
    int from = _currToken == JsonToken.FIELD_NAME ? old.index() : to;
    List<Entry> rest = Arrays.asList(old.members).subList(from, to);
    level = Objects.requireNonNull(old.parent);
    enter(old.container);
    Entry[] members = rest.toArray(Entry.NONE);
    level.show(members, null, members);
  }

  /** Reads a child of any level, then comes back. After a failure it stays where that was. */
  public final @Nullable Object detour(Level holder, int index, Entry value, Action action)
      throws IOException {
    Level oldLevel = level;
    Level oldLeft = lastLeft;
    Entry oldEntry = entry;
    JsonToken oldToken = _currToken;
    int oldIndex = holder.index();
    level = holder;
    holder.moveTo(index);
    enter(value);
    Object result = action.run();
    holder.moveTo(oldIndex);
    level = oldLevel;
    lastLeft = oldLeft;
    entry = oldEntry;
    _currToken = oldToken;
    return result;
  }

  /** Reads a block again, with these of its members. */
  public final @Nullable Object revisit(Level block, List<Entry> members, Action action)
      throws IOException {
    return detour(
        Objects.requireNonNull(block.parent),
        block.position,
        block.container,
        () -> {
          Entry[] shown = members.toArray(Entry.NONE);
          level.show(shown, null, shown);
          return action.run();
        });
  }

  /** At an opening bracket, the level that it opens. */
  @Override
  public final Level getParsingContext() {
    return level;
  }

  @Override
  public final @Nullable String currentName() {
    return _currToken == JsonToken.FIELD_NAME
        ? level.name(level.index())
        : holder().getCurrentName();
  }

  @Override
  public final void overrideCurrentName(String name) {
    Level holder = holder();
    if (holder.inObject()) {
      String[] names = new String[holder.members.length];
      Arrays.setAll(names, holder::name);
      names[holder.index()] = name;
      holder.names = names;
    }
  }

  @Override
  public final boolean canReadTypeId() {
    return places.hasNativeIds();
  }

  @Override
  public final boolean canReadObjectId() {
    return places.hasNativeIds();
  }

  @Override
  public final @Nullable Object getTypeId() {
    return nativeIds().type();
  }

  @Override
  public final @Nullable Object getObjectId() {
    return nativeIds().object();
  }

  private Places.NativeIds nativeIds() {
    return places.nativeIds(_currToken == JsonToken.FIELD_NAME ? entry.keyMark : entry.mark);
  }

  @Override
  public final JsonLocation currentTokenLocation() {
    return new ConflLocation(place());
  }

  @Override
  public final JsonLocation currentLocation() {
    return currentTokenLocation();
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  @Override
  public final JsonLocation getCurrentLocation() {
    return currentTokenLocation();
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  @Override
  public final @Nullable String getCurrentName() {
    return currentName();
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  @Override
  public final JsonLocation getTokenLocation() {
    return currentTokenLocation();
  }

  @Override
  public final Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public final void close() {
    closed = true;
  }

  @Override
  public final boolean isClosed() {
    return closed;
  }

  @Override
  public final void setCodec(@Nullable ObjectCodec newCodec) {
    codec = newCodec;
  }

  @Override
  public @Nullable ObjectCodec getCodec() {
    return codec;
  }

  @Override
  protected final void _handleEOF() {
    // A buffered value is whole.
  }
}
