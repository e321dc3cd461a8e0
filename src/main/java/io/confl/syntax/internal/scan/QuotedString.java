package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.ByteMasks;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Scans a string in single or double quotes, and decodes it when asked. */
final class QuotedString {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final Window in;
  private char[] chars = {};
  private int firstEscape;
  private int firstPlainBackslash;
  private boolean spansLines;
  private @Nullable Location lastOverLines;

  QuotedString(Window in) {
    this.in = in;
  }

  /** The end of a quoted word that closes on its line, or -1. */
  static int endOnLine(Window in, int start) throws IOException {
    int quote = in.at(start);
    for (int i = start + 1; !Chars.endsLine(in.at(i)); i++) {
      if (in.at(i) == quote) {
        return i + 1;
      } else if (in.at(i) == '\\' && quote == '"' && !Chars.endsLine(in.at(i + 1))) {
        i++;
      }
    }
    return -1;
  }

  /** Marks the quotes, backslashes and line ends, among other control characters, in a word. */
  static long stops(long word, int quote) {
    return ByteMasks.equal(word, quote)
        | ByteMasks.equal(word, '\\')
        | ByteMasks.below(word, '\r' + 1);
  }

  /** Skips text; it may stop early. */
  private int skipText(int from, int quote) {
    byte[] bytes = in.bytes();
    int i = from;
    for (int last = in.limit() - Long.BYTES; i <= last; i += Long.BYTES) {
      long stops = stops(ByteMasks.read(bytes, i), quote);
      if (stops != 0) {
        return i + ByteMasks.first(stops);
      }
    }
    return i;
  }

  /** Returns the index after the closing quote. */
  int scan(int start) throws IOException {
    firstEscape = -1;
    spansLines = false;
    firstPlainBackslash = -1;
    int quote = in.at(start);
    int i = skipText(start + 1, quote);
    for (int c = in.at(i); c != quote; c = in.at(i)) {
      if (c == Window.END) {
        throw neverClosed(start);
      }
      spansLines |= c == '\n' || c == '\r';
      i = skipText(c == '\\' && quote == '"' ? backslash(i) : i + 1, quote);
    }
    if (firstEscape >= 0 && firstPlainBackslash >= 0 && !in.options().rawStrings()) {
      throw mixedBackslashes(start);
    } else if (spansLines) {
      lastOverLines = in.location(start);
    }
    return i + 1;
  }

  private int backslash(int i) throws IOException {
    int c = in.at(i + 1);
    int digits = hexDigits(c);
    boolean escape = digits > 0 || ESCAPES.indexOf(c) >= 0;
    for (int digit = 0; digit < digits && escape; digit++) {
      escape = Character.digit(in.at(i + 2 + digit), 16) >= 0;
    }
    if (escape && firstEscape < 0) {
      firstEscape = i;
    } else if (!escape && firstPlainBackslash < 0) {
      firstPlainBackslash = i;
    }
    return escape ? i + 2 + digits : i + 1;
  }

  private static int hexDigits(int escape) {
    return escape == 'u' ? 4 : escape == 'x' ? 2 : 0;
  }

  void forget() {
    lastOverLines = null;
  }

  boolean spansLines() {
    return spansLines;
  }

  /** Whether the text between the quotes is the value. */
  boolean isVerbatim() {
    return firstEscape < 0 && !spansLines;
  }

  /** The value of the string last scanned. */
  String text(int start, int end, boolean interpolated) {
    int length = unescape(decode(start + 1, end - 1), interpolated);
    return new String(chars, 0, length);
  }

  /** The text between two indexes, made without a temporary array. */
  String verbatim(int from, int to) {
    int length = decode(from, to);
    return new String(chars, 0, length);
  }

  private int decode(int from, int to) {
    if (chars.length < to - from) {
      chars = new char[Math.max(to - from, 2 * chars.length + 64)];
    }
    return Utf8.decode(in.bytes(), from, to, chars, 0);
  }

  /** Rewrites the chars in place, as no escape is shorter than what it stands for. */
  private int unescape(int length, boolean interpolated) {
    boolean escapes = firstEscape >= 0 && !in.options().rawStrings();
    char[] text = chars;
    int n = 0;
    for (int i = 0; i < length; ) {
      char c = text[i++];
      if (c == '\r') {
        c = '\n';
        i += i < length && text[i] == '\n' ? 1 : 0;
      } else if (c == '\\' && escapes) {
        int digits = hexDigits(text[i]);
        c = digits == 0 ? ESCAPED.charAt(ESCAPES.indexOf(text[i])) : hex(i + 1, digits);
        i += 1 + digits;
        if (interpolated && c == '$' && i < length && text[i] == '{') {
          // An escaped dollar is text, which a resolver spells $${.
          text[n++] = '$';
        }
      }
      text[n++] = c;
    }
    return n;
  }

  private char hex(int from, int digits) {
    int value = 0;
    for (int i = from; i < from + digits; i++) {
      value = value << 4 | Character.digit(chars[i], 16);
    }
    return (char) value;
  }

  /** For a string over several lines that is followed by something that cannot follow a string. */
  ConflException swallowedLines(int start, int end) {
    return in.failure(
        SyntaxCode.UNCLOSED_STRING,
        start,
        "the string that starts here runs to line "
            + in.location(end).line()
            + " and swallows the lines between",
        "add its closing quote; if it is meant to span lines, end the member after it");
  }

  private ConflException neverClosed(int start) {
    String hint =
        firstEscape >= 0 && in.bytes()[firstEscape + 1] == '"'
            ? "add its closing quote; \\\" is an escaped one, so put text that ends in a backslash in single quotes"
            : "add its closing quote";
    if (lastOverLines != null) {
      hint +=
          "; or the quote is missing on line "
              + lastOverLines.line()
              + ", whose string swallows later lines";
    }
    return in.failure(
        SyntaxCode.UNCLOSED_STRING, start, "the string that starts here is never closed", hint);
  }

  private ConflException mixedBackslashes(int start) throws IOException {
    int plain = in.at(firstPlainBackslash + 1);
    String sequence = plain > ' ' && plain < 0x7F ? "\\" + (char) plain : "this backslash";
    String cause = sequence + " is no escape but \\" + (char) in.at(firstEscape + 1) + " is";
    String hint = "use single quotes to keep every backslash, or double those that are text";
    return spansLines
        ? in.failure(
            SyntaxCode.BAD_ESCAPE,
            start,
            "in this string, which runs over later lines, " + cause,
            "add its closing quote if that is missing; else " + hint)
        : in.failure(SyntaxCode.BAD_ESCAPE, firstPlainBackslash, cause, hint);
  }
}
