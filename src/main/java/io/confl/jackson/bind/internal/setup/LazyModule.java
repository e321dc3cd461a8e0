package io.confl.jackson.bind.internal.setup;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.cfg.DeserializerFactoryConfig;
import com.fasterxml.jackson.databind.cfg.SerializerFactoryConfig;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.ValueInstantiators;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BasicSerializerFactory;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.ReferenceType;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jdk8.Jdk8TypeModifier;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.confl.jackson.PackageVersion;
import java.util.List;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** One of Jackson's datatype modules, whose many classes are loaded only if its types are met. */
public final class LazyModule extends Module {

  /** Apart from the module, as the JVM loads a class to verify the code that makes it. */
  private record Parts(DeserializerFactoryConfig readers, SerializerFactoryConfig writers) {
    static Parts load(boolean isTime) {
      ObjectMapper mapper =
          new ObjectMapper().registerModule(isTime ? new JavaTimeModule() : new Jdk8Module());
      return new Parts(
          ((BasicDeserializerFactory) mapper.getDeserializationContext().getFactory())
              .getFactoryConfig(),
          ((BasicSerializerFactory) mapper.getSerializerFactory()).getFactoryConfig());
    }
  }

  private final boolean isTime;

  /** A race only loads it twice. */
  private volatile @Nullable Parts parts;

  private LazyModule(boolean isTime) {
    this.isTime = isTime;
  }

  /** The modules for {@code java.time}, and for {@code Optional} and streams. */
  public static List<Module> all() {
    return List.of(new LazyModule(true), new LazyModule(false));
  }

  @Override
  public String getModuleName() {
    return isTime ? "jackson-datatype-jsr310" : "Jdk8Module";
  }

  /** The real module's id, so that a mapper takes only the first of the two. */
  @Override
  public Object getTypeId() {
    return isTime ? getModuleName() : "com.fasterxml.jackson.datatype.jdk8.Jdk8Module";
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public void setupModule(SetupContext context) {
    LazyReaders readers = new LazyReaders();
    context.addDeserializers(readers);
    context.addSerializers(new LazyWriters(false));
    if (isTime) {
      context.addKeyDeserializers(readers);
      context.addValueInstantiators(readers);
      context.addKeySerializers(new LazyWriters(true));
    } else {
      context.addTypeModifier(new Jdk8TypeModifier());
    }
  }

  private boolean handles(Class<?> type) {
    return isTime
        ? type.getName().startsWith("java.time.")
        : type.getName().startsWith("java.util.Optional")
            || BaseStream.class.isAssignableFrom(type);
  }

  private Parts parts() {
    Parts loaded = parts;
    if (loaded == null) {
      loaded = Parts.load(isTime);
      parts = loaded;
    }
    return loaded;
  }

  private final class LazyReaders extends Deserializers.Base
      implements KeyDeserializers, ValueInstantiators {
    private Deserializers values() {
      return parts().readers().deserializers().iterator().next();
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return handles(type.getRawClass()) ? values().findBeanDeserializer(type, config, bean) : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return handles(type) ? values().findEnumDeserializer(type, config, bean) : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findReferenceDeserializer(
        ReferenceType type,
        DeserializationConfig config,
        BeanDescription bean,
        @Nullable TypeDeserializer typeIds,
        @Nullable JsonDeserializer<?> content)
        throws JsonMappingException {
      return handles(type.getRawClass())
          ? values().findReferenceDeserializer(type, config, bean, typeIds, content)
          : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return handles(type) && values().hasDeserializerFor(config, type);
    }

    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return handles(type.getRawClass())
          ? parts()
              .readers()
              .keyDeserializers()
              .iterator()
              .next()
              .findKeyDeserializer(type, config, bean)
          : null;
    }

    @Override
    public ValueInstantiator findValueInstantiator(
        DeserializationConfig config, BeanDescription bean, ValueInstantiator standard) {
      return handles(bean.getBeanClass())
          ? parts()
              .readers()
              .valueInstantiators()
              .iterator()
              .next()
              .findValueInstantiator(config, bean, standard)
          : standard;
    }
  }

  private final class LazyWriters extends Serializers.Base {
    private final boolean ofKeys;

    LazyWriters(boolean ofKeys) {
      this.ofKeys = ofKeys;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return handles(type.getRawClass()) ? real().findSerializer(config, type, bean) : null;
    }

    @Override
    public @Nullable JsonSerializer<?> findReferenceSerializer(
        SerializationConfig config,
        ReferenceType type,
        BeanDescription bean,
        @Nullable TypeSerializer typeIds,
        @Nullable JsonSerializer<Object> content) {
      return handles(type.getRawClass())
          ? real().findReferenceSerializer(config, type, bean, typeIds, content)
          : null;
    }

    private Serializers real() {
      SerializerFactoryConfig writers = parts().writers();
      return (ofKeys ? writers.keySerializers() : writers.serializers()).iterator().next();
    }
  }
}
