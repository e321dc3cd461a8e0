package io.confl.jackson3.internal.bind;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationProblemHandler;

/** Notes each key that neither Jackson nor a handler of the application has a use for. */
final class UnknownKeyHandler extends DeserializationProblemHandler implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean handleUnknownProperty(
      DeserializationContext context,
      JsonParser parser,
      @Nullable ValueDeserializer<?> deserializer,
      @Nullable Object bean,
      String key) {
    BindingParser own = Reads.running(parser, context);
    if (own == null) {
      return false;
    }
    // Handlers that were added before the module come after this one.
    boolean isLater = false;
    for (var next = context.getConfig().getProblemHandlers(); next != null; next = next.next()) {
      boolean isOwn = next.value() instanceof UnknownKeyHandler;
      if (isLater
          && !isOwn
          && next.value().handleUnknownProperty(context, parser, deserializer, bean, key)) {
        return true;
      }
      isLater |= isOwn;
    }
    Class<?> owner =
        bean instanceof Class<?> type ? type : bean == null ? Object.class : bean.getClass();
    boolean noted =
        own.binding
            .unknownKeys()
            .note(
                key,
                parser == own,
                owner,
                () -> deserializer == null ? null : deserializer.getKnownPropertyNames());
    if (noted) {
      parser.skipChildren();
    }
    return noted;
  }
}
