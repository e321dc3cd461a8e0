package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import io.confl.jackson.bind.Primitive;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that was set aside with its places. */
public final class Deferred extends JsonSerializable.Base implements Primitive {
  private record Bound(List<UnknownKey> unknownKeys, Ledger ledger) {}

  private final Entry value;
  private final KeyPath path;
  private final Origin origin;
  private final DeserializationConfig config;
  private final boolean reported;
  private volatile @Nullable Bound lastBound;

  private Deferred(Binding binding, DeserializationConfig config) {
    value = binding.entry();
    path = binding.path();
    origin = binding.outlive();
    this.config = config.without(DeserializationFeature.UNWRAP_ROOT_VALUE);
    reported = binding.ledger() != null;
  }

  /** Takes the value that a binding is at. */
  public static Deferred take(Binding binding, DeserializationConfig config) {
    Deferred deferred = new Deferred(binding, config);
    Ledger ledger = binding.ledger();
    if (ledger != null) {
      ledger.deferred.add(deferred);
    }
    binding.skipChildren();
    return deferred;
  }

  @Override
  public <T> T as(Class<T> type) throws IOException {
    return bind(type);
  }

  @Override
  public <T> T as(TypeReference<T> type) throws IOException {
    return bind(type.getType());
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The callers hold the type.
  private <T> T bind(Type wanted) throws IOException {
    JavaType type = config.getTypeFactory().constructType(wanted);
    Ledger ledger = reported ? new Ledger() : null;
    Entry resolved = Target.of(type).resolve(List.of(value)).value();
    Binding binding = new Binding(path, resolved, origin, ledger);
    boolean strict = config.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    T result = binding.bind(reader(), type, strict);
    if (ledger != null) {
      lastBound = new Bound(binding.strays().list(origin.places()), ledger);
    }
    return result;
  }

  private ObjectReader reader() {
    ObjectCodec codec = origin.codec();
    if (codec instanceof ObjectMapper mapper) {
      return mapper.reader().with(config);
    } else if (codec instanceof ObjectReader reader) {
      return reader.withValueToUpdate(null).with(config);
    }
    throw new IllegalStateException("the parser that this came from had no mapper as its codec");
  }

  /** All the keys at its top until it is bound; then those that its type did not know. */
  List<UnknownKey> undecodedKeys() {
    List<UnknownKey> keys = new ArrayList<>();
    Bound bound = lastBound;
    if (bound != null) {
      keys.addAll(bound.unknownKeys());
      bound.ledger().deferred.forEach(part -> keys.addAll(part.undecodedKeys()));
    } else if (value.isArray()) {
      Entry[] elements = value.children();
      for (int i = 0; i < elements.length; i++) {
        addKeys(elements[i], path.index(i), keys);
      }
    } else {
      addKeys(value, path, keys);
    }
    return keys;
  }

  private void addKeys(Entry block, KeyPath at, List<UnknownKey> keys) {
    if (block.isBlock()) {
      for (Entry member : block.children()) {
        String memberPath = at.key(member.key()).abbreviated();
        keys.add(new UnknownKey(memberPath, origin.places().ofKey(member), null));
      }
    }
  }

  @Override
  public String path() {
    return path.toString();
  }

  @Override
  public Location location() {
    return origin.places().ofValue(value);
  }

  @Override
  public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
    Binding tokens = new Binding(path, value, origin, null);
    for (JsonToken token = tokens.currentToken(); token != null; token = tokens.nextToken()) {
      out.copyCurrentEventExact(tokens);
    }
  }

  @Override
  public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer type)
      throws IOException {
    serialize(out, provider);
  }

  /** Equal if keys and values are written alike, wherever they stand. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Deferred deferred && content().equals(deferred.content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }

  private List<Object> content() {
    List<Object> content = new ArrayList<>();
    Binding tokens = new Binding(path, value, origin, null);
    for (JsonToken token = tokens.currentToken(); token != null; token = tokens.nextToken()) {
      content.add(token);
      if (token == JsonToken.FIELD_NAME || token.isScalarValue()) {
        content.add(token.isScalarValue() ? tokens.entry().text() : tokens.entry().key());
      }
    }
    return content;
  }

  /** Names the place only, as the value may be a secret. */
  @Override
  public String toString() {
    return "Primitive[" + path + "]";
  }
}
