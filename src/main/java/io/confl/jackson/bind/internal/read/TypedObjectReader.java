package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an {@code Object} property that has a type id. For any other it steps aside. */
@JacksonStdImpl
final class TypedObjectReader extends WrappingDeserializer {
  private static final long serialVersionUID = 1L;

  TypedObjectReader(JsonDeserializer<?> delegate, @Nullable BeanProperty property) {
    super(delegate, property);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new TypedObjectReader(delegate, property);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) throws JsonMappingException {
    JsonDeserializer<?> standard = super.createContextual(context, owner).getDelegatee();
    return owner == null || owner.getAnnotation(JsonTypeInfo.class) == null
        ? standard
        : new TypedObjectReader(standard, owner);
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    return delegate(parser, context, into);
  }
}
