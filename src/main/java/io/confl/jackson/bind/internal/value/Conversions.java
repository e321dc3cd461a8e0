package io.confl.jackson.bind.internal.value;

import com.fasterxml.jackson.core.JsonToken;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.entry.Entry;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The conversions for booleans, numbers and times. */
public final class Conversions {
  private static final int DATE_LENGTH = "2030-01-31".length();

  private Conversions() {}

  /** The conversion for a boolean, number or character type, or null. */
  public static @Nullable Conversion forPlainType(Class<?> type) {
    boolean nullable = !type.isPrimitive();
    return switch (type.getName().replaceFirst("^java\\.[a-z.]+", "")) {
      case "boolean", "Boolean", "AtomicBoolean" -> new Booleans(nullable);
      case "byte", "Byte" -> new Integers(Byte.MIN_VALUE, Byte.MAX_VALUE, true, nullable);
      case "short", "Short" -> new Integers(Short.MIN_VALUE, Short.MAX_VALUE, true, nullable);
      case "int", "Integer", "OptionalInt", "AtomicInteger" ->
          new Integers(Integer.MIN_VALUE, Integer.MAX_VALUE, true, nullable);
      case "long", "Long", "OptionalLong", "AtomicLong" ->
          new Integers(Long.MIN_VALUE, Long.MAX_VALUE, true, nullable);
      case "BigInteger" -> new Integers(Long.MIN_VALUE, Long.MAX_VALUE, false, true);
      case "float", "Float", "double", "Double", "OptionalDouble", "BigDecimal" ->
          new Decimals(nullable);
      case "Number" -> new AnyNumbers();
      case "char", "Character" -> new Textual();
      default -> null;
    };
  }

  /** Whether Jackson has the say: on null, an object it was handed, and "" for a nullable type. */
  static boolean isLeftAlone(Entry value, boolean nullable) {
    return switch (value.token()) {
      case VALUE_NULL, VALUE_EMBEDDED_OBJECT -> true;
      case VALUE_STRING -> nullable && value.text().isEmpty();
      default -> false;
    };
  }

  /** The text of a scalar; for a block or an array, a failure. */
  static String textOf(Binding at, String expected) throws ConflBindException {
    if (at.entry().token().isStructStart()) {
      throw at.mismatch("expected " + expected + ", but found " + at.found(), "");
    }
    return at.entry().text().strip();
  }

  private record Booleans(boolean nullable) implements Conversion {
    @Override
    public boolean accepts(Entry value) {
      return value.token().isBoolean() || isLeftAlone(value, nullable);
    }

    @Override
    public Entry apply(Binding at) throws ConflBindException {
      return switch (textOf(at, "true or false").toLowerCase(Locale.ROOT)) {
        case "true", "on", "yes", "1" -> at.entry().asBoolean(true);
        case "false", "off", "no", "0" -> at.entry().asBoolean(false);
        default -> throw at.mismatch("expected true or false", "on, off, yes and no work too");
      };
    }
  }

  private record Integers(long least, long most, boolean bounded, boolean nullable)
      implements Conversion {
    @Override
    public boolean accepts(Entry value) {
      return value.isIntegerWithin(least, most) || isLeftAlone(value, nullable);
    }

    @Override
    public Entry apply(Binding at) throws ConflBindException {
      int longest = at.streamReadConstraints().getMaxNumberLength();
      BigDecimal number = Numbers.parse(textOf(at, "a whole number"), longest);
      if (number == null || number.stripTrailingZeros().scale() > 0) {
        String found =
            number != null
                ? "a number with a fraction"
                : at.entry().token().isNumeric() ? "one that is out of range" : at.found();
        throw at.mismatch("expected a whole number, but found " + found, "");
      }
      BigInteger whole = number.toBigInteger();
      boolean fits =
          whole.bitLength() < Long.SIZE && whole.longValue() >= least && whole.longValue() <= most;
      if (bounded && !fits) {
        throw at.mismatch("expected a whole number from " + least + " to " + most, "");
      }
      return at.entry().asInteger(whole);
    }
  }

  private record Decimals(boolean nullable) implements Conversion {
    @Override
    public boolean accepts(Entry value) {
      return value.token().isNumeric() || isLeftAlone(value, nullable);
    }

    /** Left to itself, Java would read {@code 1d} as 1.0. */
    @Override
    public Entry apply(Binding at) throws ConflBindException {
      String text = textOf(at, "a number");
      BigDecimal number = Numbers.parse(text, at.streamReadConstraints().getMaxNumberLength());
      if (number != null) {
        boolean negativeZero = number.signum() == 0 && text.startsWith("-");
        return at.entry().asFloat((negativeZero ? "-" : "") + number);
      } else if (text.matches("NaN|-?(Infinity|INF)")) {
        return at.entry();
      }
      throw at.mismatch("expected a number, but found " + at.found(), "");
    }
  }

  private record AnyNumbers() implements Conversion {
    @Override
    public boolean accepts(Entry value) {
      return value.token().isNumeric() || isLeftAlone(value, true);
    }

    @Override
    public Entry apply(Binding at) throws ConflBindException {
      int longest = at.streamReadConstraints().getMaxNumberLength();
      BigDecimal number = Numbers.parse(textOf(at, "a number"), longest);
      return number != null && number.scale() == 0
          ? at.entry().asInteger(number.toBigInteger())
          : new Decimals(true).apply(at);
    }
  }

  /** Shows a number as text, where Jackson would take it for a code point or a count of days. */
  record Textual() implements Conversion {
    @Override
    public Entry apply(Binding at) {
      return at.entry().token().isNumeric() ? at.entry().asString(at.entry().text()) : at.entry();
    }
  }

  /** Takes a blank for the {@code T}, and one before the offset. */
  record Times() implements Conversion {
    @Override
    public Entry apply(Binding at) {
      Entry value = at.entry();
      String text = value.token() == JsonToken.VALUE_STRING ? value.text() : "";
      return text.length() > DATE_LENGTH && text.charAt(DATE_LENGTH) == ' '
          ? value.asString(
              text.substring(0, DATE_LENGTH)
                  + 'T'
                  + text.substring(DATE_LENGTH + 1).replaceFirst(" (?=[-+Z])", ""))
          : value;
    }
  }

  /** Takes units, and refuses a number that has none. */
  record Spans() implements Conversion {
    private static final String EXPECTED = "a duration such as 250ms, 30s or 1h30m";

    @Override
    public boolean accepts(Entry value) {
      return isLeftAlone(value, true);
    }

    @Override
    public Entry apply(Binding at) throws ConflBindException {
      String text = textOf(at, EXPECTED);
      BigDecimal number = Numbers.parse(text, Numbers.LONGEST_QUANTITY);
      if (number != null && number.signum() != 0 && !meansSeconds(at)) {
        throw at.mismatch(
            "a duration needs a unit",
            at.dialect() == Dialect.UCL
                ? "add one of ms, s, min, h or d; in UCL, m means a million"
                : "add one of ms, s, m, h or d, as in 30s");
      }
      try {
        String withUnit = number == null ? text : number.toPlainString() + "s";
        return at.entry().asString(Durations.parse(withUnit).toString());
      } catch (IllegalArgumentException e) {
        throw at.mismatch("expected " + EXPECTED, String.valueOf(e.getMessage()));
      }
    }

    /** So nginx defines it; and UCL has already turned a time with a unit into a float. */
    private static boolean meansSeconds(Binding at) {
      return at.dialect() == Dialect.NGINX
          || (at.dialect() == Dialect.UCL && at.hasToken(JsonToken.VALUE_NUMBER_FLOAT));
    }
  }
}
