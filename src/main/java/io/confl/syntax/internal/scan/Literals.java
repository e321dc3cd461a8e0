package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.input.ByteMasks;
import java.nio.charset.StandardCharsets;

/** Decides the type of a bare value from its whole text, and reads short numbers. */
public final class Literals {

  private static final int EXACT_DOUBLE_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final long DIGIT_BITS = ByteMasks.ONES * 0x0F;
  private static final String DATE_SHAPE = "0000-00-00";

  private Literals() {}

  /** The event that this text would be as a bare value. */
  public static Event typeOf(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return typeOf(bytes, 0, bytes.length);
  }

  static Event typeOf(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length == 0) {
      return Event.STRING;
    }
    int first = bytes[from];
    if (first <= '9') {
      return numberType(bytes, from, to);
    } else if (length == 4 || length == 5) {
      int head =
          first
              | (bytes[from + 1] & 0xFF) << 8
              | (bytes[from + 2] & 0xFF) << 16
              | bytes[from + 3] << 24;
      int lower = head | 0x20202020;
      if (length == 5) {
        return lower == ('f' | 'a' << 8 | 'l' << 16 | 's' << 24) && (bytes[from + 4] | 0x20) == 'e'
            ? Event.FALSE
            : Event.STRING;
      } else if (lower == ('t' | 'r' << 8 | 'u' << 16 | 'e' << 24)) {
        return Event.TRUE;
      } else if (head == ('n' | 'u' << 8 | 'l' << 16 | 'l' << 24)) {
        return Event.NULL;
      }
    }
    return Event.STRING;
  }

  private static Event numberType(byte[] bytes, int from, int to) {
    int first = bytes[from] == '-' ? from + 1 : from;
    int i = digitsEnd(bytes, first, to);
    if (i == first || (bytes[first] == '0' && i > first + 1)) {
      return Event.STRING;
    } else if (i == to) {
      return Event.INTEGER;
    }
    if (bytes[i] == '.') {
      int fraction = i + 1;
      i = digitsEnd(bytes, fraction, to);
      if (i == fraction) {
        return Event.STRING;
      }
    }
    if (i < to - 1 && (bytes[i] | 0x20) == 'e') {
      int exponent = bytes[i + 1] == '+' || bytes[i + 1] == '-' ? i + 2 : i + 1;
      return exponent < to && digitsEnd(bytes, exponent, to) == to ? Event.FLOAT : Event.STRING;
    }
    return i == to ? Event.FLOAT : Event.STRING;
  }

  static int digitsEnd(byte[] bytes, int from, int to) {
    int i = from;
    while (i < to && Chars.isDigit(bytes[i])) {
      i++;
    }
    return i;
  }

  static boolean isNumber(Event type) {
    return type == Event.INTEGER || type == Event.FLOAT;
  }

  /** Whether JSON has this literal, which rules out {@code True}. */
  static boolean isJson(byte[] bytes, int from, int to) {
    Event type = typeOf(bytes, from, to);
    for (int i = from; i < to && !isNumber(type); i++) {
      if (bytes[i] < 'a') {
        return false;
      }
    }
    return type != Event.STRING;
  }

  /** Whether the text looks like an ISO date, with or without a time. */
  static boolean isDate(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      int c = Chars.isDigit(bytes[i]) ? '0' : bytes[i];
      if (i - from < DATE_SHAPE.length()
          ? c != DATE_SHAPE.charAt(i - from)
          : "0T :.+-Z".indexOf(c) < 0) {
        return false;
      }
    }
    return to - from >= DATE_SHAPE.length();
  }

  static int digitCount(byte[] bytes, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += Chars.isDigit(bytes[i]) ? 1 : 0;
    }
    return count;
  }

  /** An integer's value if it is short, or else {@code NOT_SMALL}. */
  public static long smallInteger(byte[] bytes, int from, int to) {
    boolean negative = bytes[from] == '-';
    if (to - from <= Long.BYTES && !negative && from <= bytes.length - Long.BYTES) {
      // Joins the digits into pairs, fours and eights, with no branch on how many there are.
      long digits = (ByteMasks.read(bytes, from) << (Long.SIZE - 8 * (to - from))) & DIGIT_BITS;
      long pairs = ((digits * (1 + (10 << 8))) >>> 8) & 0x00FF00FF00FF00FFL;
      long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000FFFF0000FFFFL;
      return (fours * (1 + (10_000L << 32))) >>> 32;
    } else if (to - from > EventSource.SMALL_LENGTH) {
      return EventSource.NOT_SMALL;
    }
    long value = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      value = value * 10 + (bytes[i] - '0');
    }
    return negative ? -value : value;
  }

  /** The digits and the power of ten are both exact doubles, so one division rounds correctly. */
  public static double quickDouble(byte[] bytes, int from, int to) {
    if (to - from > EXACT_DOUBLE_DIGITS + 1) {
      return Double.NaN;
    }
    boolean negative = bytes[from] == '-';
    long digits = 0;
    int decimals = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      if (bytes[i] == '.') {
        decimals = to - i - 1;
      } else if (bytes[i] > '9') {
        return Double.NaN;
      } else {
        digits = digits * 10 + (bytes[i] - '0');
      }
    }
    double value = (double) digits / POWERS_OF_TEN[decimals];
    return negative ? -value : value;
  }
}
