package io.confl.stream.internal;

import io.confl.syntax.internal.EventSource;
import java.math.BigInteger;

/** What the text of a number event means, short of the parsing that each Jackson does best. */
public final class NumberText {
  private static final int LONGEST_LONG = 20;

  private NumberText() {}

  /** How many bits the integer's Java type has: 32, 64, or more for a {@code BigInteger}. */
  public static int bits(EventSource integer) {
    long small = integer.smallInteger();
    if (small != EventSource.NOT_SMALL) {
      return small == (int) small ? Integer.SIZE : Long.SIZE;
    }
    String text = integer.text();
    int needed =
        text.length() > LONGEST_LONG ? Integer.MAX_VALUE : new BigInteger(text).bitLength();
    return needed < Integer.SIZE
        ? Integer.SIZE
        : needed < Long.SIZE ? Long.SIZE : Integer.MAX_VALUE;
  }

  /** The number's value, or NaN if its text must be parsed. */
  public static double quickDouble(EventSource number, boolean isInteger) {
    long small = isInteger ? number.smallInteger() : EventSource.NOT_SMALL;
    return small == EventSource.NOT_SMALL ? number.quickDouble() : (double) small;
  }
}
