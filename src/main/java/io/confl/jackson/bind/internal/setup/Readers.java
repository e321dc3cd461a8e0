package io.confl.jackson.bind.internal.setup;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.EnumDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.Wrapper;
import io.confl.jackson.bind.internal.structure.BeanReader;
import io.confl.jackson.bind.internal.structure.ListReader;
import io.confl.jackson.bind.internal.structure.MapReader;
import io.confl.jackson.bind.internal.structure.TypedObjectReader;
import io.confl.jackson.bind.internal.value.EnumReader;
import io.confl.jackson.bind.internal.value.OwnTypeReader;
import io.confl.jackson.bind.internal.value.ScalarReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a wrapper before each of Jackson's deserializers. A user's own is left as it is. */
public final class Readers extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  static boolean isJacksons(Object handler) {
    return handler.getClass().getName().startsWith("com.fasterxml.jackson.");
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> standard) {
    Class<?> type = bean.getBeanClass();
    if (standard instanceof DelegatingDeserializer decorator && !(standard instanceof Wrapper)) {
      // A module that was registered later has had its turn first.
      JsonDeserializer<?> inside = modifyDeserializer(config, bean, decorator.getDelegatee());
      return Objects.requireNonNullElse(decorator.replaceDelegatee(inside), standard);
    } else if (OwnTypeReader.reads(type) && isJacksons(standard)) {
      return new OwnTypeReader(type);
    } else if (type == Object.class && isJacksons(standard)) {
      return new TypedObjectReader(standard);
    } else if (standard instanceof BeanDeserializerBase
        || standard instanceof AbstractDeserializer) {
      // Jackson can make an inner class only if it sees its own deserializer.
      return bean.isNonStaticInnerClass() || Throwable.class.isAssignableFrom(type)
          ? standard
          : BeanReader.around(standard);
    }
    return isJacksons(standard) ? ScalarReader.around(standard, type) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return isJacksons(standard) ? ScalarReader.around(standard, type.getRawClass()) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return standard.getClass() == EnumDeserializer.class ? new EnumReader(standard) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return isJacksons(standard) ? new MapReader(standard, type) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return list(config, type, standard);
  }

  @Override
  public JsonDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return list(config, type, standard);
  }

  private static JsonDeserializer<?> list(
      DeserializationConfig config, JavaType type, JsonDeserializer<?> standard) {
    return isJacksons(standard) && Target.of(type) == Target.LIST
        ? new ListReader(standard, type, typeIdOf(config, type.getContentType()))
        : standard;
  }

  /** Where an element has its type id, if it has one. */
  private static JsonTypeInfo.@Nullable As typeIdOf(DeserializationConfig config, JavaType type) {
    Object handler = type.getTypeHandler();
    if (handler instanceof TypeDeserializer types) {
      return types.getTypeInclusion();
    }
    JsonTypeInfo.Value info =
        config
            .getAnnotationIntrospector()
            .findPolymorphicTypeInfo(
                config, config.introspectClassAnnotations(type).getClassInfo());
    return info == null || info.getIdType() == JsonTypeInfo.Id.NONE
        ? null
        : info.getInclusionType();
  }
}
