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
import com.fasterxml.jackson.databind.ser.BasicSerializerFactory;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.confl.jackson.PackageVersion;
import org.jspecify.annotations.Nullable;

/** Jackson's {@code java.time} module, whose hundred classes are loaded only if a time is met. */
public final class LazyTimeModule extends Module {
  /** The real module's id, so that a mapper takes only the first of the two. */
  private static final String ID = "jackson-datatype-jsr310";

  private static final class Loaded {
    static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new JavaTimeModule());
    static final DeserializerFactoryConfig READERS =
        ((BasicDeserializerFactory) MAPPER.getDeserializationContext().getFactory())
            .getFactoryConfig();
    static final SerializerFactoryConfig WRITERS =
        ((BasicSerializerFactory) MAPPER.getSerializerFactory()).getFactoryConfig();
  }

  @Override
  public String getModuleName() {
    return ID;
  }

  @Override
  public Object getTypeId() {
    return ID;
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public void setupModule(SetupContext context) {
    TimeReaders readers = new TimeReaders();
    context.addDeserializers(readers);
    context.addKeyDeserializers(readers);
    context.addValueInstantiators(readers);
    context.addSerializers(new TimeWriters(false));
    context.addKeySerializers(new TimeWriters(true));
  }

  private static boolean isTime(Class<?> type) {
    return type.getName().startsWith("java.time.");
  }

  private static final class TimeReaders extends Deserializers.Base
      implements KeyDeserializers, ValueInstantiators {
    private static Deserializers values() {
      return Loaded.READERS.deserializers().iterator().next();
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return isTime(type.getRawClass()) ? values().findBeanDeserializer(type, config, bean) : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return isTime(type) ? values().findEnumDeserializer(type, config, bean) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return isTime(type) && values().hasDeserializerFor(config, type);
    }

    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean)
        throws JsonMappingException {
      return isTime(type.getRawClass())
          ? Loaded.READERS
              .keyDeserializers()
              .iterator()
              .next()
              .findKeyDeserializer(type, config, bean)
          : null;
    }

    @Override
    public ValueInstantiator findValueInstantiator(
        DeserializationConfig config, BeanDescription bean, ValueInstantiator standard) {
      return isTime(bean.getBeanClass())
          ? Loaded.READERS
              .valueInstantiators()
              .iterator()
              .next()
              .findValueInstantiator(config, bean, standard)
          : standard;
    }
  }

  private static final class TimeWriters extends Serializers.Base {
    private final boolean ofKeys;

    TimeWriters(boolean ofKeys) {
      this.ofKeys = ofKeys;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      if (!isTime(type.getRawClass())) {
        return null;
      }
      Iterable<Serializers> own =
          ofKeys ? Loaded.WRITERS.keySerializers() : Loaded.WRITERS.serializers();
      return own.iterator().next().findSerializer(config, type, bean);
    }
  }
}
