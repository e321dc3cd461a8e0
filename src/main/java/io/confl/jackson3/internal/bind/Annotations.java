package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.confl.bind.internal.Accessor;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.ConflProperty;
import io.confl.jackson3.PackageVersion;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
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
    Accessor accessor = name == null ? accessorOf(member) : null;
    name = accessor == null ? name : accessor.ofField();
    return name == null ? null : PropertyName.construct(name.value());
  }

  /** A builder that is renamed for its field's sake still takes its own name. */
  @Override
  public @Nullable List<PropertyName> findPropertyAliases(
      MapperConfig<?> config, Annotated member) {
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
  public @Nullable String findPropertyDescription(MapperConfig<?> config, Annotated member) {
    ConflComment comment = member.getAnnotation(ConflComment.class);
    return comment == null ? null : comment.value();
  }
}
