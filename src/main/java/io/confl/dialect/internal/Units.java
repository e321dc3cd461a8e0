package io.confl.dialect.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/** How a dialect's own programs write sizes and durations. The defaults are confl's. */
public interface Units {
  Units DEFAULT = new Units() {};

  /** How an amount with its unit stands in the text. */
  enum Form {
    /** A string, without quotes where it reads back the same. */
    BARE,
    /** One of the dialect's own numbers. */
    LITERAL,
    /** A string that would be another value without its quotes. */
    QUOTED
  }

  /** The units for bytes and for each further power of 1024. */
  default List<String> sizeUnits() {
    return List.of("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
  }

  /** The units of time, largest first. */
  default List<String> durationUnits() {
    return List.of("d", "h", "m", "s", "ms", "us", "ns");
  }

  default Form sizeForm() {
    return Form.BARE;
  }

  default Form durationForm() {
    return Form.BARE;
  }

  /** Whether a duration that is this number, with no unit, is so many seconds. */
  default boolean countsSeconds(BigDecimal number, boolean isFloat) {
    return false;
  }

  /** How to fix a duration that has no unit. */
  default String durationHint() {
    return "add one of ms, s, m, h or d, as in 30s";
  }

  /** Writes the largest unit that is exact. */
  default String size(long bytes) {
    int exact = bytes == 0 ? 0 : Long.numberOfTrailingZeros(bytes) / 10;
    int steps = Math.min(exact, sizeUnits().size() - 1);
    return (bytes >> (steps * 10)) + sizeUnits().get(steps);
  }

  /** Writes whole amounts only, largest first. */
  default String duration(Duration duration) {
    StringBuilder text = new StringBuilder(duration.isNegative() ? "-" : "");
    BigInteger rest = nanos(duration).abs();
    for (String unit : durationUnits()) {
      BigInteger[] parts = rest.divideAndRemainder(nanosIn(unit));
      if (parts[0].signum() > 0) {
        text.append(parts[0]).append(unit);
      }
      rest = parts[1];
    }
    return text.isEmpty() ? "0s" : text.toString();
  }

  static BigInteger nanos(Duration duration) {
    return BigInteger.valueOf(duration.toSeconds())
        .multiply(BigInteger.valueOf(1_000_000_000))
        .add(BigInteger.valueOf(duration.toNanosPart()));
  }

  /** The length of a unit that is written. */
  static BigInteger nanosIn(String unit) {
    return nanos(
        switch (unit) {
          case "d" -> Duration.ofDays(1);
          case "h" -> Duration.ofHours(1);
          case "m", "min" -> Duration.ofMinutes(1);
          case "s" -> Duration.ofSeconds(1);
          case "ms" -> Duration.ofMillis(1);
          case "us" -> Duration.ofNanos(1000);
          case "ns" -> Duration.ofNanos(1);
          default -> throw new IllegalArgumentException(unit + " is no unit of time");
        });
  }
}
