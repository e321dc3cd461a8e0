package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.ClassOrigin;
import io.confl.jackson.bind.ByteSize;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.jdk.EnumDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalDoubleDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalIntDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalLongDeserializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleKeyDeserializers;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** Puts a wrapper before each of Jackson's deserializers. A user's own is left as it is. */
public final class Readers extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private Readers() {}

  /** Adds all that reading takes to a mapper. */
  public static void register(JacksonModule.SetupContext context) {
    SimpleKeyDeserializers keys = new SimpleKeyDeserializers();
    for (Class<?> type : List.of(Duration.class, ByteSize.class, Path.class)) {
      keys.addDeserializer(type, new OwnTypeKeys(type));
    }
    context.addKeyDeserializers(keys);
    // Jackson 3 shows modifiers the deserializers of these types only if a module supplies them.
    context.addDeserializers(
        new SimpleDeserializers()
            .addDeserializer(OptionalInt.class, new OptionalIntDeserializer())
            .addDeserializer(OptionalLong.class, new OptionalLongDeserializer())
            .addDeserializer(OptionalDouble.class, new OptionalDoubleDeserializer()));
    context.addHandler(new UnknownKeyHandler());
    context.addDeserializerModifier(new Readers());
  }

  public static boolean isJacksons(Object handler) {
    return ClassOrigin.isJacksons(handler.getClass().getName());
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
    Class<?> type = bean.getBeanClass();
    if (standard instanceof DelegatingDeserializer decorator
        && !(standard instanceof WrappingDeserializer)) {
      // A module that was registered later has had its turn first.
      ValueDeserializer<?> inside = modifyDeserializer(config, bean, decorator.getDelegatee());
      return Objects.requireNonNullElse(decorator.replaceDelegatee(inside), standard);
    } else if (OwnTypeReader.reads(type) && isJacksons(standard)) {
      return new OwnTypeReader(type);
    } else if (type == Object.class && isJacksons(standard)) {
      return new TypedObjectReader(standard, null);
    } else if (standard instanceof BeanDeserializerBase
        || standard instanceof AbstractDeserializer) {
      // Jackson can make an inner class only if it sees its own deserializer.
      return bean.get().isNonStaticInnerClass() || Throwable.class.isAssignableFrom(type)
          ? standard
          : new BeanReader(standard, BeanFacts.Declared.of(standard, bean), null);
    }
    return isJacksons(standard) ? ScalarReader.around(standard) : standard;
  }

  @Override
  public ValueDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return isJacksons(standard) ? ScalarReader.around(standard) : standard;
  }

  @Override
  public ValueDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return standard.getClass() == EnumDeserializer.class
        ? new EnumReader(standard, EnumReader.Constants.of(config, bean.get()), false)
        : standard;
  }

  @Override
  public ValueDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return isJacksons(standard) ? new MapReader(standard, type, null, null) : standard;
  }

  @Override
  public ValueDeserializer<?> modifyMapLikeDeserializer(
      DeserializationConfig config,
      MapLikeType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return isJacksons(standard) && MapReader.isMultimap(type)
        ? new MapReader(standard, type, null, null)
        : standard;
  }

  @Override
  public ValueDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return list(type, standard);
  }

  @Override
  public ValueDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return list(type, standard);
  }

  private static ValueDeserializer<?> list(JavaType type, ValueDeserializer<?> standard) {
    return isJacksons(standard) && JacksonType.isList(type)
        ? new ListReader(standard, type, null)
        : standard;
  }
}
