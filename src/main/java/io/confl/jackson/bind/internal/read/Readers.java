package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.EnumDeserializer;
import com.fasterxml.jackson.databind.module.SimpleKeyDeserializers;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import io.confl.bind.internal.ClassOrigin;
import io.confl.jackson.bind.ByteSize;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Puts a wrapper before each of Jackson's deserializers. A user's own is left as it is. */
public final class Readers extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private Readers() {}

  /** Adds all that reading takes to a mapper. */
  public static void register(com.fasterxml.jackson.databind.Module.SetupContext context) {
    SimpleKeyDeserializers keys = new SimpleKeyDeserializers();
    for (Class<?> type : List.of(Duration.class, ByteSize.class, Path.class)) {
      keys.addDeserializer(type, new OwnTypeKeys(type));
    }
    context.addKeyDeserializers(keys);
    context.addDeserializationProblemHandler(new UnknownKeyHandler());
    context.addBeanDeserializerModifier(new Readers());
  }

  public static boolean isJacksons(Object handler) {
    return ClassOrigin.isJacksons(handler.getClass().getName());
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> standard) {
    Class<?> type = bean.getBeanClass();
    if (standard instanceof DelegatingDeserializer decorator
        && !(standard instanceof WrappingDeserializer)) {
      // A module that was registered later has had its turn first.
      JsonDeserializer<?> inside = modifyDeserializer(config, bean, decorator.getDelegatee());
      return Objects.requireNonNullElse(decorator.replaceDelegatee(inside), standard);
    } else if (OwnTypeReader.reads(type) && isJacksons(standard)) {
      return new OwnTypeReader(type);
    } else if (type == Object.class && isJacksons(standard)) {
      return new TypedObjectReader(standard, null);
    } else if (standard instanceof BeanDeserializerBase
        || standard instanceof AbstractDeserializer) {
      // Jackson can make an inner class only if it sees its own deserializer.
      return bean.isNonStaticInnerClass() || Throwable.class.isAssignableFrom(type)
          ? standard
          : new BeanReader(standard, BeanFacts.Declared.of(standard, bean), null);
    }
    return isJacksons(standard) ? ScalarReader.around(standard) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return isJacksons(standard) ? ScalarReader.around(standard) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return standard.getClass() == EnumDeserializer.class
        ? new EnumReader(standard, false)
        : standard;
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return isJacksons(standard) ? new MapReader(standard, type, null, null) : standard;
  }

  @Override
  public JsonDeserializer<?> modifyMapLikeDeserializer(
      DeserializationConfig config,
      MapLikeType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return isJacksons(standard) && MapReader.isMultimap(type)
        ? new MapReader(standard, type, null, null)
        : standard;
  }

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return list(type, standard);
  }

  @Override
  public JsonDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription bean,
      JsonDeserializer<?> standard) {
    return list(type, standard);
  }

  private static JsonDeserializer<?> list(JavaType type, JsonDeserializer<?> standard) {
    return isJacksons(standard) && JacksonType.isList(type)
        ? new ListReader(standard, type, null)
        : standard;
  }
}
