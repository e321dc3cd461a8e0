package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.rules.MapRules;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JacksonStdImpl;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.deser.jdk.JDKKeyDeserializer;

/** Stands before the deserializer of a map. Marked standard, so untyped reads pass it by. */
@JacksonStdImpl
final class MapReader extends WrappingDeserializer {

  /** The constants of an enum have other names with this feature. */
  private record Known(JacksonType value, MapRules rules, boolean byToString) {}

  private final JavaType type;
  private final @Nullable KeyDeserializer keys;
  private volatile @Nullable Known known;

  MapReader(
      ValueDeserializer<?> delegate,
      JavaType type,
      @Nullable BeanProperty property,
      @Nullable KeyDeserializer keys) {
    super(delegate, property);
    this.type = type;
    this.keys = keys;
  }

  /** Whether a type is Guava's, which has a list for each key. */
  static boolean isMultimap(JavaType type) {
    return type.getRawClass().getName().equals("com.google.common.collect.Multimap")
        || type.getInterfaces().stream().anyMatch(MapReader::isMultimap)
        || (type.getSuperClass() != null && isMultimap(type.getSuperClass()));
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new MapReader(delegate, type, property, keys);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    ValueDeserializer<?> contextual = super.createContextual(context, owner).getDelegatee();
    JavaType key = type.getKeyType();
    boolean isStandard = key.getValueHandler() == null && type.isTypeOrSubTypeOf(Map.class);
    return new MapReader(
        contextual, type, owner, isStandard ? context.findKeyDeserializer(key, owner) : null);
  }

  /** Whether the keys are constants that Jackson itself reads. */
  boolean hasEnumKeys() {
    return type.getKeyType().isEnumType() && keys instanceof JDKKeyDeserializer;
  }

  private Known known(DeserializationContext context) {
    Known result = known;
    boolean byToString = context.isEnabled(EnumFeature.READ_ENUMS_USING_TO_STRING);
    if (result == null || result.byToString() != byToString) {
      JacksonType model = model(context, type, null);
      result =
          new Known(
              Objects.requireNonNull(model.content()),
              new MapRules(model, isMultimap(type)),
              byToString);
      known = result;
    }
    return result;
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    return known(context).rules().read(parser.binding, new Call(parser, context, into));
  }

  @Override
  @Nullable Object readChild(BindingParser parser, DeserializationContext context, String name)
      throws IOException {
    if (keys != null) {
      parser.binding.errors().readKey(() -> keys.deserializeKey(name, context));
    }
    return known(context).value().read(parser, context);
  }
}
