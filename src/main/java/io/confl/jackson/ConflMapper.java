package io.confl.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.bind.internal.ValueCheck;
import io.confl.bind.internal.schema.SchemaWriter;
import io.confl.bind.internal.update.Update;
import io.confl.bind.internal.update.Upgrade;
import io.confl.bind.internal.validation.ValidatorCheck;
import io.confl.bind.internal.write.SafeFiles;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.document.ConflDocument;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.internal.read.JacksonBinder;
import io.confl.jackson.bind.internal.tree.SourceTreeDeserializer;
import io.confl.jackson.bind.internal.write.JacksonMapping;
import io.confl.jackson.internal.TokenGenerator;
import jakarta.validation.Validator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An {@code ObjectMapper} for configs: a {@link ConflFactory}, the {@link ConflModule}, and
 * defaults to match.
 *
 * <p>It leaves out null and empty {@code Optional} properties, writes times as text, keeps their
 * offsets and zones, and takes no number for an enum. For nginx it writes keys in snake case. It is
 * safe to share between threads once it is configured.
 */
public final class ConflMapper extends ObjectMapper {
  private static final long serialVersionUID = 1L;

  /** Configures a {@link ConflMapper}; get one from {@link ConflMapper#builder()}. */
  public static final class Builder extends MapperBuilder<ConflMapper, Builder> {
    private @Nullable ValueCheck check;

    private Builder(ConflMapper mapper) {
      super(mapper);
    }

    /**
     * Has each value that is read checked by Jakarta Validation. Violations are reported with the
     * other errors, each at its key.
     */
    public Builder validator(Validator validator) {
      check = new ValidatorCheck(validator);
      return this;
    }

    @Override
    public ConflMapper build() {
      ConflMapper mapper = super.build();
      if (check != null) {
        mapper.setConfig(mapper.getDeserializationConfig().withAttribute(ValueCheck.class, check));
      }
      return mapper;
    }
  }

  /** Creates a mapper for the confl syntax. */
  public ConflMapper() {
    this(new ConflFactory());
  }

  /** Creates a mapper on a factory, or on a copy of it if another mapper has it already. */
  public ConflMapper(ConflFactory factory) {
    super(factory.getCodec() == null ? factory : factory.copy());
    registerModule(new ConflModule());
    setDefaultPropertyInclusion(
        JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS));
    disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID);
    disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
    if (prefersSnakeCase(this)) {
      setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    }
  }

  private ConflMapper(ConflMapper original, JsonFactory factory) {
    super(original, factory);
    boolean snakeCase = prefersSnakeCase(this);
    PropertyNamingStrategy usual = snakeCase ? null : PropertyNamingStrategies.SNAKE_CASE;
    if (snakeCase != prefersSnakeCase(original)
        && Objects.equals(getPropertyNamingStrategy(), usual)) {
      setPropertyNamingStrategy(snakeCase ? PropertyNamingStrategies.SNAKE_CASE : null);
    }
  }

  private static boolean prefersSnakeCase(ConflMapper mapper) {
    Dialect dialect = ConflModule.dialectOf(mapper);
    return dialect != Dialect.CONFL && Dialects.of(dialect).prefersSnakeCase();
  }

  /** Returns a builder of a mapper for the confl syntax. */
  public static Builder builder() {
    return new Builder(new ConflMapper());
  }

  /** Returns a builder of a mapper on a factory, which may have a dialect and a resolver. */
  public static Builder builder(ConflFactory factory) {
    return new Builder(new ConflMapper(factory));
  }

  @Override
  public ConflMapper copy() {
    return copyWith(getFactory().copy());
  }

  /** Copies this mapper onto another factory, which must be a {@link ConflFactory}. */
  @Override
  public ConflMapper copyWith(JsonFactory factory) {
    if (!(factory instanceof ConflFactory)) {
      throw new IllegalArgumentException(
          "a ConflMapper needs a ConflFactory; for another format, register ConflModule");
    }
    return new ConflMapper(this, factory);
  }

  @Override
  public ConflFactory getFactory() {
    return (ConflFactory) _jsonFactory;
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  /** Binds a file to a type. */
  public <T> T readValue(Path file, Class<T> type) throws IOException {
    try (JsonParser parser =
        getDeserializationConfig().initialize(getFactory().createParser(file))) {
      return readValue(parser, type);
    }
  }

  /** Binds a file to a generic type. */
  public <T> T readValue(Path file, TypeReference<T> type) throws IOException {
    try (JsonParser parser =
        getDeserializationConfig().initialize(getFactory().createParser(file))) {
      return readValue(parser, type);
    }
  }

  /**
   * Writes a file, which is left as it was if the value cannot be written or the disk is full. It
   * is replaced atomically, as by {@link ConflDocument#save}, wherever a rename can do that.
   */
  public void writeValue(Path file, @Nullable Object value) throws IOException {
    SafeFiles.write(file, writeValueAsBytes(value));
  }

  /** As {@link #writeValue(Path, Object)}. */
  @Override
  public void writeValue(File file, @Nullable Object value) throws IOException {
    writeValue(file.toPath(), value);
  }

  /** If the value cannot be written, the generator ends its output as incomplete. */
  @Override
  public void writeValue(JsonGenerator generator, @Nullable Object value) throws IOException {
    try {
      super.writeValue(generator, value);
    } catch (IOException | RuntimeException e) {
      TokenGenerator.abandon(generator);
      throw e;
    }
  }

  /** Binds a config's text, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(String text, Class<T> type) throws IOException {
    return decode(getFactory().createParser(text), type);
  }

  /**
   * Binds a config's text to a generic type, and reports unknown keys where {@code readValue} would
   * fail.
   */
  public <T> Decoded<T> decode(String text, TypeReference<T> type) throws IOException {
    return decode(getFactory().createParser(text), type.getType());
  }

  /** Binds a file, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(Path file, Class<T> type) throws IOException {
    return decode(getFactory().createParser(file), type);
  }

  /**
   * Binds a file to a generic type, and reports unknown keys where {@code readValue} would fail.
   */
  public <T> Decoded<T> decode(Path file, TypeReference<T> type) throws IOException {
    return decode(getFactory().createParser(file), type.getType());
  }

  /** Binds a stream, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(InputStream in, Class<T> type) throws IOException {
    return decode(getFactory().createParser(in), type);
  }

  /**
   * Binds a stream to a generic type, and reports unknown keys where {@code readValue} would fail.
   */
  public <T> Decoded<T> decode(InputStream in, TypeReference<T> type) throws IOException {
    return decode(getFactory().createParser(in), type.getType());
  }

  /** Binds what a reader gives, and reports unknown keys where {@code readValue} would fail. */
  public <T> Decoded<T> decode(Reader reader, Class<T> type) throws IOException {
    return decode(getFactory().createParser(reader), type);
  }

  /**
   * Binds what a reader gives to a generic type, and reports unknown keys where {@code readValue}
   * would fail.
   */
  public <T> Decoded<T> decode(Reader reader, TypeReference<T> type) throws IOException {
    return decode(getFactory().createParser(reader), type.getType());
  }

  /**
   * Edits a document as little as it takes for it to bind to this object. A value that is unchanged
   * keeps its spelling, keys that the object does not know stay, and defaults are not added. After
   * a failure the document is as it was.
   *
   * @return the document
   * @throws IllegalArgumentException if the document's dialect is not this mapper's
   */
  public ConflDocument update(ConflDocument document, Object value) throws IOException {
    return new Update(mapping(), Update.typeOf(value)).apply(document, value);
  }

  /** As {@link #update(ConflDocument, Object)}, for an object of a generic or an abstract type. */
  public <T> ConflDocument update(ConflDocument document, T value, TypeReference<T> type)
      throws IOException {
    return new Update(mapping(), type.getType()).apply(document, value);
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
  public ConflDocument upgrade(ConflDocument document, Object defaults) throws IOException {
    return Upgrade.apply(
        document, defaults, Update.typeOf(defaults), mapping().withAllProperties());
  }

  /**
   * Describes the configs that this mapper binds to a type, as JSON Schema 2020-12 for {@code confl
   * check} and for editors.
   */
  public ObjectNode schema(Class<?> type) {
    boolean refusesUnknown = isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    return new ObjectMapper()
        .valueToTree(SchemaWriter.write(new JacksonBinder(this), type, refusesUnknown));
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
    try {
      return readerFor(type).without(DeserializationFeature.UNWRAP_ROOT_VALUE).readValue(tree);
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private JacksonMapping mapping() {
    return new JacksonMapping(this, getFactory().readSettings());
  }

  private <T> Decoded<T> decode(JsonParser parser, Type type) throws IOException {
    try (parser) {
      return new JacksonBinder(this).decodeAndCheck(parser, type);
    }
  }
}
