package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Notes each key that neither Jackson nor a handler of the application has a use for. */
final class UnknownKeyHandler extends DeserializationProblemHandler implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean handleUnknownProperty(
      DeserializationContext context,
      JsonParser parser,
      @Nullable JsonDeserializer<?> deserializer,
      @Nullable Object bean,
      String key)
      throws IOException {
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
