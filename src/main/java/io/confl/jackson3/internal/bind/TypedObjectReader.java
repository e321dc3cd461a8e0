package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JacksonStdImpl;

/** Reads an {@code Object} property that has a type id. For any other it steps aside. */
@JacksonStdImpl
final class TypedObjectReader extends WrappingDeserializer {

  TypedObjectReader(ValueDeserializer<?> delegate, @Nullable BeanProperty property) {
    super(delegate, property);
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new TypedObjectReader(delegate, property);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    ValueDeserializer<?> standard = super.createContextual(context, owner).getDelegatee();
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
