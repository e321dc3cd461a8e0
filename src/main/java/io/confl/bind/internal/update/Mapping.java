package io.confl.bind.internal.update;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.BoundDocument;
import io.confl.stream.internal.ReadSettings;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** All that an update needs of a mapper. */
public interface Mapping {
  ReadSettings settings();

  /** One that does not fail on unknown keys. */
  Binder binder();

  /** Reads a text as the mapper's factory does. */
  Tree parse(String text) throws IOException;

  /** Writes an object to a snapshot. */
  void write(@Nullable Object value, Type type, Snapshot into) throws IOException;

  default @Nullable Object snapshot(@Nullable Object value, Type type) throws IOException {
    Snapshot snapshot = new Snapshot();
    write(value, type, snapshot);
    return snapshot.value();
  }

  /** Null if the tree does not fit the type. */
  default @Nullable BoundDocument<?> tryBind(Tree tree, Type type) throws IOException {
    try {
      return BoundDocument.read(binder(), tree, settings().dialect(), type);
    } catch (IOException | RuntimeException e) {
      if (e instanceof ConflFailure || binder().examine(e) != null) {
        return null;
      }
      throw e;
    }
  }
}
