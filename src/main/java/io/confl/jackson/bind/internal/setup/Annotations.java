package io.confl.jackson.bind.internal.setup;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import io.confl.jackson.PackageVersion;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.ConflProperty;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Tells Jackson what this module's annotations mean. */
public final class Annotations extends AnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public @Nullable PropertyName findNameForSerialization(Annotated member) {
    return findNameForDeserialization(member);
  }

  @Override
  public @Nullable PropertyName findNameForDeserialization(Annotated member) {
    ConflProperty name = member.getAnnotation(ConflProperty.class);
    if (name == null && member instanceof AnnotatedMember accessor) {
      name = ofField(accessor);
    }
    return name == null ? null : PropertyName.construct(name.value());
  }

  /** An accessor that has a JSON name follows its field, or Jackson would see two properties. */
  private static @Nullable ConflProperty ofField(AnnotatedMember accessor) {
    JsonProperty json = accessor.getAnnotation(JsonProperty.class);
    if (json == null) {
      return null;
    }
    String name =
        accessor instanceof AnnotatedParameter
            ? json.value()
            : accessor.getName().replaceFirst("^(get|set|is)(?=\\p{Lu})", "");
    for (Field field : accessor.getDeclaringClass().getDeclaredFields()) {
      if (field.getName().equalsIgnoreCase(name) && !field.equals(accessor.getMember())) {
        return field.getAnnotation(ConflProperty.class);
      }
    }
    return null;
  }

  @Override
  public @Nullable String findPropertyDescription(Annotated member) {
    ConflComment comment = member.getAnnotation(ConflComment.class);
    return comment == null ? null : comment.value();
  }
}
