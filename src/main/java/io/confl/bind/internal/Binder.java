package io.confl.bind.internal;

import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** What binding needs of a Jackson, with the settings of one mapper or reader. */
public interface Binder {
  TypeModel describe(Type type);

  /**
   * Has a deserializer read the value of a binding that is running.
   *
   * @param isDocument whether the value is a whole document, which may have a root name
   */
  @Nullable Object deserialize(Binding binding, Type type, boolean isDocument) throws IOException;

  /** What a failure says; null if the fault is not the document's, and is to pass unchanged. */
  @Nullable Mismatch examine(Exception failure);

  /** The exception for a report: an {@code IOException}, or one that is unchecked. */
  Exception exception(BindReport report);

  /** What judges the values that are read, if anything does. */
  @Nullable ValueCheck valueCheck();

  /** The most characters that a number may have. */
  int maxNumberLength();
}
