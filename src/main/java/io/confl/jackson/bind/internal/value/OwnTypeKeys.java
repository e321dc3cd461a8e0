package io.confl.jackson.bind.internal.value;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.KeyDeserializer;
import io.confl.jackson.bind.ByteSize;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads a duration, a size or a path that is the key of a map. */
public final class OwnTypeKeys extends KeyDeserializer implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<?> type;

  public OwnTypeKeys(Class<?> type) {
    this.type = type;
  }

  @Override
  public @Nullable Object deserializeKey(String key, DeserializationContext context)
      throws IOException {
    try {
      if (type == Duration.class) {
        return Durations.parse(key);
      }
      return type == Path.class ? Path.of(key) : ByteSize.parse(key);
    } catch (IllegalArgumentException e) {
      return context.handleWeirdKey(type, key, "%s", e.getMessage());
    }
  }
}
