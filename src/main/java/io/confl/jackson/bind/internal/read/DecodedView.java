package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.type.TypeReference;
import io.confl.bind.internal.BoundDocument;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.ValueType;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound document behind the interface that names Jackson's {@code TypeReference}. */
record DecodedView<T>(BoundDocument<T> document) implements Decoded<T> {
  @Override
  public T value() {
    return document.value();
  }

  @Override
  public List<UnknownKey> unknownKeys() {
    return document.unknownKeys();
  }

  @Override
  public List<OverriddenKey> overriddenKeys() {
    return document.overriddenKeys();
  }

  @Override
  public List<Problem> warnings() {
    return document.warnings();
  }

  @Override
  public String explain() {
    return document.explain();
  }

  @Override
  public List<String> keys() {
    return document.keys();
  }

  @Override
  public boolean isDefined(String... path) {
    return document.find(path) != null;
  }

  @Override
  public @Nullable ValueType type(String... path) {
    return document.type(path);
  }

  @Override
  public @Nullable Location location(String... path) {
    return document.location(path);
  }

  @Override
  public <V> V get(String path, Class<V> type) throws IOException {
    return document.get(path, type);
  }

  @Override
  public <V> V get(String path, TypeReference<V> type) throws IOException {
    return document.get(path, type.getType());
  }

  @Override
  public <V> @Nullable V get(String path, Class<V> type, @Nullable V defaultValue)
      throws IOException {
    return document.get(path, type, defaultValue);
  }
}
