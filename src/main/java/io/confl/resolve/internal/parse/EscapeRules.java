package io.confl.resolve.internal.parse;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.SyntaxCode;

/** A syntax's rules for backslashes in strings. */
public enum EscapeRules {
  JSON("\"\\/bfnrt", "\"\\/\b\f\n\r\t", "u"),
  PYTHON("\"'`\\/abfnrtv", "\"'`\\/\u0007\b\f\n\r\t\u000B", "xuU"),
  /** Either quote and the backslash; any other backslash is text. */
  QUOTES("\"'\\", "\"'\\", ""),
  NONE("", "", "");

  private final String letters;
  private final String meanings;
  private final String hexLetters;

  EscapeRules(String letters, String meanings, String hexLetters) {
    this.letters = letters;
    this.meanings = meanings;
    this.hexLetters = hexLetters;
  }

  /** Decodes the text between a string's quotes. Line ends read as LF. */
  String decode(String raw, Location at) throws ConflException {
    String text = raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
    if (this == NONE || text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i++);
      if (c == '\\') {
        i = escape(text, i, out, at);
      } else {
        out.append(c);
      }
    }
    if (this == PYTHON
        && out.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw SyntaxCode.BAD_ESCAPE.failure(
          at,
          "an escape in this string names half of a surrogate pair",
          "write the whole character, with \\U and 8 digits");
    }
    return out.toString();
  }

  private int escape(String text, int from, StringBuilder out, Location at) throws ConflException {
    char letter = text.charAt(from);
    if (letters.indexOf(letter) >= 0) {
      out.append(meanings.charAt(letters.indexOf(letter)));
    } else if (hexLetters.indexOf(letter) >= 0) {
      int end = from + 1 + (letter == 'x' ? 2 : letter == 'u' ? 4 : 8);
      out.appendCodePoint(codePoint(text, from + 1, end, at));
      return end;
    } else if (this == QUOTES) {
      out.append('\\').append(letter);
    } else if (this != PYTHON || letter != '\n') {
      throw SyntaxCode.BAD_ESCAPE.failure(
          at, "a backslash in this string starts no escape", "double it to keep it");
    }
    return from + 1;
  }

  private static int codePoint(String text, int from, int to, Location at) throws ConflException {
    long value = 0;
    for (int i = from; i < to && value >= 0; i++) {
      int digit =
          i < text.length() && text.charAt(i) < 128 ? Character.digit(text.charAt(i), 16) : -1;
      value = digit < 0 ? -1 : value * 16 + digit;
    }
    if (value < 0 || value > Character.MAX_CODE_POINT) {
      throw SyntaxCode.BAD_ESCAPE.failure(
          at,
          "an escape in this string needs "
              + (to - from)
              + " hexadecimal digits that name a character",
          "double the backslash to keep it");
    }
    return (int) value;
  }
}
