package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.DeferredValue;
import io.confl.jackson.bind.Primitive;
import io.confl.syntax.Location;
import java.io.IOException;

/** A deferred value behind the interface that names Jackson's {@code TypeReference}. */
record PrimitiveView(DeferredValue value) implements Primitive, JsonSerializable {
  @Override
  public <T> T as(Class<T> type) throws IOException {
    return value.as(type);
  }

  @Override
  public <T> T as(TypeReference<T> type) throws IOException {
    return value.as(type.getType());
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
  public void serialize(JsonGenerator out, SerializerProvider provider) throws IOException {
    Binding replay = value.replay();
    JsonParser tokens = ((JacksonBinder) replay.binder()).parserOf(replay);
    for (JsonToken token = tokens.currentToken(); token != null; token = tokens.nextToken()) {
      out.copyCurrentEventExact(tokens);
    }
  }

  @Override
  public void serializeWithType(JsonGenerator out, SerializerProvider provider, TypeSerializer type)
      throws IOException {
    serialize(out, provider);
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
