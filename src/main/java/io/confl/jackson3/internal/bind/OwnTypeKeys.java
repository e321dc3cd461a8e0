package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.value.OwnTypes;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;

/** Reads a duration, a size or a path that is the key of a map. */
final class OwnTypeKeys extends KeyDeserializer implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<?> type;

  OwnTypeKeys(Class<?> type) {
    this.type = type;
  }

  @Override
  public @Nullable Object deserializeKey(String key, DeserializationContext context) {
    try {
      return OwnTypes.parse(type, key);
    } catch (IllegalArgumentException e) {
      return context.handleWeirdKey(type, key, "%s", e.getMessage());
    }
  }
}
