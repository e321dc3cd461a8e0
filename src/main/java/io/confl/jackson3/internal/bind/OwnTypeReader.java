package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.DeferredValue;
import io.confl.bind.internal.rules.ScalarRules;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson3.Primitive;
import io.confl.jackson3.internal.Unchecked;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.deser.std.StdScalarDeserializer;

/** Reads the types that Jackson does not know, and paths, which it would take for URIs. */
final class OwnTypeReader extends StdScalarDeserializer<Object> {

  OwnTypeReader(Class<?> type) {
    super(type);
  }

  static boolean reads(Class<?> type) {
    return type == Primitive.class || type == ByteSize.class || type == Path.class;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    try {
      if (!(parser instanceof BindingParser own)) {
        return Reads.enter(parser, context, inner -> deserialize(inner, context));
      } else if (handledType() == Path.class && parser.currentToken().isStructStart()) {
        return parser.isExpectedStartArrayToken()
            ? _deserializeFromArray(parser, context)
            : context.handleUnexpectedToken(Path.class, parser);
      } else if (handledType() != Primitive.class) {
        return ScalarRules.readOwn(own.binding, handledType());
      }
      JacksonBinder binder = new JacksonBinder(context);
      boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
      DeferredValue value = new DeferredValue(own.binding, binder, strict);
      own.skipChildren();
      return new PrimitiveView(value);
    } catch (IOException e) {
      throw Unchecked.of(parser, e);
    }
  }
}
