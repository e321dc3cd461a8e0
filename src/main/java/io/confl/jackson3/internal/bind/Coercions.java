package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.rules.ScalarRules.Coercion;
import io.confl.bind.internal.value.Conversions;
import io.confl.syntax.internal.tree.Node;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.type.LogicalType;

/** Asks the application's coercion settings about a value. */
final class Coercions {
  private Coercions() {}

  static Coercion of(DeserializationContext context, Class<?> type, Node value) {
    LogicalType target = logicalType(type);
    boolean isCharacter = type == char.class || type == Character.class;
    CoercionInputShape shape =
        switch (value.type()) {
          case STRING ->
              value.text().isBlank() ? CoercionInputShape.EmptyString : CoercionInputShape.String;
          case INTEGER ->
              target == LogicalType.Integer && !isCharacter ? null : CoercionInputShape.Integer;
          case FLOAT -> CoercionInputShape.Float;
          case TRUE, FALSE -> CoercionInputShape.Boolean;
          default -> null;
        };
    if (shape == null || target == null) {
      return Coercion.DEFAULT;
    }
    return switch (context.findCoercionAction(target, type, shape)) {
      case Fail -> Coercion.FORBIDDEN;
      case TryConvert ->
          shape == CoercionInputShape.Float
                  && !isCharacter
                  && dropsFractions(context.getConfig(), target, type)
              ? Coercion.REPLACED
              : Coercion.DEFAULT;
      case AsNull -> shape == CoercionInputShape.EmptyString ? Coercion.DEFAULT : Coercion.REPLACED;
      case AsEmpty -> Coercion.REPLACED;
    };
  }

  /** Jackson does so by default, so it counts only where a coercion setting asks for it. */
  private static boolean dropsFractions(
      DeserializationConfig config, LogicalType target, Class<?> type) {
    return target == LogicalType.Integer
        && config
                .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .findCoercionAction(target, type, CoercionInputShape.Float)
            == CoercionAction.TryConvert;
  }

  /** Null for the times, whose deserializers ask the settings themselves. */
  private static @Nullable LogicalType logicalType(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "String" -> LogicalType.Textual;
      case "boolean", "Boolean", "AtomicBoolean" -> LogicalType.Boolean;
      case "float", "Float", "double", "Double", "OptionalDouble", "BigDecimal" ->
          LogicalType.Float;
      default -> Conversions.forPlainType(type) == null ? null : LogicalType.Integer;
    };
  }
}
