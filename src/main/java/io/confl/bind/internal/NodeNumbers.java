package io.confl.bind.internal;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.tree.Node;
import java.math.BigInteger;

/** The number that a node is, in the Java type that a JSON parser would choose. */
public final class NodeNumbers {
  private NodeNumbers() {}

  public static Number number(Node scalar) {
    if (ForeignValue.in(scalar.payload()).value() instanceof Number typed) {
      return typed;
    } else if (scalar.type() == Event.FLOAT) {
      double quick = scalar.quickDouble();
      return Double.isNaN(quick) ? Double.parseDouble(scalar.text()) : quick;
    }
    long value = scalar.smallInteger();
    if (value == EventSource.NOT_SMALL) {
      BigInteger big = new BigInteger(scalar.text());
      if (big.bitLength() >= Long.SIZE) {
        return big;
      }
      value = big.longValue();
    }
    return value == (int) value ? (Number) (int) value : (Number) value;
  }

  /** Whether a node is a float that another parser gave as NaN or as an infinity. */
  public static boolean isNotFinite(Node scalar) {
    return scalar.type() == Event.FLOAT
        && ForeignValue.in(scalar.payload()).value() instanceof Number typed
        && !Character.isDigit(scalar.text().charAt(scalar.text().length() - 1))
        && !Double.isFinite(typed.doubleValue());
  }
}
