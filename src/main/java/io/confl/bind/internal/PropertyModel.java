package io.confl.bind.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property of a bean. */
public interface PropertyModel {
  /** The key, after any renaming. */
  String name();

  /** The name of the field or record component. */
  String javaName();

  List<String> aliases();

  TypeModel type();

  /** Its Java type, with any {@code Optional} around it. */
  Type declaredType();

  /** Whether a block without this key cannot be bound. */
  boolean isRequired();

  /**
   * Whether the bean's creator takes it, in which case Jackson itself insists on a required key.
   */
  boolean isCreatorParameter();

  /** Whether it has no key, as its type's properties stand in the same block. */
  boolean isUnwrapped();

  /** Whether its block is read into the value that it has already. */
  default boolean merges() {
    return false;
  }

  @Nullable String comment();

  <A extends Annotation> @Nullable A annotation(Class<A> type);
}
