package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.ConflProperty;
import io.confl.jackson3.PackageVersion;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;

/** Tells Jackson what this module's annotations mean. */
public final class Annotations extends AnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public @Nullable PropertyName findNameForSerialization(MapperConfig<?> config, Annotated member) {
    return findNameForDeserialization(config, member);
  }

  @Override
  public @Nullable PropertyName findNameForDeserialization(
      MapperConfig<?> config, Annotated member) {
    ConflProperty name = member.getAnnotation(ConflProperty.class);
    if (name == null && member instanceof AnnotatedMember accessor) {
      name = ofField(accessor);
    }
    return name == null ? null : PropertyName.construct(name.value());
  }

  /** A builder that is renamed for its field's sake still takes its own name. */
  @Override
  public @Nullable List<PropertyName> findPropertyAliases(
      MapperConfig<?> config, Annotated member) {
    if (!(member instanceof AnnotatedMember method)
        || method.hasAnnotation(ConflProperty.class)
        || builtBy(method) == null
        || ofField(method) == null) {
      return null;
    }
    JsonProperty json = method.getAnnotation(JsonProperty.class);
    JsonAlias others = method.getAnnotation(JsonAlias.class);
    String own = json == null || json.value().isEmpty() ? withoutPrefix(method) : json.value();
    return Stream.concat(Stream.of(own), others == null ? Stream.of() : Stream.of(others.value()))
        .map(PropertyName::construct)
        .toList();
  }

  private static String withoutPrefix(AnnotatedMember accessor) {
    return accessor.getName().replaceFirst("^(get|set|is|with)(?=\\p{Lu})", "");
  }

  /**
   * An accessor that has a JSON name follows its field, or Jackson would see two properties. A
   * builder's method follows the field that it fills, as Lombok does not copy the annotation.
   */
  private static @Nullable ConflProperty ofField(AnnotatedMember accessor) {
    JsonProperty json = accessor.getAnnotation(JsonProperty.class);
    Class<?> built = builtBy(accessor);
    if (json == null && built == null) {
      return null;
    }
    String name =
        json != null && accessor instanceof AnnotatedParameter
            ? json.value()
            : withoutPrefix(accessor);
    for (Field field : (built != null ? built : accessor.getDeclaringClass()).getDeclaredFields()) {
      boolean named =
          field.getName().equalsIgnoreCase(name) || field.getName().equals(accessor.getName());
      if (named && !field.equals(accessor.getMember())) {
        return field.getAnnotation(ConflProperty.class);
      }
    }
    return null;
  }

  /** The class around a builder, if this is a method that takes one of its values. */
  private static @Nullable Class<?> builtBy(AnnotatedMember accessor) {
    if (!(accessor instanceof AnnotatedMethod method)
        || method.getParameterCount() != 1
        || !accessor.getDeclaringClass().isAssignableFrom(method.getRawReturnType())) {
      return null;
    }
    Class<?> outer = accessor.getDeclaringClass().getDeclaringClass();
    for (Method build : accessor.getDeclaringClass().getDeclaredMethods()) {
      if (build.getParameterCount() == 0 && build.getReturnType() == outer) {
        return outer;
      }
    }
    return null;
  }

  @Override
  public @Nullable String findPropertyDescription(MapperConfig<?> config, Annotated member) {
    ConflComment comment = member.getAnnotation(ConflComment.class);
    return comment == null ? null : comment.value();
  }
}
