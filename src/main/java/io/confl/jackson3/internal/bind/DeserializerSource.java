package io.confl.jackson3.internal.bind;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Finds deserializers outside of a read. Safe to share between threads. */
final class DeserializerSource {
  final DeserializationConfig config;
  private final MapperLink mapper;

  DeserializerSource(DeserializationContext context, DeserializationConfig config) {
    this(MapperLink.of(context), config);
  }

  DeserializerSource(MapperLink mapper, DeserializationConfig config) {
    this.mapper = mapper;
    this.config = config;
  }

  DeserializationContext context() {
    return mapper.newContext(config);
  }

  /** Null for a type that Jackson cannot read, which a read reports when it gets there. */
  @Nullable ValueDeserializer<?> find(
      JavaType type, @Nullable ValueDeserializer<?> annotated, @Nullable BeanProperty property) {
    try {
      return annotated == null
          ? context().findContextualValueDeserializer(type, property)
          : context().handleSecondaryContextualization(annotated, property, type);
    } catch (DatabindException e) {
      return null;
    }
  }

  @Nullable TypeDeserializer typeIds(JavaType type) {
    try {
      return type.getTypeHandler() instanceof TypeDeserializer annotated
          ? annotated
          : context().findTypeDeserializer(type);
    } catch (DatabindException e) {
      return null;
    }
  }
}
