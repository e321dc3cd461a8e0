package io.confl.spring;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What a list that Spring binds is made of. */
record ElementType(ResolvableType type) {
  /** For a binder that does not tell. */
  static final ElementType UNKNOWN = new ElementType(ResolvableType.forClass(Object.class));

  /** Returns null for a type that is not a list. */
  static @Nullable ElementType of(ResolvableType list) {
    if (list.isArray()) {
      Class<?> component = list.getComponentType().toClass();
      return component == char.class || component == byte.class
          ? null
          : new ElementType(list.getComponentType());
    }
    return Collection.class.isAssignableFrom(list.toClass())
        ? new ElementType(list.asCollection().getGeneric())
        : null;
  }

  boolean isList() {
    return of(type) != null;
  }

  boolean isText() {
    return type.toClass() == String.class;
  }

  boolean isNumber() {
    return ClassUtils.isAssignable(Number.class, type.toClass());
  }

  boolean hasKeys() {
    Class<?> raw = type.toClass();
    return Map.class.isAssignableFrom(raw)
        || !(raw.isPrimitive() || raw.isEnum() || raw.getName().startsWith("java."));
  }

  /** Takes a name in Spring's uniform spelling, which has only letters and digits. */
  boolean hasProperty(String name) {
    return fields().stream()
        .anyMatch(field -> field.getName().replace("_", "").equalsIgnoreCase(name));
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    ReflectionUtils.doWithFields(type.toClass(), fields::add);
    return fields;
  }
}
