package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.ReportView;
import io.confl.jackson3.Decoded;
import io.confl.jackson3.internal.Unchecked;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/** A bound document behind the interface that names Jackson's {@code TypeReference}. */
final class DecodedView<T> extends ReportView<T> implements Decoded<T> {
  DecodedView(BoundDocument<T> document) {
    super(document);
  }

  @Override
  public <V> V get(String path, Class<V> type) {
    return Unchecked.call(() -> document.get(path, type));
  }

  @Override
  public <V> V get(String path, TypeReference<V> type) {
    return Unchecked.call(() -> document.get(path, type.getType()));
  }

  @Override
  public <V> @Nullable V get(String path, Class<V> type, @Nullable V defaultValue) {
    try {
      return document.get(path, type, defaultValue);
    } catch (IOException e) {
      throw Unchecked.of(null, e);
    }
  }
}
