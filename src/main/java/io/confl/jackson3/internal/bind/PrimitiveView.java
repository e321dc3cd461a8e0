package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.DeferredValue;
import io.confl.jackson3.Primitive;
import io.confl.jackson3.internal.Unchecked;
import io.confl.syntax.Location;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;

/** A deferred value behind the interface that names Jackson's {@code TypeReference}. */
record PrimitiveView(DeferredValue value) implements Primitive, JacksonSerializable {
  @Override
  public <T> T as(Class<T> type) {
    return Unchecked.call(() -> value.as(type));
  }

  @Override
  public <T> T as(TypeReference<T> type) {
    return Unchecked.call(() -> value.as(type.getType()));
  }

  @Override
  public String path() {
    return value.path();
  }

  @Override
  public Location location() {
    return value.location();
  }

  @Override
  public void serialize(JsonGenerator out, SerializationContext provider) {
    Binding replay = value.replay();
    JsonParser tokens = ((JacksonBinder) replay.binder()).parserOf(replay);
    for (JsonToken token = tokens.currentToken(); token != null; token = tokens.nextToken()) {
      out.copyCurrentEventExact(tokens);
    }
  }

  @Override
  public void serializeWithType(
      JsonGenerator out, SerializationContext provider, TypeSerializer type) {
    serialize(out, provider);
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
