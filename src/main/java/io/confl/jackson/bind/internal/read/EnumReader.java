package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.EnumDeserializer;
import com.fasterxml.jackson.databind.util.CompactStringObjectMap;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.rules.ScalarRules;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands before the deserializer of an enum. */
final class EnumReader extends WrappingDeserializer {
  private static final long serialVersionUID = 1L;

  /** Opens the protected part of a deserializer, by way of a copy. */
  private static final class EnumFacts extends EnumDeserializer {
    private static final long serialVersionUID = 1L;

    EnumFacts(EnumDeserializer base) {
      super(base, null, null, null);
    }

    KeyNames names(boolean byToString) {
      CompactStringObjectMap lookup =
          _lookupByEnumNaming != null
              ? _lookupByEnumNaming
              : byToString && _lookupByToString != null ? _lookupByToString : _lookupByName;
      Map<String, Enum<?>> constants = new LinkedHashMap<>();
      for (String name : lookup.keys()) {
        constants.put(name, (Enum<?>) lookup.find(name));
      }
      return KeyNames.ofConstants(constants);
    }
  }

  private transient volatile @Nullable KeyNames names;

  /** Whether a format has the constants written by their position. */
  private final boolean byPosition;

  EnumReader(JsonDeserializer<?> delegate, boolean byPosition) {
    super(delegate, null);
    this.byPosition = byPosition;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new EnumReader(delegate, byPosition);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, owner);
    JsonFormat.Value format = findFormatOverrides(context, owner, handledType());
    JsonFormat.Shape shape = format.getShape();
    if (shape == JsonFormat.Shape.ANY) {
      JsonFormat ofType = handledType().getAnnotation(JsonFormat.class);
      shape = ofType == null ? shape : ofType.shape();
    }
    if (shape.isNumeric()) {
      return new EnumReader(contextual.getDelegatee(), true);
    }
    Boolean anyCase = format.getFeature(JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    return Boolean.FALSE.equals(anyCase) ? contextual.getDelegatee() : contextual;
  }

  KeyNames names(DeserializationConfig config) {
    boolean byToString = config.isEnabled(DeserializationFeature.READ_ENUMS_USING_TO_STRING);
    KeyNames known = byToString ? null : names;
    if (known == null) {
      known = new EnumFacts((EnumDeserializer) _delegatee).names(byToString);
      if (!byToString) {
        names = known;
      }
    }
    return known;
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    return ScalarRules.readConstant(
        parser.binding,
        names(context.getConfig()),
        handledType(),
        byPosition,
        new Call(parser, context, into));
  }
}
