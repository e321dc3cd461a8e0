package io.confl.bind.internal.value;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ClassOrigin;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.tree.Node;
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
    return switch (ClassOrigin.isStandard(type) ? type.getSimpleName() : "") {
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

  /** The conversion for a duration, a date or a time, or null. With a pattern, only that counts. */
  public static @Nullable Conversion forTime(Class<?> type, boolean hasPattern) {
    return switch (type.getName()) {
      case "java.time.Duration" -> hasPattern ? null : new Spans();
      case "java.time.Instant",
          "java.time.OffsetDateTime",
          "java.time.ZonedDateTime",
          "java.time.LocalDateTime",
          "java.util.Date" ->
          hasPattern ? new Textual() : new Times();
      case "java.time.LocalDate",
          "java.time.LocalTime",
          "java.time.OffsetTime",
          "java.time.YearMonth",
          "java.time.MonthDay" ->
          new Textual();
      default -> null;
    };
  }

  private static boolean isNumber(Node value) {
    return value.type() == Event.INTEGER || value.type() == Event.FLOAT;
  }

  /** Whether Jackson takes a value for null. A primitive would get a zero from such text. */
  private static boolean isNull(Node value, boolean nullable) {
    return value.type() == Event.NULL || (nullable && isNullText(value));
  }

  private static boolean isNullText(Node value) {
    return value.type() == Event.STRING
        && (value.text().isBlank() || value.text().strip().equals("null"));
  }

  /** The text of a scalar; for a block or an array, a refusal. */
  static String textOf(Node value, Binding at, String expected) throws Refusal {
    if (!value.isScalar()) {
      throw Refusal.unlessJacksonReads("expected " + expected + ", but found " + at.found(), "");
    }
    return value.text().strip();
  }

  private static @Nullable BigDecimal numberOf(String text, Binding at) {
    return Numbers.parse(text, at.binder().maxNumberLength());
  }

  private record Booleans(boolean nullable) implements Conversion {
    @Override
    public boolean accepts(Node value) {
      return value.type() == Event.TRUE || value.type() == Event.FALSE || isNull(value, nullable);
    }

    @Override
    public Node apply(Node value, Binding at) throws Refusal {
      return switch (textOf(value, at, "true or false").toLowerCase(Locale.ROOT)) {
        case "true", "on", "yes", "1" -> value.asScalar(Event.TRUE, "true");
        case "false", "off", "no", "0" -> value.asScalar(Event.FALSE, "false");
        default -> {
          String cause = "expected true or false";
          String hint = "on, off, yes and no work too";
          throw value.type() == Event.INTEGER || isNullText(value)
              ? Refusal.outright(cause, hint)
              : Refusal.unlessJacksonReads(cause, hint);
        }
      };
    }
  }

  private record Integers(long least, long most, boolean bounded, boolean nullable)
      implements Conversion {
    @Override
    public boolean accepts(Node value) {
      long small = value.smallInteger();
      return (small != EventSource.NOT_SMALL && small >= least && small <= most)
          || isNull(value, nullable);
    }

    @Override
    public Node apply(Node value, Binding at) throws Refusal {
      BigDecimal number = numberOf(textOf(value, at, "a whole number"), at);
      String expected = "expected a whole number, but found ";
      if (number == null && isNumber(value)) {
        throw Refusal.outright(expected + "one that is out of range", "");
      } else if (number == null) {
        throw isNullText(value)
            ? Refusal.outright(expected + at.found(), "")
            : Refusal.unlessJacksonReads(expected + at.found(), "");
      } else if (number.stripTrailingZeros().scale() > 0) {
        String cause = expected + "a number with a fraction";
        throw isNumber(value) ? Refusal.outright(cause, "") : Refusal.unlessJacksonReads(cause, "");
      }
      BigInteger whole = number.toBigInteger();
      boolean fits =
          whole.bitLength() < Long.SIZE && whole.longValue() >= least && whole.longValue() <= most;
      if (bounded && !fits) {
        throw Refusal.outright("expected a whole number from " + least + " to " + most, "");
      }
      return value.asScalar(Event.INTEGER, whole.toString());
    }
  }

  private record Decimals(boolean nullable) implements Conversion {
    @Override
    public boolean accepts(Node value) {
      return isNumber(value) || isNull(value, nullable);
    }

    /** Left to itself, Java would read {@code 1d} as 1.0. */
    @Override
    public Node apply(Node value, Binding at) throws Refusal {
      String text = textOf(value, at, "a number");
      BigDecimal number = numberOf(text, at);
      if (number != null) {
        boolean negativeZero = number.signum() == 0 && text.startsWith("-");
        return value.asScalar(Event.FLOAT, (negativeZero ? "-" : "") + number);
      }
      String cause = "expected a number, but found " + at.found();
      throw isNullText(value) || text.matches(".*[0-9.][dDfF]")
          ? Refusal.outright(cause, "")
          : Refusal.unlessJacksonReads(cause, "");
    }
  }

  private record AnyNumbers() implements Conversion {
    @Override
    public boolean accepts(Node value) {
      return isNumber(value) || isNull(value, true);
    }

    @Override
    public Node apply(Node value, Binding at) throws Refusal {
      BigDecimal number = numberOf(textOf(value, at, "a number"), at);
      return number != null && number.scale() == 0
          ? value.asScalar(Event.INTEGER, number.toString())
          : new Decimals(true).apply(value, at);
    }
  }

  /** Shows a number as text, where Jackson would take it for a code point or a count of days. */
  private record Textual() implements Conversion {
    @Override
    public Node apply(Node value, Binding at) {
      return isNumber(value) ? value.asScalar(Event.STRING, value.text()) : value;
    }
  }

  /** Takes a space for the {@code T}, and one before the offset. */
  private record Times() implements Conversion {
    @Override
    public boolean isFallback() {
      return true;
    }

    @Override
    public Node apply(Node value, Binding at) {
      String text = value.type() == Event.STRING ? value.text() : "";
      return text.length() > DATE_LENGTH && text.charAt(DATE_LENGTH) == ' '
          ? value.asScalar(
              Event.STRING,
              text.substring(0, DATE_LENGTH)
                  + 'T'
                  + text.substring(DATE_LENGTH + 1).replaceFirst(" (?=[-+Z])", ""))
          : value;
    }
  }

  /** Takes units, and refuses a number that has none. */
  private record Spans() implements Conversion {
    private static final String EXPECTED = "a duration such as 250ms, 30s or 1h30m";

    @Override
    public boolean accepts(Node value) {
      return value.type() == Event.NULL || (value.type() == Event.STRING && value.text().isBlank());
    }

    @Override
    public Node apply(Node value, Binding at) throws Refusal {
      String text = textOf(value, at, EXPECTED);
      BigDecimal number = Numbers.parse(text, Numbers.LONGEST_QUANTITY);
      if (number != null
          && number.signum() != 0
          && !at.units().countsSeconds(number, value.type() == Event.FLOAT)) {
        throw Refusal.outright("a duration needs a unit", at.units().durationHint());
      }
      try {
        String withUnit = number == null ? text : number.toPlainString() + "s";
        return value.asScalar(Event.STRING, Durations.parse(withUnit).toString());
      } catch (IllegalArgumentException e) {
        throw Refusal.outright("expected " + EXPECTED, String.valueOf(e.getMessage()));
      }
    }
  }
}
