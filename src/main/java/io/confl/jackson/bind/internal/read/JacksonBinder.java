package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Binder;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.ValueCheck;
import io.confl.jackson.ConflReadFeature;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.internal.EventParser;
import io.confl.syntax.internal.ProblemList;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jackson 2, with the settings of one read and of the parser that it came from. */
public final class JacksonBinder implements Binder {
  private final DeserializationContext blueprint;
  private final DeserializationConfig config;
  private final @Nullable ObjectCodec codec;
  private final int features;
  private final StreamReadConstraints constraints;

  /** Takes a mapper's settings, but does not fail on unknown keys. */
  public JacksonBinder(ObjectMapper mapper) {
    blueprint = mapper.getDeserializationContext();
    config =
        mapper
            .getDeserializationConfig()
            .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    codec = mapper;
    features = mapper.getFactory().getParserFeatures();
    constraints = mapper.getFactory().streamReadConstraints();
  }

  JacksonBinder(DeserializationContext context, JsonParser parser) {
    blueprint = context;
    config = context.getConfig();
    codec = parser.getCodec();
    features = parser.getFeatureMask();
    constraints = parser.streamReadConstraints();
  }

  /** Binds the document that a new parser has. */
  public <T> BoundDocument<T> decode(JsonParser parser, Type type) throws IOException {
    config.initialize(parser).nextToken();
    return parser instanceof EventParser own
        ? BoundDocument.read(this, own.readTree(false), own.reader().settings().dialect(), type)
        : BoundDocument.read(this, Reads.assemble(parser, null).tree(), null, type);
  }

  /** As {@link #decode}, with the document's warnings and with validation. */
  public <T> Decoded<T> decodeAndCheck(JsonParser parser, Type type) throws IOException {
    if (!(parser instanceof EventParser own)) {
      return decoded(decode(parser, type));
    }
    config.initialize(own);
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
    return new BindingParser(binding, features, constraints, codec);
  }

  @Override
  public TypeModel describe(Type type) {
    return JacksonType.of(
        new DeserializerSource(blueprint, config),
        config.getTypeFactory().constructType(type),
        null);
  }

  @Override
  public @Nullable Object deserialize(Binding binding, Type type, boolean isDocument)
      throws IOException {
    ObjectReader reader;
    if (codec instanceof ObjectMapper mapper) {
      reader = mapper.reader();
    } else if (codec instanceof ObjectReader own) {
      reader = own.withValueToUpdate(null);
    } else {
      throw new IllegalStateException("the parser that this came from had no mapper as its codec");
    }
    BindingParser parser = parserOf(binding);
    return reader
        .with(isDocument ? config : config.without(DeserializationFeature.UNWRAP_ROOT_VALUE))
        .withAttribute(BindingParser.class, parser)
        .forType(config.getTypeFactory().constructType(type))
        .readValue(parser);
  }

  @Override
  public @Nullable Mismatch examine(Exception failure) {
    return JacksonFailures.examine(failure);
  }

  @Override
  public JsonMappingException exception(BindReport report) {
    return JacksonFailures.exception(report);
  }

  @Override
  public @Nullable ValueCheck valueCheck() {
    return (ValueCheck) config.getAttributes().getAttribute(ValueCheck.class);
  }

  @Override
  public int maxNumberLength() {
    return constraints.getMaxNumberLength();
  }
}
