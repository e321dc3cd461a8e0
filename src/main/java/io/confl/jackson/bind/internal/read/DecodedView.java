package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.type.TypeReference;
import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.ReportView;
import io.confl.jackson.bind.Decoded;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A bound document behind the interface that names Jackson's {@code TypeReference}. */
final class DecodedView<T> extends ReportView<T> implements Decoded<T> {
  DecodedView(BoundDocument<T> document) {
    super(document);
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
