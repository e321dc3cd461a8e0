package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.DialectCode;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value that {@code .load} makes of a file. */
final class LoadedText {
  private static final Pattern LEADING_INTEGER = Pattern.compile("\\s*+([-+]?[0-9]++)(?!\\S)");
  private static final String ESCAPED = "\n\r\b\t\f\\\"";
  private static final String ESCAPES = "nrbtf\\\"";

  private LoadedText() {}

  static UclValue read(Window in, Macro macro) throws IOException {
    int start = in.open();
    int end = start;
    while (in.at(end) != Window.END) {
      end = in.limit();
    }
    Location at = in.location(start);
    String text = in.text(start, end);
    if (macro.choice("target", "string", "int").equals("int")) {
      Matcher integer = LEADING_INTEGER.matcher(text);
      if (!integer.lookingAt()) {
        throw DialectCode.BAD_NUMBER.failure(
            at, "this file does not start with an integer", "load it with target=\"string\"");
      } else if (integer.group(1).length() > in.limits().numberLength()) {
        throw in.limits().numberTooLong(at);
      }
      String number = new BigInteger(integer.group(1)).toString();
      return new UclValue(Event.INTEGER, number, Quote.BARE, at, macro.location());
    }
    text = macro.flag("trim") ? text.trim() : text;
    text = macro.flag("escape") ? escape(text) : text;
    if (text.length() > in.limits().stringLength()) {
      throw in.limits().stringTooLong(at);
    }
    return new UclValue(Event.STRING, text, Quote.BLOCK, at, macro.location());
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int escape = ESCAPED.indexOf(text.charAt(i));
      if (escape < 0) {
        escaped.append(text.charAt(i));
      } else {
        escaped.append('\\').append(ESCAPES.charAt(escape));
      }
    }
    return escaped.toString();
  }
}
