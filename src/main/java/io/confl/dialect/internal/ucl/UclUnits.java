package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.Units;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** In UCL an amount with a unit is a number. */
enum UclUnits implements Units {
  INSTANCE;

  @Override
  public List<String> sizeUnits() {
    return List.of("", "kb", "mb", "gb");
  }

  @Override
  public Form sizeForm() {
    return Form.LITERAL;
  }

  @Override
  public Form durationForm() {
    return Form.LITERAL;
  }

  /** The scanner has already turned a time with a unit into a float. */
  @Override
  public boolean countsSeconds(BigDecimal number, boolean isFloat) {
    return isFloat;
  }

  @Override
  public String durationHint() {
    return "add one of ms, s, min, h or d; in UCL, m means a million";
  }

  /** UCL takes one amount with one unit. */
  @Override
  public String duration(Duration duration) {
    String unit = duration.isZero() ? "s" : "ms";
    for (String larger : List.of("s", "min", "h", "d")) {
      if (!duration.isZero() && Units.nanos(duration).mod(Units.nanosIn(larger)).signum() == 0) {
        unit = larger;
      }
    }
    BigDecimal nanos = new BigDecimal(Units.nanos(duration));
    return nanos.divide(new BigDecimal(Units.nanosIn(unit))).toPlainString() + unit;
  }
}
