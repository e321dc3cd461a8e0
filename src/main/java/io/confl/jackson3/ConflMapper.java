package io.confl.jackson3;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.confl.bind.internal.ValueCheck;
import io.confl.bind.internal.schema.SchemaWriter;
import io.confl.bind.internal.update.Update;
import io.confl.bind.internal.update.Upgrade;
import io.confl.bind.internal.validation.ValidatorCheck;
import io.confl.bind.internal.write.SafeFiles;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.document.ConflDocument;
import io.confl.jackson3.internal.TokenGenerator;
import io.confl.jackson3.internal.Unchecked;
import io.confl.jackson3.internal.bind.JacksonBinder;
import io.confl.jackson3.internal.bind.JacksonMapping;
import io.confl.jackson3.internal.bind.SourceTreeDeserializer;
import jakarta.validation.Validator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.cfg.ContextAttributes;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.cfg.MapperBuilderState;
import tools.jackson.databind.node.ObjectNode;

/**
 * An {@code ObjectMapper} for configs: a {@link ConflFactory}, the {@link ConflModule}, and
 * defaults to match.
 *
 * <p>Unlike Jackson 3's other mappers, it fails on unknown keys and writes properties in their
 * declared order. It leaves out null and empty {@code Optional} properties, writes times as text,
 * keeps their offsets and zones, and takes no number for an enum. For nginx it writes keys in snake
 * case. It is safe to share between threads, and never changes.
 */
public final class ConflMapper extends ObjectMapper {
  private static final long serialVersionUID = 1L;

  /** Configures a {@link ConflMapper}; get one from {@link ConflMapper#builder()}. */
  public static final class Builder extends MapperBuilder<ConflMapper, Builder> {
    private Builder(ConflFactory factory) {
      super(factory);
      addModule(new ConflModule());
      changeDefaultPropertyInclusion(
          unused ->
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS));
      enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
      disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
      enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID);
      disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
      enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
      Dialect dialect = factory.readSettings().dialect();
      if (dialect != null && Dialects.of(dialect).prefersSnakeCase()) {
        propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
      }
    }

    private Builder(MapperBuilderState state) {
      super(state);
    }

    /** Switches a read feature on. */
    public Builder enable(ConflReadFeature feature) {
      return configure(feature, true);
    }

    /** Switches a read feature off. */
    public Builder disable(ConflReadFeature feature) {
      return configure(feature, false);
    }

    /** Switches a read feature on or off. */
    public Builder configure(ConflReadFeature feature, boolean on) {
      _formatReadFeatures =
          on ? _formatReadFeatures | feature.getMask() : _formatReadFeatures & ~feature.getMask();
      return this;
    }

    /** Switches a write feature on. */
    public Builder enable(ConflWriteFeature feature) {
      return configure(feature, true);
    }

    /** Switches a write feature off. */
    public Builder disable(ConflWriteFeature feature) {
      return configure(feature, false);
    }

    /** Switches a write feature on or off. */
    public Builder configure(ConflWriteFeature feature, boolean on) {
      _formatWriteFeatures =
          on ? _formatWriteFeatures | feature.getMask() : _formatWriteFeatures & ~feature.getMask();
      return this;
    }

    /**
     * Has each value that is read checked by Jakarta Validation. Violations are reported with the
     * other errors, each at its key.
     */
    public Builder validator(Validator validator) {
      return super.defaultAttributes(
          defaultAttributes().withSharedAttribute(ValueCheck.class, new ValidatorCheck(validator)));
    }

    /** Sets the attributes of every read and write. The validator stays. */
    @Override
    public Builder defaultAttributes(ContextAttributes attributes) {
      Object check = defaultAttributes().getAttribute(ValueCheck.class);
      return super.defaultAttributes(
          check == null ? attributes : attributes.withSharedAttribute(ValueCheck.class, check));
    }

    /** Returns the factory with this builder's read features, as they also decide how it writes. */
    @Override
    public ConflFactory streamFactory() {
      ConflFactory factory = (ConflFactory) _streamFactory;
      for (ConflReadFeature feature : ConflReadFeature.values()) {
        if (factory.isEnabled(feature) != feature.enabledIn(_formatReadFeatures)) {
          factory = factory.rebuild().configure(feature, !factory.isEnabled(feature)).build();
        }
      }
      return factory;
    }

    @Override
    public ConflMapper build() {
      return new ConflMapper(this);
    }

    @Override
    protected MapperBuilderState _saveState() {
      return new SavedState(this);
    }
  }

  /** What a mapper is rebuilt from, and serialized as. */
  private static final class SavedState extends MapperBuilderState {
    private static final long serialVersionUID = 1L;

    SavedState(Builder builder) {
      super(builder);
    }

    @Override
    protected Object readResolve() {
      return new Builder(this).build();
    }
  }

  /** Creates a mapper for the confl syntax. */
  public ConflMapper() {
    this(new ConflFactory());
  }

  /** Creates a mapper on a factory, which may have a dialect and a resolver. */
  public ConflMapper(ConflFactory factory) {
    this(new Builder(factory));
  }

  private ConflMapper(Builder builder) {
    super(builder);
  }

  /** Returns a builder of a mapper for the confl syntax. */
  public static Builder builder() {
    return builder(new ConflFactory());
  }

  /** Returns a builder of a mapper on a factory, which may have a dialect and a resolver. */
  public static Builder builder(ConflFactory factory) {
    return new Builder(factory);
  }

  @SuppressWarnings("unchecked") // The inherited method's types can only be those of this class.
  @Override
  public Builder rebuild() {
    return new Builder(_savedBuilderState);
  }

  @Override
  public ConflFactory tokenStreamFactory() {
    return (ConflFactory) _streamFactory;
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  /**
   * Writes a file, which is left as it was if the value cannot be written or the disk is full. It
   * is replaced atomically, as by {@link ConflDocument#save}, wherever a rename can do that.
   */
  @Override
  public void writeValue(Path file, @Nullable Object value) {
    try {
      SafeFiles.write(file, writeValueAsBytes(value));
    } catch (IOException e) {
      throw Unchecked.of(null, e);
    }
  }

  /** As {@link #writeValue(Path, Object)}. */
  @Override
  public void writeValue(File file, @Nullable Object value) {
    writeValue(file.toPath(), value);
  }

  /** If the value cannot be written, the generator ends its output as incomplete. */
  @Override
  public void writeValue(JsonGenerator generator, @Nullable Object value) {
    try {
      super.writeValue(generator, value);
    } catch (RuntimeException e) {
      TokenGenerator.abandon(generator);
      throw e;
    }
  }

  /** Binds a config's text, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(String text, Class<T> type) {
    return decode(createParser(text), type);
  }

  /**
   * Binds a config's text to a generic type, and reports unknown keys where {@code readValue} would
   * fail.
   */
  public <T> Decoded<T> decode(String text, TypeReference<T> type) {
    return decode(createParser(text), type.getType());
  }

  /** Binds a file, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(Path file, Class<T> type) {
    return decode(createParser(file), type);
  }

  /**
   * Binds a file to a generic type, and reports unknown keys where {@code readValue} would fail.
   */
  public <T> Decoded<T> decode(Path file, TypeReference<T> type) {
    return decode(createParser(file), type.getType());
  }

  /** Binds a stream, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(InputStream in, Class<T> type) {
    return decode(createParser(in), type);
  }

  /**
   * Binds a stream to a generic type, and reports unknown keys where {@code readValue} would fail.
   */
  public <T> Decoded<T> decode(InputStream in, TypeReference<T> type) {
    return decode(createParser(in), type.getType());
  }

  /** Binds what a reader gives, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(Reader reader, Class<T> type) {
    return decode(createParser(reader), type);
  }

  /**
   * Binds what a reader gives to a generic type, and reports unknown keys where {@code readValue}
   * would fail.
   */
  public <T> Decoded<T> decode(Reader reader, TypeReference<T> type) {
    return decode(createParser(reader), type.getType());
  }

  /**
   * Edits a document as little as it takes for it to bind to this object. A value that is unchanged
   * keeps its spelling, keys that the object does not know stay, and defaults are not added. After
   * a failure the document is as it was.
   *
   * @return the document
   * @throws IllegalArgumentException if the document's dialect is not this mapper's
   */
  public ConflDocument update(ConflDocument document, Object value) {
    return Unchecked.call(() -> new Update(mapping(), Update.typeOf(value)).apply(document, value));
  }

  /** As {@link #update(ConflDocument, Object)}, for an object of a generic or an abstract type. */
  public <T> ConflDocument update(ConflDocument document, T value, TypeReference<T> type) {
    return Unchecked.call(() -> new Update(mapping(), type.getType()).apply(document, value));
  }

  /**
   * Brings a user's file up to a new version's settings. Each key that it lacks is added at its
   * declared position, with its default and its comment; one whose default is null, as a comment. A
   * key that is an alias gets its property's name. All else stays, and a second call changes
   * nothing. The document need not bind yet; after a failure it is as it was.
   *
   * @return the document
   * @throws IllegalArgumentException if the document's dialect is not this mapper's
   */
  public ConflDocument upgrade(ConflDocument document, Object defaults) {
    return Unchecked.call(
        () ->
            Upgrade.apply(
                document, defaults, Update.typeOf(defaults), mapping().withAllProperties()));
  }

  /**
   * Describes the configs that this mapper binds to a type, as JSON Schema 2020-12 for {@code confl
   * check} and for editors.
   */
  public ObjectNode schema(Class<?> type) {
    boolean refusesUnknown = isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    return new ObjectMapper()
        .valueToTree(SchemaWriter.write(JacksonBinder.of(this), type, refusesUnknown));
  }

  /**
   * Copies a tree that this module has read, so that it keeps its repeated keys and nginx's order.
   */
  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As Jackson declares it.
  public <T extends JsonNode> T valueToTree(@Nullable Object value) {
    return value instanceof JsonNode tree && SourceTreeDeserializer.holdsSource(tree)
        ? (T) tree.deepCopy()
        : super.valueToTree(value);
  }

  /** Jackson converts by writing, which would leave out the repeated keys of a tree. */
  @Override
  protected Object _convert(Object value, JavaType type) {
    if (value instanceof JsonNode tree
        && type.isTypeOrSubTypeOf(JsonNode.class)
        && type.getRawClass().isInstance(tree)
        && SourceTreeDeserializer.holdsSource(tree)) {
      return tree.deepCopy();
    }
    if (!(value instanceof JsonNode tree && SourceTreeDeserializer.holdsRepeats(tree))) {
      return super._convert(value, type);
    }
    return readerFor(type).without(DeserializationFeature.UNWRAP_ROOT_VALUE).readValue(tree);
  }

  private JacksonMapping mapping() {
    return new JacksonMapping(this, tokenStreamFactory().readSettings());
  }

  private <T> Decoded<T> decode(JsonParser parser, Type type) {
    try (parser) {
      return JacksonBinder.of(this).decodeAndCheck(parser, type);
    } catch (IOException e) {
      throw Unchecked.of(parser, e);
    }
  }
}
