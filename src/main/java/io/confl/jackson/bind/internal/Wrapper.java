package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Stands before one of Jackson's deserializers, and sees that it reads from a {@link Binding}. */
public abstract class Wrapper extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  protected Wrapper(JsonDeserializer<?> delegate) {
    super(delegate);
  }

  /** Prepares the value that the binding is at, and has it bound: to a new object, or into one. */
  protected abstract @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException;

  /** Has Jackson's deserializer bind what the parser shows. */
  protected final @Nullable Object delegate(
      JsonParser parser, DeserializationContext context, @Nullable Object into) throws IOException {
    return into == null
        ? _delegatee.deserialize(parser, context)
        : super.deserialize(parser, context, into);
  }

  /** Reads from a parser that is no binding. */
  protected @Nullable Object readForeign(
      JsonParser parser, DeserializationContext context, @Nullable Object into) throws IOException {
    return isOpaque(parser)
        ? delegate(parser, context, into)
        : Binding.enter(parser, context, binding -> read(binding, context, into));
  }

  /** XML's parser shapes its tokens by what is asked of it, so it cannot be read ahead. */
  private static boolean isOpaque(JsonParser parser) {
    return parser.requiresCustomCodec() || !parser.hasCurrentToken();
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    return parser instanceof Binding binding
        ? read(binding, context, null)
        : readForeign(parser, context, null);
  }

  @Override
  public final @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object into) throws IOException {
    return parser instanceof Binding binding
        ? read(binding, context, into)
        : readForeign(parser, context, into);
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    Binding binding = Binding.of(parser, context);
    if (binding != null) {
      return readTyped(parser, binding, context, types);
    }
    return isOpaque(parser)
        ? super.deserializeWithType(parser, context, types)
        : Binding.enter(parser, context, root -> readTyped(root, root, context, types));
  }

  /** Binds a value that has a type id; the parser may be a buffer of Jackson's. */
  protected @Nullable Object readTyped(
      JsonParser parser, Binding binding, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    return super.deserializeWithType(parser, context, types);
  }
}
