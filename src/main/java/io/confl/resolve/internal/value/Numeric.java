package io.confl.resolve.internal.value;

import io.confl.syntax.Location;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact integer or a double.
 *
 * @param number a {@code BigInteger} or a {@code Double}
 * @param typed the JSON text that it was read from, which the result keeps; null if computed
 */
public record Numeric(Number number, @Nullable String typed, Location at) implements Value {
  private static final double EXACT_BELOW = 0x1p53;

  /** From the text of a JSON number. */
  public static Numeric parse(String text, Location at) {
    boolean whole = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    return whole
        ? new Numeric(new BigInteger(text), text, at)
        : new Numeric(Double.valueOf(text), text, at);
  }

  public static Numeric of(Number number, Location at) {
    return new Numeric(number, null, at);
  }

  public static Numeric wholeIfExact(double value, Location at) {
    return value == Math.rint(value) && Math.abs(value) <= EXACT_BELOW
        ? of(BigInteger.valueOf((long) value), at)
        : of(value, at);
  }

  public boolean isInteger() {
    return number instanceof BigInteger;
  }

  public double toDouble() {
    return number.doubleValue();
  }

  /** A JSON number, with an exponent only if it is very large or very small. */
  public String text() {
    if (typed != null) {
      return typed;
    }
    double size = Math.abs(toDouble());
    if (isInteger() || size < 1e-7 || size >= 1e21) {
      return number.toString();
    }
    String plain = BigDecimal.valueOf(toDouble()).stripTrailingZeros().toPlainString();
    return plain.contains(".") ? plain : plain + ".0";
  }

  @Override
  public String kind() {
    return isInteger() ? "an integer" : "a decimal number";
  }

  @Override
  public boolean isTruthy() {
    return toDouble() != 0;
  }
}
