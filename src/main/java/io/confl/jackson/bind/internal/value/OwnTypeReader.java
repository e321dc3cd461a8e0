package io.confl.jackson.bind.internal.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.Primitive;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Deferred;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the types that Jackson does not know, and paths, which it would take for URIs. */
public final class OwnTypeReader extends StdScalarDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  public OwnTypeReader(Class<?> type) {
    super(type);
  }

  public static boolean reads(Class<?> type) {
    return type == Primitive.class || type == ByteSize.class || type == Path.class;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (!(parser instanceof Binding binding)) {
      return Binding.enter(parser, context, inner -> deserialize(inner, context));
    } else if (handledType() == Primitive.class) {
      return Deferred.take(binding, context.getConfig());
    } else if (binding.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)
        && handledType().isInstance(binding.getEmbeddedObject())) {
      return binding.getEmbeddedObject();
    }
    return handledType() == Path.class ? path(binding) : size(binding);
  }

  private static Path path(Binding at) throws ConflBindException {
    if (!at.entry().token().isScalarValue()) {
      throw at.mismatch("expected a path, but found " + at.found(), "");
    }
    String text = at.entry().text();
    try {
      // Jackson writes paths in this form.
      return text.startsWith("file:/") ? Path.of(URI.create(text)) : Path.of(text);
    } catch (IllegalArgumentException e) {
      throw at.mismatch("expected a path", "this one has characters that a path cannot have");
    }
  }

  private static ByteSize size(Binding at) throws ConflBindException {
    String expected = "a size such as 512, 64kb or 10MiB";
    String text = Conversions.textOf(at, expected);
    try {
      return ByteSize.parse(text);
    } catch (IllegalArgumentException e) {
      throw at.mismatch("expected " + expected, String.valueOf(e.getMessage()));
    }
  }
}
