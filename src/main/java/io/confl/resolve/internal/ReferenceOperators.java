package io.confl.resolve.internal;

import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Merging;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.eval.ValueComparison;
import io.confl.resolve.internal.parse.Operators;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import java.util.Locale;

/** The operators inside <code>${ }</code>. */
final class ReferenceOperators {
  static final Operators TABLE =
      new Operators()
          .level()
          .infix(
              "or",
              (left, right, at) -> new Expr.Logical(true, condition(left), condition(right), at))
          .level()
          .infix(
              "and",
              (left, right, at) -> new Expr.Logical(false, condition(left), condition(right), at))
          .level()
          .unary("not", (value, site) -> site.bool(!isTrue(value, site)))
          .level(Operators.Grouping.NONE)
          .comparisons(ValueComparison.values())
          .level()
          .binary("+", Merging::plusTyped)
          .arithmetic(Arithmetic.SUBTRACT)
          .level()
          .arithmetic(
              Arithmetic.MULTIPLY, Arithmetic.DIVIDE, Arithmetic.FLOOR_DIVIDE, Arithmetic.MODULO)
          .level()
          .unary("-", Arithmetic::negate);

  private ReferenceOperators() {}

  static Expr condition(Expr operand) {
    return new Expr.Unary((value, site) -> site.bool(isTrue(value, site)), operand, operand.at());
  }

  /** Nothing counts as true merely for not being empty, which would make {@code off} true. */
  private static boolean isTrue(Value value, Site site) throws ConflException {
    if (value instanceof Value.Bool bool) {
      return bool.value();
    }
    return switch (value instanceof TextValue
        ? site.string(value, "text").toLowerCase(Locale.ROOT)
        : "") {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default ->
          throw site.failure(
              "a condition must be true, false, yes, no, on or off, but this is "
                  + (value instanceof TextValue ? "other text" : value.kind()),
              "compare it, as in x != 0");
    };
  }
}
