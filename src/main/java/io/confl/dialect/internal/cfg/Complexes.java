package io.confl.dialect.internal.cfg;

import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import org.jspecify.annotations.Nullable;

/** Arithmetic where an operand is a complex number. */
final class Complexes {
  private Complexes() {}

  /** The complex form of an operation if an operand is complex, and otherwise the plain one. */
  static Expr.Operation or(Arithmetic operation, Expr.Operation plain) {
    return (left, right, site) -> {
      if (!(left instanceof Value.Complex || right instanceof Value.Complex)) {
        return plain.apply(left, right, site);
      }
      Value.Complex a = widen(left);
      Value.Complex b = widen(right);
      if (a == null || b == null) {
        throw site.mismatch(operation.symbol(), left, right);
      }
      return apply(operation, a, b, site);
    };
  }

  static Value negate(Value value, Site site) throws ConflException {
    return value instanceof Value.Complex z
        ? of(-z.real(), -z.imaginary(), site)
        : Arithmetic.negate(value, site);
  }

  static Value.Complex of(double real, double imaginary, Site site) throws ConflException {
    Arithmetic.checked(real, site);
    Arithmetic.checked(imaginary, site);
    return new Value.Complex(real, imaginary, site.at());
  }

  private static Value.@Nullable Complex widen(Value value) {
    if (value instanceof Numeric number) {
      return new Value.Complex(number.toDouble(), 0, value.at());
    }
    return value instanceof Value.Complex z ? z : null;
  }

  private static Value.Complex apply(
      Arithmetic operation, Value.Complex x, Value.Complex y, Site site) throws ConflException {
    double a = x.real();
    double b = x.imaginary();
    double c = y.real();
    double d = y.imaginary();
    double norm = c * c + d * d;
    return switch (operation) {
      case ADD -> of(a + c, b + d, site);
      case SUBTRACT -> of(a - c, b - d, site);
      case MULTIPLY -> of(a * c - b * d, a * d + b * c, site);
      case DIVIDE -> of((a * c + b * d) / norm, (b * c - a * d) / norm, site);
      default -> power(x, y, site);
    };
  }

  private static Value.Complex power(Value.Complex x, Value.Complex y, Site site)
      throws ConflException {
    double n = y.real();
    if (y.imaginary() == 0 && n == Math.rint(n) && Math.abs(n) <= 100) {
      // Multiplying keeps 1j ** 2 exact, which the polar form would not.
      site.spend((long) Math.abs(n));
      Value.Complex result = of(1, 0, site);
      for (int i = 0; i < Math.abs(n); i++) {
        result = apply(n > 0 ? Arithmetic.MULTIPLY : Arithmetic.DIVIDE, result, x, site);
      }
      return result;
    }
    double radius = Math.hypot(x.real(), x.imaginary());
    double angle = Math.atan2(x.imaginary(), x.real());
    double length = Math.pow(radius, n) * Math.exp(-y.imaginary() * angle);
    double turn = n * angle + (y.imaginary() == 0 ? 0 : y.imaginary() * Math.log(radius));
    return of(length * Math.cos(turn), length * Math.sin(turn), site);
  }
}
