package io.confl.dialect.internal.nats;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.resolve.internal.ResolveCode;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;

/** Cuts out keys, file names and strings as the NATS server does. */
final class NatsTokens {
  private static final Set<String> TRUE = Set.of("true", "yes", "on");
  private static final Set<String> FALSE = Set.of("false", "no", "off");

  private NatsTokens() {}

  static boolean isInclude(String key) {
    return key.toLowerCase(Locale.ROOT).equals("include");
  }

  /** Whether a bare value names a variable. A bcrypt hash does not. */
  static boolean isVariable(String source) {
    return source.startsWith("$") && !source.startsWith("$2a$") && source.indexOf('\\') < 0;
  }

  /** The type of a bare word that starts with no digit. */
  static Event typeOf(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return TRUE.contains(lower) ? Event.TRUE : FALSE.contains(lower) ? Event.FALSE : Event.STRING;
  }

  static boolean endsWord(int c) {
    return c == Window.END || " \t\r\n,;]}".indexOf(c) >= 0;
  }

  /** The bytes of the whitespace character so far ahead, in Unicode's sense; 0 for another. */
  static int spaceAt(ScanPosition tape, int at) throws IOException {
    int c = tape.at(at);
    if (c < 0xC2 || c > 0xE3) {
      return c == ' ' || (c >= '\t' && c <= '\r') ? 1 : 0;
    }
    int length = c < 0xE0 ? 2 : 3;
    char wide = tape.at(at + length - 1) == Window.END ? 0 : tape.text(at, at + length).charAt(0);
    return wide == 0x85 || Character.isSpaceChar(wide) ? length : 0;
  }

  /** A key has no escapes. */
  static ScannedToken key(ScanPosition tape) throws IOException {
    int first = tape.at(0);
    if (first == '"' || first == '\'') {
      return quoted(tape, Event.KEY, false);
    } else if ("=:,;{[/".indexOf(first) >= 0) {
      throw tape.failure(
          SyntaxCode.MISSING_KEY,
          0,
          "a key is expected here",
          first == '/'
              ? "start a comment with # or //, or put the key in quotes"
              : "write one, or remove the '" + (char) first + "'");
    }
    int end = 0;
    for (int c = first;
        c != Window.END && c != '=' && c != ':' && spaceAt(tape, end) == 0;
        c = tape.at(++end)) {
      if (c == '{' || c == '[') {
        throw tape.failure(
            SyntaxCode.BAD_KEY,
            end,
            "NATS takes this bracket for part of the key",
            "put a space before it, or the key in quotes");
      }
    }
    return tape.take(Event.KEY, end, tape.text(0, end), Quote.BARE);
  }

  static ScannedToken fileName(ScanPosition tape) throws IOException {
    int first = tape.at(0);
    if (first == '"' || first == '\'') {
      return quoted(tape, Event.STRING, false);
    }
    int end = 0;
    while (tape.at(end) != Window.END && " \t\r\n;}'".indexOf(tape.at(end)) < 0) {
      end++;
    }
    if (end == 0 || "[{(-\\=:0123456789".indexOf(first) >= 0) {
      throw tape.failure(
          ResolveCode.BAD_INCLUDE,
          0,
          "include needs a file name here",
          "put the name in quotes; for a key of this name, put include in quotes");
    }
    return tape.take(Event.STRING, end, tape.text(0, end), Quote.BARE);
  }

  static ScannedToken scalar(ScanPosition tape) throws IOException {
    int first = tape.at(0);
    if (first == '"' || first == '\'') {
      return quoted(tape, Event.STRING, first == '"');
    } else if (first == '(') {
      return block(tape);
    }
    ScannedToken number = NatsNumbers.take(tape);
    if (number != null) {
      return number;
    }
    // The server reads no escape right after leading digits.
    int digits = NatsNumbers.skip(tape, 0, "");
    int raw = digits > 0 && tape.at(digits) == '\\' ? digits + 1 : 0;
    int end = raw;
    for (int c = tape.at(end); !endsWord(c); c = tape.at(end)) {
      if (c == '\'') {
        throw tape.failure(
            SyntaxCode.AMBIGUOUS_VALUE,
            end,
            "NATS ends a bare value at a '",
            "put the value in double quotes");
      }
      end += c == '\\' && tape.at(end + 1) != Window.END ? 2 : 1;
    }
    String text = tape.text(0, raw) + decode(tape, raw, end, true);
    return tape.take(text.length() == end ? typeOf(text) : Event.STRING, end, text, Quote.BARE);
  }

  private static ScannedToken quoted(ScanPosition tape, Event role, boolean escapes)
      throws IOException {
    int quote = tape.at(0);
    int end = 1;
    for (int c = tape.at(end); c != quote; c = tape.at(end)) {
      if (c == Window.END) {
        throw tape.failure(
            SyntaxCode.UNCLOSED_STRING,
            0,
            "this string is never closed",
            "add the closing " + (char) quote);
      }
      end += escapes && c == '\\' && tape.at(end + 1) != Window.END ? 2 : 1;
    }
    int after = tape.at(end + 1);
    if (role == Event.STRING && !endsWord(after) && after != '#' && after != '/') {
      throw tape.textAfterQuote(end + 1, "put a comma or a line end after the string");
    }
    return tape.take(
        role, end + 1, decode(tape, 1, end, escapes), quote == '"' ? Quote.DOUBLE : Quote.SINGLE);
  }

  /** Its text keeps all its line ends and its indentation, as that in single quotes does. */
  private static ScannedToken block(ScanPosition tape) throws IOException {
    int end = 1;
    for (; tape.at(end - 1) != '\n' || tape.at(end) != ')' || tape.at(end + 1) != '\n'; end++) {
      if (tape.at(end) == Window.END) {
        throw tape.failure(
            SyntaxCode.UNCLOSED_STRING,
            0,
            "this block string is never closed",
            "end it with a line that holds only ) and a line feed, or put the value in quotes");
      }
    }
    return tape.take(Event.STRING, end + 1, decode(tape, 1, end, false), Quote.SINGLE);
  }

  /** An escape gives a byte, not a character, and a CRLF stays. */
  private static String decode(ScanPosition tape, int from, int to, boolean escapes)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(to - from);
    for (int i = from; i < to; i++) {
      int c = tape.at(i);
      if (escapes && c == '\\') {
        c = escaped(tape, i);
        i += tape.at(i + 1) == 'x' ? 3 : 1;
      }
      bytes.put((byte) c);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(bytes.flip()).toString();
    } catch (CharacterCodingException e) {
      throw tape.failure(
          SyntaxCode.BAD_ESCAPE,
          0,
          "the \\x escapes of this string are not UTF-8",
          "write the character itself");
    }
  }

  private static int escaped(ScanPosition tape, int backslash) throws IOException {
    int letter = tape.at(backslash + 1);
    int known = "tnr\"\\".indexOf(letter);
    if (known >= 0) {
      return "\t\n\r\"\\".charAt(known);
    } else if (letter == 'x'
        && HexFormat.isHexDigit(tape.at(backslash + 2))
        && HexFormat.isHexDigit(tape.at(backslash + 3))) {
      return HexFormat.fromHexDigits(tape.text(backslash + 2, backslash + 4));
    }
    throw tape.failure(
        SyntaxCode.BAD_ESCAPE,
        backslash,
        "NATS has only the escapes \\t \\n \\r \\\" \\\\ and \\xHH",
        "double the backslash, or use single quotes");
  }
}
