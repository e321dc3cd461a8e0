package io.confl.cli.schema;

import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key that a schema names. It is never required, as the validator finds the missing keys. */
record SchemaProperty(String name, List<String> aliases, TypeModel type) implements PropertyModel {
  @Override
  public String javaName() {
    return name;
  }

  @Override
  public Type declaredType() {
    return type.javaType();
  }

  @Override
  public boolean isRequired() {
    return false;
  }

  @Override
  public boolean isCreatorParameter() {
    return false;
  }

  @Override
  public boolean isUnwrapped() {
    return false;
  }

  @Override
  public @Nullable String comment() {
    return null;
  }

  @Override
  public <A extends Annotation> @Nullable A annotation(Class<A> annotation) {
    return null;
  }
}
