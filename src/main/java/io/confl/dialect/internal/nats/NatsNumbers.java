package io.confl.dialect.internal.nats;

import io.confl.dialect.internal.DialectCode;
import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values that start like a number: integers with units, floats, dates and IP addresses. */
final class NatsNumbers {
  private static final String PREFIXES = "kmgtpe";
  private static final int DATE_LENGTH = "2006-01-02T15:04:05Z".length();

  private NatsNumbers() {}

  /** Null if the value is a bare string. */
  static @Nullable ScannedToken take(ScanPosition tape) throws IOException {
    boolean negative = tape.at(0) == '-';
    int digits = skip(tape, negative ? 1 : 0, "");
    int c = tape.at(digits);
    if (digits == (negative ? 1 : 0)) {
      if (negative || c == '.') {
        throw notANumber(
            tape, "NATS takes a value that starts with " + (char) tape.at(0) + " for a number");
      }
      return null;
    } else if (c == '.') {
      return floatOrAddress(tape, digits);
    } else if (c == '-' && !negative) {
      return date(tape);
    }
    int end = digits;
    if (c != Window.END && c < 0x80 && PREFIXES.indexOf(Character.toLowerCase(c)) >= 0) {
      do {
        c = tape.at(++end);
      } while ("bBiI".indexOf(c) >= 0);
    } else if (negative) {
      return integer(tape, digits, end);
    } else if (c == ']') {
      throw tape.failure(
          DialectCode.BAD_NUMBER,
          digits,
          "NATS takes a ] right after an integer for text",
          "put a space before it");
    }
    return (NatsTokens.endsWord(c) && c != ']') || (c >= '0' && c <= '9')
        ? integer(tape, digits, end)
        : null;
  }

  /** Past the digits and these marks. */
  static int skip(ScanPosition tape, int from, String marks) throws IOException {
    int i = from;
    for (int c = tape.at(i); (c >= '0' && c <= '9') || marks.indexOf(c) >= 0; c = tape.at(i)) {
      i++;
    }
    return i;
  }

  private static ScannedToken integer(ScanPosition tape, int digits, int end) throws IOException {
    String unit = tape.text(digits, end).toLowerCase(Locale.ROOT);
    if (!unit.matches(".?i?b?")) {
      throw notANumber(tape, "this number has no unit that NATS knows");
    }
    int power = unit.isEmpty() ? 0 : PREFIXES.indexOf(unit.charAt(0)) + 1;
    BigInteger factor = BigInteger.valueOf(unit.length() > 1 ? 1024 : 1000).pow(power);
    BigInteger value = new BigInteger(digitsUpTo(tape, digits)).multiply(factor);
    if (value.bitLength() >= Long.SIZE) {
      throw notANumber(tape, "NATS's integers have 64 bits");
    }
    return tape.take(Event.INTEGER, end, value.toString(), Quote.BARE);
  }

  private static ScannedToken floatOrAddress(ScanPosition tape, int point) throws IOException {
    int end = skip(tape, point + 1, "");
    if (end == point + 1) {
      throw notANumber(tape, "NATS needs a digit after this number's point");
    } else if (tape.at(end) == '.') {
      end = skip(tape, end, ".:-");
      return tape.take(Event.STRING, end, tape.text(0, end), Quote.BARE);
    }
    String text = digitsUpTo(tape, end).replaceFirst("^(-?)0+(?=\\d)", "$1");
    if (Double.isInfinite(Double.parseDouble(text))) {
      throw notANumber(tape, "the number is beyond NATS's range, a double's");
    }
    return tape.take(Event.FLOAT, end, text, Quote.BARE);
  }

  private static String digitsUpTo(ScanPosition tape, int end) throws IOException {
    if (end > tape.limits().numberLength()) {
      throw tape.limits().numberTooLong(tape.location());
    }
    return tape.text(0, end);
  }

  private static ScannedToken date(ScanPosition tape) throws IOException {
    String text = tape.text(0, Math.min(skip(tape, 0, "-:TZ"), DATE_LENGTH));
    try {
      if (text.length() == DATE_LENGTH && text.endsWith("Z")) {
        LocalDateTime unused = LocalDateTime.parse(text.substring(0, DATE_LENGTH - 1));
        return tape.take(Event.STRING, DATE_LENGTH, text, Quote.BARE);
      }
    } catch (DateTimeParseException ignored) {
      // Its message would show the value.
    }
    throw notANumber(tape, "NATS takes digits and a - for a time such as 2006-01-02T15:04:05Z");
  }

  private static ConflException notANumber(ScanPosition tape, String cause) {
    return tape.failure(DialectCode.BAD_NUMBER, 0, cause, "if it is text, put it in quotes");
  }
}
