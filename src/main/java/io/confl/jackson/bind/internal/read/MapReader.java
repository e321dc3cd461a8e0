package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.std.StdKeyDeserializer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.confl.bind.internal.rules.MapRules;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands before the deserializer of a map. Marked standard, so untyped reads pass it by. */
@JacksonStdImpl
final class MapReader extends WrappingDeserializer {
  private static final long serialVersionUID = 1L;

  /** The constants of an enum have other names with this feature. */
  private record Known(JacksonType value, MapRules rules, boolean byToString) {}

  private final JavaType type;
  private final transient @Nullable KeyDeserializer keys;
  private transient volatile @Nullable Known known;

  MapReader(
      JsonDeserializer<?> delegate,
      JavaType type,
      @Nullable BeanProperty property,
      @Nullable KeyDeserializer keys) {
    super(delegate, property);
    this.type = type;
    this.keys = keys;
  }

  /** Whether a type is Guava's, which has a list for each key. */
  static boolean isMultimap(JavaType type) {
    for (JavaType each : ClassUtil.findSuperTypes(type, null, true)) {
      if (each.getRawClass().getName().equals("com.google.common.collect.Multimap")) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new MapReader(delegate, type, property, keys);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, owner).getDelegatee();
    JavaType key = type.getKeyType();
    boolean isStandard = key.getValueHandler() == null && type.isTypeOrSubTypeOf(Map.class);
    return new MapReader(
        contextual, type, owner, isStandard ? context.findKeyDeserializer(key, owner) : null);
  }

  /** Whether the keys are constants that Jackson itself reads. */
  boolean hasEnumKeys() {
    return type.getKeyType().isEnumType() && keys instanceof StdKeyDeserializer;
  }

  private Known known(DeserializationContext context) {
    Known result = known;
    boolean byToString = context.isEnabled(DeserializationFeature.READ_ENUMS_USING_TO_STRING);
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
