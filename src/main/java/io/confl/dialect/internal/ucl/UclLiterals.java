package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.DialectCode;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides the type of a bare UCL value, and turns its numbers and their units into JSON's. */
public final class UclLiterals {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(-?)(?:0x([0-9a-f]++)|([0-9]++)(\\.[0-9]*+)?+(e[-+]?+[0-9]++)?+)([a-z]{0,3})",
          Pattern.CASE_INSENSITIVE);
  private static final int SIGN = 1;
  private static final int HEX = 2;
  private static final int WHOLE = 3;
  private static final int FRACTION = 4;
  private static final int EXPONENT = 5;
  private static final int UNIT = 6;
  private static final int LONGEST_EXPONENT = "e+308".length();

  /** A unit's factor, and the type that it gives; null keeps the number's own. */
  private record Unit(BigDecimal factor, @Nullable Event type) {}

  private static final Map<String, Unit> UNITS =
      Map.ofEntries(
          unit("", "1", null),
          unit("k", "1000", null),
          unit("m", "1000000", null),
          unit("g", "1000000000", null),
          unit("kb", "1024", Event.INTEGER),
          unit("mb", "1048576", Event.INTEGER),
          unit("gb", "1073741824", Event.INTEGER),
          unit("ms", "0.001", Event.FLOAT),
          unit("s", "1", Event.FLOAT),
          unit("ks", "1000", Event.FLOAT),
          unit("gs", "1000000000", Event.FLOAT),
          unit("min", "60", Event.FLOAT),
          unit("h", "3600", Event.FLOAT),
          unit("d", "86400", Event.FLOAT),
          unit("w", "604800", Event.FLOAT),
          unit("y", "31536000", Event.FLOAT));

  private UclLiterals() {}

  private static Map.Entry<String, Unit> unit(String name, String factor, @Nullable Event type) {
    return Map.entry(name, new Unit(new BigDecimal(factor), type));
  }

  /** The event that this text would be as a bare value. */
  public static Event typeOf(String text) {
    MatchResult number = match(text);
    if (number != null) {
      return typeOf(number);
    }
    return switch (text.length() > "false".length() ? "" : text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> Event.TRUE;
      case "false", "no", "off" -> Event.FALSE;
      default -> text.equals("null") ? Event.NULL : Event.STRING;
    };
  }

  private static Event typeOf(MatchResult number) {
    Event type = unitOf(number).type;
    if (type != null) {
      return type;
    }
    return number.group(FRACTION) == null && number.group(EXPONENT) == null
        ? Event.INTEGER
        : Event.FLOAT;
  }

  /** The JSON number for a text that {@link #typeOf} calls one. */
  static String toJson(String text, Limits limits, Location at) throws ConflException {
    MatchResult number = Objects.requireNonNull(match(text));
    String hex = number.group(HEX);
    long digits = hex != null ? hex.length() : text.chars().filter(Character::isDigit).count();
    if (digits > limits.numberLength()) {
      throw limits.numberTooLong(at);
    }
    String sign = number.group(SIGN);
    String exponent = Objects.requireNonNullElse(number.group(EXPONENT), "");
    String fraction = Objects.requireNonNullElse(number.group(FRACTION), "");
    String plain =
        hex != null
            ? sign + new BigInteger(hex, 16)
            : sign
                + withoutLeadingZeros(number.group(WHOLE))
                + (fraction.equals(".") ? ".0" : fraction)
                + exponent;
    if (number.group(UNIT).isEmpty()) {
      return plain;
    } else if (exponent.length() > LONGEST_EXPONENT) {
      throw DialectCode.BAD_NUMBER.failure(
          at, "the number is out of range", "if it is text, put it in quotes");
    }
    BigDecimal value = new BigDecimal(plain).multiply(unitOf(number).factor).stripTrailingZeros();
    return typeOf(number) == Event.INTEGER
        ? value.toBigInteger().toString()
        : value.setScale(Math.max(value.scale(), 1)).toPlainString();
  }

  private static String withoutLeadingZeros(String digits) {
    int i = 0;
    while (i < digits.length() - 1 && digits.charAt(i) == '0') {
      i++;
    }
    return digits.substring(i);
  }

  private static @Nullable MatchResult match(String text) {
    if (text.isEmpty() || text.charAt(0) > '9') {
      return null;
    }
    Matcher number = NUMBER.matcher(text);
    return number.matches() && UNITS.containsKey(unitName(number)) ? number : null;
  }

  private static Unit unitOf(MatchResult number) {
    return Objects.requireNonNull(UNITS.get(unitName(number)));
  }

  private static String unitName(MatchResult number) {
    return number.group(UNIT).toLowerCase(Locale.ROOT);
  }
}
