package io.confl.bind.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.format.DateTimeParseException;

/** Reads and writes durations such as {@code 4m49s}. */
public final class Durations {
  private static final String UNITS = "the units are ns, us, ms, s, m, h, d, w and y";
  private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

  private Durations() {}

  /** Reads amounts with units, or ISO 8601. A failure's message is the hint. */
  static Duration parse(String text) {
    boolean negative = text.startsWith("-");
    int i = negative || text.startsWith("+") ? 1 : 0;
    if (i == text.length() || text.length() > Numbers.LONGEST_QUANTITY) {
      throw new IllegalArgumentException(UNITS);
    } else if (Character.toUpperCase(text.charAt(i)) == 'P') {
      return parseIso(text);
    }
    BigDecimal nanos = BigDecimal.ZERO;
    while (i < text.length()) {
      int amountEnd = Numbers.end(text, i);
      BigDecimal amount = Numbers.parse(text.substring(i, amountEnd), Numbers.LONGEST_QUANTITY);
      if (amount == null) {
        throw new IllegalArgumentException(UNITS);
      }
      i = amountEnd;
      while (i < text.length() && Numbers.end(text, i) == i) {
        i++;
      }
      long unit = nanosIn(text.substring(amountEnd, i).strip());
      nanos = nanos.add(amount.multiply(BigDecimal.valueOf(unit)));
    }
    BigInteger whole = nanos.setScale(0, RoundingMode.HALF_EVEN).toBigInteger();
    BigInteger[] parts = (negative ? whole.negate() : whole).divideAndRemainder(NANOS_PER_SECOND);
    try {
      return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue());
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("this one is too long", e);
    }
  }

  private static Duration parseIso(String text) {
    try {
      return Duration.parse(text);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("the ISO form is like PT1H30M, with no months", e);
    }
  }

  /** Lower case only: in nginx, {@code M} is a month. */
  private static long nanosIn(String unit) {
    Duration length =
        switch (unit) {
          case "ns", "nanosecond", "nanoseconds" -> Duration.ofNanos(1);
          case "us", "\u00b5s", "\u03bcs", "microsecond", "microseconds" -> Duration.ofNanos(1000);
          case "ms", "millisecond", "milliseconds" -> Duration.ofMillis(1);
          case "s", "sec", "second", "seconds" -> Duration.ofSeconds(1);
          case "m", "min", "minute", "minutes" -> Duration.ofMinutes(1);
          case "h", "hour", "hours" -> Duration.ofHours(1);
          case "d", "day", "days" -> Duration.ofDays(1);
          case "w", "week", "weeks" -> Duration.ofDays(7);
          case "y", "year", "years" -> Duration.ofDays(365);
          default -> throw new IllegalArgumentException(UNITS);
        };
    return length.toNanos();
  }
}
