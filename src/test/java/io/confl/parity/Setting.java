package io.confl.parity;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.ConstructorDetector;
import com.fasterxml.jackson.databind.cfg.DatatypeFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.jsontype.PolymorphicTypeValidator;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One change to a mapper's configuration.
 *
 * @param forModels whether it bears on annotated models
 * @param forValues whether it bears on the JDK's types
 */
record Setting(String name, boolean forModels, boolean forValues, Consumer<ObjectMapper> change) {
  static final Setting DEFAULTS = new Setting("defaults", true, true, mapper -> {});

  /** These decide how values are read, where the other mapper features find properties. */
  private static final Pattern VALUE_FEATURES = Pattern.compile("COERCION|_ENUMS|_VALUES|JAVA8");

  /** Each feature that bears on reading, turned from its default, each coercion, and the rest. */
  @SuppressWarnings("deprecation")
  static List<Setting> forReading() {
    List<Setting> all = new ArrayList<>();
    for (DeserializationFeature feature : DeserializationFeature.values()) {
      all.add(everywhere(feature.name(), m -> m.configure(feature, !m.isEnabled(feature))));
    }
    for (MapperFeature feature : MapperFeature.values()) {
      boolean values = VALUE_FEATURES.matcher(feature.name()).find();
      all.add(
          new Setting(
              feature.name(), true, values, m -> m.configure(feature, !m.isEnabled(feature))));
    }
    all.addAll(datatypeFeatures());
    for (CoercionInputShape shape : CoercionInputShape.values()) {
      for (CoercionAction action : CoercionAction.values()) {
        all.add(
            new Setting(
                shape + " " + action,
                action == CoercionAction.Fail,
                true,
                m -> m.coercionConfigDefaults().setCoercion(shape, action)));
      }
    }
    all.add(
        forValues(
            "String Fail for integers",
            m ->
                m.coercionConfigFor(LogicalType.Integer)
                    .setCoercion(CoercionInputShape.String, CoercionAction.Fail)));
    all.add(
        forValues(
            "String AsNull for Long",
            m ->
                m.coercionConfigFor(Long.class)
                    .setCoercion(CoercionInputShape.String, CoercionAction.AsNull)));
    all.add(
        forValues(
            "spaces AsEmpty",
            m ->
                m.coercionConfigDefaults()
                    .setAcceptBlankAsEmpty(true)
                    .setCoercion(CoercionInputShape.EmptyString, CoercionAction.AsEmpty)));
    all.add(everywhere("not lenient", m -> m.setDefaultLeniency(false)));
    for (Nulls nulls : List.of(Nulls.FAIL, Nulls.SKIP, Nulls.AS_EMPTY)) {
      all.add(
          everywhere(
              "nulls " + nulls,
              m -> m.setDefaultSetterInfo(JsonSetter.Value.forValueNulls(nulls, nulls))));
    }
    all.add(everywhere("merging", m -> m.setDefaultMergeable(true)));
    all.add(everywhere("problem handler", m -> m.addHandler(new Forgiving())));
    all.add(everywhere("own deserializers", m -> m.registerModule(ownDeserializers())));
    all.add(forValues("time zone", m -> m.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"))));
    all.add(forValues("date format", m -> m.setDateFormat(new StdDateFormat().withLenient(false))));
    all.add(forValues("Base64 for URLs", m -> m.setBase64Variant(Base64Variants.MODIFIED_FOR_URL)));
    all.add(
        forModels(
            "view",
            m -> m.setConfig(m.getDeserializationConfig().withView(PropertyModels.Open.class))));
    all.add(
        forModels(
            "all fields",
            m -> m.setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)));
    all.add(
        forModels("delegating", m -> m.setConstructorDetector(ConstructorDetector.USE_DELEGATING)));
    all.add(
        forModels(
            "mix-in",
            m -> m.addMixIn(PropertyModels.Point.class, PropertyModels.IgnoresUnknown.class)));
    return all;
  }

  /** Each feature that bears on writing, and the settings that change what is written. */
  static List<Setting> forWriting() {
    List<Setting> all = new ArrayList<>(datatypeFeatures());
    for (SerializationFeature feature : SerializationFeature.values()) {
      all.add(everywhere("writing " + feature, m -> m.configure(feature, !m.isEnabled(feature))));
    }
    all.add(
        everywhere(
            "wrapped root",
            m ->
                m.enable(SerializationFeature.WRAP_ROOT_VALUE)
                    .enable(DeserializationFeature.UNWRAP_ROOT_VALUE)));
    all.add(
        everywhere(
            "all properties", m -> m.setDefaultPropertyInclusion(JsonInclude.Include.ALWAYS)));
    all.add(
        everywhere(
            "kebab case", m -> m.setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)));
    PolymorphicTypeValidator any =
        BasicPolymorphicTypeValidator.builder().allowIfBaseType(Object.class).build();
    for (JsonTypeInfo.As as :
        List.of(
            JsonTypeInfo.As.PROPERTY,
            JsonTypeInfo.As.WRAPPER_ARRAY,
            JsonTypeInfo.As.WRAPPER_OBJECT)) {
      all.add(
          everywhere(
              "default typing " + as,
              m -> m.activateDefaultTyping(any, ObjectMapper.DefaultTyping.NON_FINAL, as)));
    }
    return all;
  }

  boolean bearsOn(Shape shape) {
    return shape.model() ? forModels : forValues;
  }

  private static List<Setting> datatypeFeatures() {
    return Stream.<DatatypeFeature>concat(
            Stream.of(EnumFeature.values()), Stream.of(JsonNodeFeature.values()))
        .map(f -> everywhere("datatype " + f, m -> m.configure(f, !f.enabledByDefault())))
        .toList();
  }

  private static SimpleModule ownDeserializers() {
    return new SimpleModule("own")
        .addDeserializer(String.class, constant("own text"))
        .addDeserializer(Number.class, constant(13))
        .addDeserializer(Short.class, new StdDelegatingDeserializer<>(new ShortFromText()))
        .addDeserializer(Duration.class, constant(Duration.ofDays(13)))
        .addDeserializer(List.class, constant(List.of(13)));
  }

  private static <T> JsonDeserializer<T> constant(T value) {
    return new JsonDeserializer<>() {
      @Override
      public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
        in.skipChildren();
        return value;
      }
    };
  }

  private static Setting everywhere(String name, Consumer<ObjectMapper> change) {
    return new Setting(name, true, true, change);
  }

  private static Setting forModels(String name, Consumer<ObjectMapper> change) {
    return new Setting(name, true, false, change);
  }

  private static Setting forValues(String name, Consumer<ObjectMapper> change) {
    return new Setting(name, false, true, change);
  }

  private static final class ShortFromText extends StdConverter<String, Short> {
    @Override
    public Short convert(String text) {
      return (short) text.length();
    }
  }

  /** Answers every problem, so that a missed call shows as a failure or another value. */
  private static final class Forgiving extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
        DeserializationContext context,
        JsonParser in,
        JsonDeserializer<?> reader,
        Object bean,
        String key)
        throws IOException {
      if (bean instanceof PropertyModels.Fields fields) {
        fields.name += " and " + key;
      }
      in.skipChildren();
      return true;
    }

    @Override
    public Object handleWeirdKey(
        DeserializationContext context, Class<?> type, String key, String message) {
      return type == Integer.class ? 13 : NOT_HANDLED;
    }

    @Override
    public Object handleWeirdStringValue(
        DeserializationContext context, Class<?> type, String text, String message) {
      return standIn(type);
    }

    @Override
    public Object handleWeirdNumberValue(
        DeserializationContext context, Class<?> type, Number number, String message) {
      return standIn(type);
    }

    @Override
    public Object handleUnexpectedToken(
        DeserializationContext context,
        JavaType type,
        JsonToken token,
        JsonParser in,
        String message)
        throws IOException {
      if (type.isContainerType()
          || token == null
          || token.isStructEnd()
          || token == JsonToken.FIELD_NAME) {
        return NOT_HANDLED;
      }
      in.skipChildren();
      return standIn(type.getRawClass());
    }

    @Override
    public JavaType handleUnknownTypeId(
        DeserializationContext context,
        JavaType base,
        String id,
        TypeIdResolver ids,
        String message) {
      return base.hasRawClass(SubtypeModels.Figure.class)
          ? context.constructType(SubtypeModels.Dot.class)
          : null;
    }

    @Override
    public JavaType handleMissingTypeId(
        DeserializationContext context, JavaType base, TypeIdResolver ids, String message) {
      return handleUnknownTypeId(context, base, "", ids, message);
    }

    @Override
    public Object handleMissingInstantiator(
        DeserializationContext context,
        Class<?> type,
        ValueInstantiator maker,
        JsonParser in,
        String message)
        throws IOException {
      if (type != SubtypeModels.Figure.class) {
        return NOT_HANDLED;
      }
      in.skipChildren();
      return new SubtypeModels.Dot();
    }

    @Override
    public Object handleInstantiationProblem(
        DeserializationContext context, Class<?> type, Object argument, Throwable problem) {
      return type == CreatorModels.Checked.class ? new CreatorModels.Checked(13) : NOT_HANDLED;
    }

    private static Object standIn(Class<?> type) {
      return type == int.class || type == Integer.class
          ? (Object) 13
          : type.isPrimitive() ? NOT_HANDLED : null;
    }
  }
}
