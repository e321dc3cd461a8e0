package io.confl.bind.internal;

import io.confl.jackson.bind.ConflProperty;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * A field, method or creator's parameter, which may take its key from a field's annotation.
 *
 * @param member for a parameter, its creator
 * @param jsonName the value of its {@code @JsonProperty}; null if it has none
 */
public record Accessor(Member member, boolean isParameter, @Nullable String jsonName) {
  /**
   * An accessor that has a JSON name follows its field, or Jackson would see two properties. A
   * builder's method follows the field that it fills, as Lombok does not copy the annotation.
   */
  public @Nullable ConflProperty ofField() {
    Class<?> built = builtClass();
    if (jsonName == null && built == null) {
      return null;
    }
    String name = isParameter ? jsonName : withoutPrefix();
    for (Field field : (built != null ? built : member.getDeclaringClass()).getDeclaredFields()) {
      boolean named =
          field.getName().equalsIgnoreCase(name)
              || (!isParameter && field.getName().equals(member.getName()));
      if (named && !field.equals(member)) {
        return field.getAnnotation(ConflProperty.class);
      }
    }
    return null;
  }

  /** The name that a builder's method had before its field renamed it; null for any other. */
  public @Nullable String formerName() {
    if (builtClass() == null || ofField() == null) {
      return null;
    }
    return jsonName == null || jsonName.isEmpty() ? withoutPrefix() : jsonName;
  }

  private String withoutPrefix() {
    return member.getName().replaceFirst("^(get|set|is|with)(?=\\p{Lu})", "");
  }

  /** The class around a builder, if this is a method that takes one of its values. */
  private @Nullable Class<?> builtClass() {
    Class<?> builder = member.getDeclaringClass();
    if (isParameter
        || !(member instanceof Method method)
        || method.getParameterCount() != 1
        || !builder.isAssignableFrom(method.getReturnType())) {
      return null;
    }
    Class<?> outer = builder.getDeclaringClass();
    for (Method build : builder.getDeclaredMethods()) {
      if (build.getParameterCount() == 0 && build.getReturnType() == outer) {
        return outer;
      }
    }
    return null;
  }
}
