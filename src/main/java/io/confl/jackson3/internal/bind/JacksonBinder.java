package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Binder;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.ValueCheck;
import io.confl.jackson3.ConflReadFeature;
import io.confl.jackson3.Decoded;
import io.confl.jackson3.internal.EventParser;
import io.confl.syntax.internal.ProblemList;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationContextExt;

/** Jackson 3, with the settings of one read. */
public final class JacksonBinder implements Binder {
  /** As an attribute: whether the mapper had this feature, before a report switched it off. */
  static final DeserializationFeature WAS_STRICT =
      DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES;

  private final MapperLink mapper;
  private final DeserializationConfig config;
  private final int maxNumberLength;

  JacksonBinder(DeserializationContext context) {
    this(context, context.getConfig());
  }

  private JacksonBinder(DeserializationContext context, DeserializationConfig config) {
    mapper = MapperLink.of(context);
    this.config = config;
    maxNumberLength = context.streamReadConstraints().getMaxNumberLength();
  }

  /** Takes the settings of a mapper that has the module, but does not fail on unknown keys. */
  public static JacksonBinder of(ObjectMapper mapper) {
    DeserializationContext context = contextOf(mapper);
    return new JacksonBinder(
        context,
        context
            .getConfig()
            .without(WAS_STRICT)
            .withAttribute(WAS_STRICT, context.isEnabled(WAS_STRICT)));
  }

  /** A mapper gives its contexts only to parsers. */
  private static DeserializationContext contextOf(ObjectMapper mapper) {
    try (JsonParser parser = mapper.createParser(new byte[0])) {
      return (DeserializationContext) parser.objectReadContext();
    }
  }

  /** Binds the document that a new parser has. */
  public <T> BoundDocument<T> decode(JsonParser parser, Type type) throws IOException {
    parser.nextToken();
    return parser instanceof EventParser own
        ? BoundDocument.read(this, own.readTree(false), own.reader().settings().dialect(), type)
        : BoundDocument.read(this, Reads.assemble(parser, null).tree(), null, type);
  }

  /** As {@link #decode}, with the document's warnings and with validation. */
  public <T> Decoded<T> decodeAndCheck(JsonParser parser, Type type) throws IOException {
    if (!(parser instanceof EventParser own)) {
      return decoded(decode(parser, type));
    }
    ProblemList problems = new ProblemList(own.isEnabled(ConflReadFeature.STRICT));
    own.reader().warnTo(warning -> problems.addAll(List.of(warning)));
    own.nextToken();
    return decoded(
        BoundDocument.read(
            this, own.readTree(false), own.reader().settings().dialect(), type, problems));
  }

  /** The view of a bound document that callers get. */
  public static <T> Decoded<T> decoded(BoundDocument<T> document) {
    return new DecodedView<>(document);
  }

  BindingParser parserOf(Binding binding) {
    return new BindingParser(binding, mapper.newContext(config));
  }

  @Override
  public TypeModel describe(Type type) {
    return JacksonType.of(
        new DeserializerSource(mapper, config), config.getTypeFactory().constructType(type), null);
  }

  @Override
  public @Nullable Object deserialize(Binding binding, Type type, boolean isDocument) {
    DeserializationContextExt context =
        mapper.newContext(
            isDocument ? config : config.without(DeserializationFeature.UNWRAP_ROOT_VALUE));
    BindingParser parser = new BindingParser(binding, context);
    Reads.adopt(parser, context.assignParser(parser));
    JavaType target = context.constructType(type);
    ValueDeserializer<Object> deserializer = context.findRootValueDeserializer(target);
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return deserializer.getNullValue(context);
    }
    Object value = context.readRootValue(parser, target, deserializer, null);
    context.checkUnresolvedObjectId();
    return value;
  }

  @Override
  public @Nullable Mismatch examine(Exception failure) {
    return JacksonFailures.examine(failure, mapper.newContext(config));
  }

  @Override
  public DatabindException exception(BindReport report) {
    return JacksonFailures.exception(report);
  }

  @Override
  public @Nullable ValueCheck valueCheck() {
    return (ValueCheck) config.getAttributes().getAttribute(ValueCheck.class);
  }

  @Override
  public int maxNumberLength() {
    return maxNumberLength;
  }
}
