package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Wrapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an {@code Object} property that has a type id. For any other it steps aside. */
@JacksonStdImpl
public final class TypedObjectReader extends Wrapper {
  private static final long serialVersionUID = 1L;

  private final Subtypes subtypes;

  public TypedObjectReader(JsonDeserializer<?> delegate) {
    this(delegate, new Subtypes(null));
  }

  private TypedObjectReader(JsonDeserializer<?> delegate, Subtypes subtypes) {
    super(delegate);
    this.subtypes = subtypes;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new TypedObjectReader(delegate, subtypes);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonDeserializer<?> standard = super.createContextual(context, property).getDelegatee();
    return property == null || property.getAnnotation(JsonTypeInfo.class) == null
        ? standard
        : new TypedObjectReader(standard, new Subtypes(property.getMember()));
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    return delegate(binding, context, into);
  }

  @Override
  protected @Nullable Object readTyped(
      JsonParser parser, Binding binding, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    return subtypes.read(parser, binding, context, types, _delegatee);
  }
}
