package io.confl.jackson3.internal.bind;

import io.confl.jackson3.ConflWriteFeature;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.InjectableValues;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.cfg.DeserializationContexts;
import tools.jackson.databind.cfg.GeneratorSettings;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.cfg.SerializationContexts;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.DeserializerCache;
import tools.jackson.databind.deser.DeserializerFactory;
import tools.jackson.databind.ser.SerializationContextExt;
import tools.jackson.databind.ser.SerializerCache;
import tools.jackson.databind.ser.SerializerFactory;

/**
 * Leads from a context to more contexts of its mapper. Jackson 3 has no codec for that, so the
 * mapper's makers of contexts are wrapped, and leave this in each as an attribute.
 */
public record MapperLink(DeserializationContexts contexts, @Nullable InjectableValues injectables) {
  public static void install(MapperBuilder<?, ?> builder) {
    builder.deserializationContexts(new ReadContexts(builder.deserializationContexts()));
    builder.serializationContexts(new WriteContexts(builder.serializationContexts(), null));
  }

  static MapperLink of(DatabindContext read) {
    return (MapperLink) read.getAttribute(MapperLink.class);
  }

  /** Null unless the mapper has the module, and repeated blocks are asked for. */
  public static @Nullable ObjectMapper mapperOf(Object write) {
    return write instanceof DatabindContext context
        ? (ObjectMapper) context.getAttribute(MapperLink.class)
        : null;
  }

  DeserializationContextExt newContext(DeserializationConfig config) {
    return contexts.createContext(config, null, injectables);
  }

  private static final class ReadContexts extends DeserializationContexts {
    private static final long serialVersionUID = 1L;

    private final DeserializationContexts standard;

    ReadContexts(DeserializationContexts standard) {
      this.standard = standard;
    }

    @Override
    public DeserializationContexts forMapper(
        Object mapper,
        DeserializationConfig config,
        TokenStreamFactory tokens,
        DeserializerFactory factory) {
      return new ReadContexts(standard.forMapper(mapper, config, tokens, factory));
    }

    @Override
    protected DeserializationContexts forMapper(
        Object mapper,
        TokenStreamFactory tokens,
        DeserializerFactory factory,
        DeserializerCache cache) {
      throw new UnsupportedOperationException("the wrapped contexts have the cache");
    }

    @Override
    public DeserializationContextExt createContext(
        DeserializationConfig config,
        @Nullable FormatSchema schema,
        @Nullable InjectableValues injectables) {
      DeserializationContextExt context = standard.createContext(config, schema, injectables);
      context.setAttribute(MapperLink.class, new MapperLink(this, injectables));
      return context;
    }

    @Override
    public void flushCachedDeserializers() {
      standard.flushCachedDeserializers();
    }
  }

  private static final class WriteContexts extends SerializationContexts {
    private static final long serialVersionUID = 1L;

    private final SerializationContexts standard;
    private final transient @Nullable Object owner;

    WriteContexts(SerializationContexts standard, @Nullable Object owner) {
      this.standard = standard;
      this.owner = owner;
    }

    @Override
    public SerializationContexts forMapper(
        Object mapper,
        SerializationConfig config,
        TokenStreamFactory tokens,
        SerializerFactory factory) {
      return new WriteContexts(standard.forMapper(mapper, config, tokens, factory), mapper);
    }

    @Override
    protected SerializationContexts forMapper(
        Object mapper,
        TokenStreamFactory tokens,
        SerializerFactory factory,
        SerializerCache cache) {
      throw new UnsupportedOperationException("the wrapped contexts have the cache");
    }

    @Override
    public SerializationContextExt createContext(
        SerializationConfig config, GeneratorSettings settings) {
      SerializationContextExt context = standard.createContext(config, settings);
      if (ConflWriteFeature.REPEATED_BLOCKS.enabledIn(config.getFormatWriteFeatures())) {
        context.setAttribute(MapperLink.class, owner);
      }
      return context;
    }

    @Override
    public int cachedSerializersCount() {
      return standard.cachedSerializersCount();
    }

    @Override
    public void flushCachedSerializers() {
      standard.flushCachedSerializers();
    }
  }
}
