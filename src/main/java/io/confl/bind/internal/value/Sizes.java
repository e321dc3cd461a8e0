package io.confl.bind.internal.value;

import java.math.BigDecimal;
import java.util.Locale;

/** Reads and writes sizes such as {@code 64kb}. */
public final class Sizes {
  private static final String PREFIXES = "KMGTPE";
  private static final int BITS_PER_STEP = 10;

  private Sizes() {}

  /** Returns the bytes. A failure's message is the hint. */
  public static long parse(String text) {
    String size = text.strip();
    int end = Numbers.end(size, 0);
    BigDecimal amount = Numbers.parse(size.substring(0, end), Numbers.LONGEST_QUANTITY);
    String unit = size.substring(end).strip().toUpperCase(Locale.ROOT);
    if (amount == null || !unit.matches("B?|BYTES?|[" + PREFIXES + "](I?B?)")) {
      throw new IllegalArgumentException(
          "a size is a number with one of b, kb, mb, gb, tb, pb, eb");
    }
    int steps = unit.isEmpty() ? 0 : PREFIXES.indexOf(unit.charAt(0)) + 1;
    try {
      return amount.multiply(BigDecimal.valueOf(1L << (steps * BITS_PER_STEP))).longValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("a size is a whole number of bytes, below 8eb", e);
    }
  }
}
