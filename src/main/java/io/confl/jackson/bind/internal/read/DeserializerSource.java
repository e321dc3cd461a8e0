package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import org.jspecify.annotations.Nullable;

/** Finds deserializers outside of a read. Safe to share between threads. */
final class DeserializerSource {
  final DeserializationConfig config;
  private final DefaultDeserializationContext blueprint;

  DeserializerSource(DeserializationContext context, DeserializationConfig config) {
    this.config = config;
    // A copy, as the context of a read holds on to its parser.
    blueprint = ((DefaultDeserializationContext) context).createDummyInstance(config);
  }

  DeserializationContext context() {
    return blueprint.createInstance(config, null, null);
  }

  /** Null for a type that Jackson cannot read, which a read reports when it gets there. */
  @Nullable JsonDeserializer<?> find(
      JavaType type, @Nullable JsonDeserializer<?> annotated, @Nullable BeanProperty property) {
    try {
      return annotated == null
          ? context().findContextualValueDeserializer(type, property)
          : context().handleSecondaryContextualization(annotated, property, type);
    } catch (JsonMappingException e) {
      return null;
    }
  }

  @Nullable TypeDeserializer typeIds(JavaType type) {
    try {
      return type.getTypeHandler() instanceof TypeDeserializer annotated
          ? annotated
          : config.findTypeDeserializer(type);
    } catch (JsonMappingException e) {
      return null;
    }
  }
}
