package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import io.confl.bind.internal.DeferredValue;
import io.confl.bind.internal.rules.ScalarRules;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.Primitive;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the types that Jackson does not know, and paths, which it would take for URIs. */
final class OwnTypeReader extends StdScalarDeserializer<Object> {
  private static final long serialVersionUID = 1L;

  OwnTypeReader(Class<?> type) {
    super(type);
  }

  static boolean reads(Class<?> type) {
    return type == Primitive.class || type == ByteSize.class || type == Path.class;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (!(parser instanceof BindingParser own)) {
      return Reads.enter(parser, context, inner -> deserialize(inner, context));
    } else if (handledType() == Path.class && parser.currentToken().isStructStart()) {
      return context.handleUnexpectedToken(Path.class, parser);
    } else if (handledType() != Primitive.class) {
      return ScalarRules.readOwn(own.binding, handledType());
    }
    JacksonBinder binder =
        new JacksonBinder(new DeserializerSource(context, context.getConfig()).context(), own);
    boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    DeferredValue value = new DeferredValue(own.binding, binder, strict);
    own.skipChildren();
    return new PrimitiveView(value);
  }
}
