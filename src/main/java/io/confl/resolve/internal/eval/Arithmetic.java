package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Operations on two numbers. On integers they are exact; division and remainder are Python's. */
public enum Arithmetic implements Expr.Operation {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  FLOOR_DIVIDE("//"),
  MODULO("%"),
  POWER("**");

  private static final double DIGITS_PER_BIT = Math.log10(2);

  private final String symbol;

  Arithmetic(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  @Override
  public Numeric apply(Value left, Value right, Site site) throws ConflException {
    if (!(ExternalValues.typed(left, site) instanceof Numeric a
        && ExternalValues.typed(right, site) instanceof Numeric b)) {
      throw site.mismatch(symbol, left, right);
    }
    boolean divides = this == DIVIDE || this == FLOOR_DIVIDE || this == MODULO;
    if (divides && !b.isTruthy()) {
      throw site.failure("division by zero", "");
    } else if (a.number() instanceof BigInteger x && b.number() instanceof BigInteger y) {
      long words = ((long) x.bitLength() + y.bitLength()) / Long.SIZE;
      site.budget().spendInBulk(words * words + 8 * words, site.at());
      return checked(exact(x, y, site), site);
    }
    return checked(inexact(a.toDouble(), b.toDouble()), site);
  }

  private Number exact(BigInteger x, BigInteger y, Site site) throws LimitException {
    return switch (this) {
      case ADD -> x.add(y);
      case SUBTRACT -> x.subtract(y);
      case MULTIPLY -> x.multiply(y);
      case DIVIDE -> quotient(x, y);
      case FLOOR_DIVIDE -> x.subtract(floorMod(x, y)).divide(y);
      case MODULO -> floorMod(x, y);
      case POWER -> power(x, y, site);
    };
  }

  private double inexact(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case FLOOR_DIVIDE -> Math.rint((x - floorMod(x, y)) / y);
      case MODULO -> floorMod(x, y);
      case POWER -> Math.pow(x, y);
    };
  }

  private static Number quotient(BigInteger x, BigInteger y) {
    BigInteger[] parts = x.divideAndRemainder(y);
    if (parts[1].signum() == 0) {
      return parts[0];
    }
    return x.bitLength() <= 53 && y.bitLength() <= 53
        ? x.doubleValue() / y.doubleValue()
        : new BigDecimal(x).divide(new BigDecimal(y), MathContext.DECIMAL128).doubleValue();
  }

  private static BigInteger floorMod(BigInteger x, BigInteger y) {
    BigInteger rest = x.remainder(y);
    return rest.signum() == -y.signum() ? rest.add(y) : rest;
  }

  private static double floorMod(double x, double y) {
    double rest = x % y;
    return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
  }

  private static Number power(BigInteger x, BigInteger y, Site site) throws LimitException {
    int bits = x.abs().bitLength();
    if (y.signum() < 0) {
      return Math.pow(x.doubleValue(), y.doubleValue());
    } else if (bits <= 1) {
      return x.pow(y.signum() == 0 ? 0 : y.testBit(0) ? 1 : 2);
    }
    reserveBits((bits - 1) * y.doubleValue(), site);
    return x.pow(y.intValue());
  }

  /** Refuses an integer of at least so many bits before it is computed. */
  public static void reserveBits(double bits, Site site) throws LimitException {
    if (bits * DIGITS_PER_BIT > site.budget().limits().numberLength()
        || bits > Integer.MAX_VALUE / 4.0) {
      throw site.budget().limits().numberTooLong(site.at());
    }
    site.spend((long) bits / Long.SIZE);
  }

  /** A result, unless it is too long or no finite number. */
  public static Numeric checked(Number result, Site site) throws ConflException {
    if (result instanceof BigInteger whole) {
      reserveBits(whole.bitLength() - 1, site);
    } else if (!Double.isFinite(result.doubleValue())) {
      throw site.failure("the result is no finite number", "");
    }
    return Numeric.of(result, site.at());
  }

  /** Keeps the digits as they were typed. */
  public static Value negate(Value operand, Site site) throws ConflException {
    if (!(ExternalValues.typed(operand, site) instanceof Numeric value)) {
      throw site.expected("a number after -", operand);
    }
    String typed = value.typed();
    Number negated =
        value.number() instanceof BigInteger whole ? whole.negate() : (Number) (-value.toDouble());
    return new Numeric(
        negated,
        typed == null ? null : typed.startsWith("-") ? typed.substring(1) : "-" + typed,
        site.at());
  }
}
