package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.rules.ScalarRules;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.EnumNamingStrategy;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.EnumNamingStrategyFactory;
import tools.jackson.databind.util.CompactStringObjectMap;
import tools.jackson.databind.util.EnumResolver;

/** Stands before the deserializer of an enum. */
final class EnumReader extends WrappingDeserializer {

  /** The constants by their names, and by their {@code toString}. */
  record Constants(KeyNames byName, KeyNames byToString) {
    /** Takes the steps of Jackson's factory, as its deserializer keeps the result to itself. */
    static Constants of(DeserializationConfig config, BeanDescription bean) {
      AnnotatedClass type = bean.getClassInfo();
      EnumNamingStrategy naming =
          EnumNamingStrategyFactory.createEnumNamingStrategyInstance(
              config.getAnnotationIntrospector().findEnumNamingStrategy(config, type),
              config.canOverrideAccessModifiers(),
              config.getEnumNamingStrategy());
      AnnotatedMember value = bean.findJsonValueAccessor();
      EnumResolver fixed =
          naming != null
              ? EnumResolver.constructUsingEnumNamingStrategy(config, type, naming)
              : value != null ? EnumResolver.constructUsingMethod(config, type, value) : null;
      return new Constants(
          names(fixed != null ? fixed : EnumResolver.constructFor(config, type)),
          names(fixed != null ? fixed : EnumResolver.constructUsingToString(config, type)));
    }

    private static KeyNames names(EnumResolver resolver) {
      CompactStringObjectMap lookup = resolver.constructLookup();
      Map<String, Enum<?>> constants = new LinkedHashMap<>();
      for (String name : lookup.keys()) {
        constants.put(name, (Enum<?>) lookup.find(name));
      }
      return KeyNames.ofConstants(constants);
    }
  }

  private final Constants constants;

  /** Whether a format has the constants written by their position. */
  private final boolean byPosition;

  EnumReader(ValueDeserializer<?> delegate, Constants constants, boolean byPosition) {
    super(delegate, null);
    this.constants = constants;
    this.byPosition = byPosition;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new EnumReader(delegate, constants, byPosition);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    ValueDeserializer<?> contextual = super.createContextual(context, owner);
    JsonFormat.Value format = findFormatOverrides(context, owner, handledType());
    JsonFormat.Shape shape = format.getShape();
    if (shape == JsonFormat.Shape.ANY) {
      JsonFormat ofType = handledType().getAnnotation(JsonFormat.class);
      shape = ofType == null ? shape : ofType.shape();
    }
    if (shape.isNumeric()) {
      return new EnumReader(contextual.getDelegatee(), constants, true);
    }
    Boolean anyCase = format.getFeature(JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    return Boolean.FALSE.equals(anyCase) ? contextual.getDelegatee() : contextual;
  }

  KeyNames names(DeserializationConfig config) {
    boolean byToString = config.isEnabled(EnumFeature.READ_ENUMS_USING_TO_STRING);
    return byToString ? constants.byToString() : constants.byName();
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
