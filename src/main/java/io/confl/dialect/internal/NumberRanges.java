package io.confl.dialect.internal;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.write.UnwritableException;
import java.math.BigInteger;

/** For the dialects whose programs hold a number in a long or a double. */
public final class NumberRanges {
  private static final int LONGEST_LONG = 20;

  private NumberRanges() {}

  /** Refuses a JSON number that fits neither. */
  public static void check(String text, String dialect) throws UnwritableException {
    Event type = Literals.typeOf(text);
    if (type == Event.INTEGER
        && (text.length() > LONGEST_LONG || new BigInteger(text).bitLength() >= Long.SIZE)) {
      throw new UnwritableException(
          dialect + "'s integers have 64 bits", "write this one as a string");
    } else if (type == Event.FLOAT && !fitsDouble(text)) {
      throw new UnwritableException(
          "the number is beyond " + dialect + "'s range, a double's", "write it as a string");
    }
  }

  private static boolean fitsDouble(String text) {
    double value = Double.parseDouble(text);
    if (value == 0) {
      return text.chars().takeWhile(c -> c != 'e' && c != 'E').allMatch(c -> c <= '0');
    }
    return Double.isFinite(value);
  }
}
