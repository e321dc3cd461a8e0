package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.ObjectIdValueProperty;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;

/** A property as its bean's deserializer has it. */
record JacksonProperty(
    SettableBeanProperty settable, String javaName, JacksonType type, boolean isUnwrapped)
    implements PropertyModel {
  private static final AnnotationIntrospector ANNOTATIONS = new JacksonAnnotationIntrospector();

  @Override
  public String name() {
    return settable.getName();
  }

  @Override
  public Type declaredType() {
    return settable.getType();
  }

  @Override
  public List<String> aliases() {
    List<String> aliases = new ArrayList<>();
    for (PropertyName alias : settable.findAliases(type.source.config)) {
      aliases.add(alias.getSimpleName());
    }
    return aliases;
  }

  /**
   * Jackson asks only of a creator's keys. Of the others, a module marks some that have a default.
   */
  @Override
  public boolean isRequired() {
    return settable.isRequired()
        && !(settable instanceof ObjectIdValueProperty)
        && settable.getInjectableValueId() == null
        && (isCreatorParameter()
            || (settable.getMember() != null
                && Boolean.TRUE.equals(
                    ANNOTATIONS.hasRequiredMarker(type.source.config, settable.getMember()))));
  }

  @Override
  public boolean isCreatorParameter() {
    return settable.getMember() instanceof AnnotatedParameter;
  }

  @Override
  public boolean merges() {
    return settable.getMetadata().getMergeInfo() != null;
  }

  @Override
  public @Nullable String comment() {
    return settable.getMetadata().getDescription();
  }

  @Override
  public <A extends Annotation> @Nullable A annotation(Class<A> annotation) {
    return settable.getAnnotation(annotation);
  }

  /** Binds the property's value by itself, unless it needs its bean or a sibling for that. */
  @Nullable Object read(JsonParser parser, DeserializationContext context) throws IOException {
    Class<?> view = context.getActiveView();
    boolean standsAlone =
        type.typeId() != TypeModel.TypeId.SIBLING_KEY
            && !(settable instanceof ObjectIdValueProperty)
            && !merges()
            && (view == null || settable.visibleInView(view));
    return standsAlone ? settable.deserialize(parser, context) : null;
  }
}
