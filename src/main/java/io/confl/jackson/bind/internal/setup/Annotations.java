package io.confl.jackson.bind.internal.setup;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import io.confl.bind.internal.Accessor;
import io.confl.jackson.PackageVersion;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.ConflProperty;
import java.util.List;
import java.util.stream.Stream;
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
    Accessor accessor = name == null ? accessorOf(member) : null;
    name = accessor == null ? name : accessor.ofField();
    return name == null ? null : PropertyName.construct(name.value());
  }

  /** A builder that is renamed for its field's sake still takes its own name. */
  @Override
  public @Nullable List<PropertyName> findPropertyAliases(Annotated member) {
    Accessor accessor = member.hasAnnotation(ConflProperty.class) ? null : accessorOf(member);
    String own = accessor == null ? null : accessor.formerName();
    if (own == null) {
      return null;
    }
    JsonAlias others = member.getAnnotation(JsonAlias.class);
    return Stream.concat(Stream.of(own), others == null ? Stream.of() : Stream.of(others.value()))
        .map(PropertyName::construct)
        .toList();
  }

  private static @Nullable Accessor accessorOf(Annotated annotated) {
    JsonProperty json = annotated.getAnnotation(JsonProperty.class);
    return annotated instanceof AnnotatedMember member && member.getMember() != null
        ? new Accessor(
            member.getMember(),
            member instanceof AnnotatedParameter,
            json == null ? null : json.value())
        : null;
  }

  @Override
  public @Nullable String findPropertyDescription(Annotated member) {
    ConflComment comment = member.getAnnotation(ConflComment.class);
    return comment == null ? null : comment.value();
  }
}
