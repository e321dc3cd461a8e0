package io.confl.bind.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them: {@code 007}, {@code +5}, {@code 1_000}, {@code 0xff}. */
final class Numbers {
  /** No duration or size that fits its type needs more characters. */
  static final int LONGEST_QUANTITY = 200;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)(e[+-]?[0-9]{1,3})?");
  private static final Pattern PREFIXED = Pattern.compile("[+-]?0(x[0-9a-f]+|o[0-7]+|b[01]+)");
  private static final Pattern SEPARATOR = Pattern.compile("(?<=[0-9a-f])_(?=[0-9a-f])");

  private Numbers() {}

  /** The number that the text is, or null. */
  static @Nullable BigDecimal parse(String text, int longest) {
    if (text.length() > longest) {
      return null;
    }
    String plain = SEPARATOR.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    if (DECIMAL.matcher(plain).matches()) {
      return new BigDecimal(plain);
    } else if (!PREFIXED.matcher(plain).matches()) {
      return null;
    }
    int prefix = plain.indexOf('0') + 1;
    int radix = plain.charAt(prefix) == 'x' ? 16 : plain.charAt(prefix) == 'o' ? 8 : 2;
    BigInteger magnitude = new BigInteger(plain.substring(prefix + 1), radix);
    return new BigDecimal(plain.startsWith("-") ? magnitude.negate() : magnitude);
  }

  /** The end of the digits, points and underscores that start at an index. */
  static int end(String text, int from) {
    int i = from;
    while (i < text.length() && "0123456789._".indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }
}
