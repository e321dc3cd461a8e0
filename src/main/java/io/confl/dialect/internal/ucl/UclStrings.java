package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** UCL's quoted strings and heredocs. */
final class UclStrings {
  static final String AFTER_QUOTE =
      "put ; or , before the next value, or a backslash before a quote inside the string";

  private UclStrings() {}

  static ScannedToken doubleQuoted(ScanPosition tape, Event role) throws IOException {
    int end = doubleQuotedEnd(tape, 0);
    return tape.take(role, end, unescape(tape, 1, end - 1), Quote.DOUBLE);
  }

  static int doubleQuotedEnd(ScanPosition tape, int start) throws IOException {
    int end = findDoubleQuotedEnd(tape, start);
    if (end < 0) {
      throw tape.failure(
          SyntaxCode.UNCLOSED_STRING,
          start,
          "this string is not closed on its line",
          "add the closing \"; for several lines write \\n, single quotes or <<EOD");
    }
    refuseTouchingText(tape, end);
    return end;
  }

  private static void refuseTouchingText(ScanPosition tape, int end) throws IOException {
    int c = tape.at(end);
    if (c > ' ' && "=:{[)".indexOf(c) < 0 && !UclGaps.endsValue(tape, end)) {
      throw tape.textAfterQuote(end, AFTER_QUOTE);
    }
  }

  /** Just past the closing quote, or -1 if the line has none. */
  static int findDoubleQuotedEnd(ScanPosition tape, int start) throws IOException {
    boolean escaped = false;
    for (int i = start + 1; ; i++) {
      int c = tape.at(i);
      if (c == Window.END || ScanPosition.isLineEnd(c)) {
        return -1;
      } else if (c == '"' && !escaped) {
        return i + 1;
      }
      escaped = c == '\\' && !escaped;
    }
  }

  /** JSON's escapes. Any other backslash gives the character after it, as in libucl. */
  static String unescape(ScanPosition tape, int from, int to) throws IOException {
    StringBuilder text = new StringBuilder();
    int copied = from;
    for (int i = from; i < to - 1; i++) {
      if (tape.at(i) == '\\') {
        text.append(tape.text(copied, i));
        int c = tape.at(++i);
        int control = "nrtbf".indexOf(c);
        copied = i;
        if (control >= 0) {
          text.append("\n\r\t\b\f".charAt(control));
          copied++;
        } else if (c == 'u') {
          text.append(codeUnit(tape, i - 1));
          i += 4;
          copied = i + 1;
        }
      }
    }
    return copied == from ? tape.text(from, to) : text.append(tape.text(copied, to)).toString();
  }

  private static char codeUnit(ScanPosition tape, int backslash) throws IOException {
    int unit = 0;
    for (int i = backslash + 2; i < backslash + 6; i++) {
      int digit = Character.digit(tape.at(i), 16);
      if (digit < 0) {
        throw tape.failure(
            SyntaxCode.BAD_ESCAPE,
            backslash,
            "\\u needs four hexadecimal digits",
            "for a plain backslash write \\\\ or use single quotes");
      }
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  static ScannedToken singleQuoted(ScanPosition tape) throws IOException {
    StringBuilder text = new StringBuilder();
    int copied = 1;
    int i = 1;
    for (int c = tape.at(i); c != '\''; c = tape.at(++i)) {
      if (c == Window.END) {
        throw tape.failure(
            SyntaxCode.UNCLOSED_STRING, 0, "this string is never closed", "add the closing '");
      } else if (c == '\\') {
        int lineEnd = lineEndLength(tape, ++i);
        if (lineEnd > 0 || tape.at(i) == '\'') {
          text.append(tape.text(copied, i - 1));
          copied = i + lineEnd;
        }
      }
    }
    refuseTouchingText(tape, i + 1);
    text.append(tape.text(copied, i));
    return tape.take(Event.STRING, i + 1, text.toString(), Quote.SINGLE);
  }

  static boolean opensHeredoc(ScanPosition tape) throws IOException {
    if (tape.at(0) != '<' || tape.at(1) != '<') {
      return false;
    }
    int end = tagEnd(tape);
    if (end > 2 && ScanPosition.isLineEnd(tape.at(end))) {
      return true;
    }
    int after = tape.at(UclGaps.spacesEnd(tape, end));
    if (end > 2 && (ScanPosition.isLineEnd(after) || after == '#')) {
      throw tape.failure(
          SyntaxCode.TEXT_AFTER_VALUE,
          0,
          "spaces or a comment follow this heredoc's tag",
          "end the line right after the tag, or quote the value");
    }
    return false;
  }

  static ScannedToken heredoc(ScanPosition tape) throws IOException {
    int tagEnd = tagEnd(tape);
    int body = tagEnd + lineEndLength(tape, tagEnd);
    for (int i = tagEnd; tape.at(i) != Window.END; i++) {
      int lineEnd = lineEndLength(tape, i);
      if (lineEnd > 0 && closesHeredoc(tape, i + lineEnd, tagEnd - 2)) {
        String text = tape.text(body, Math.max(body, i));
        return tape.take(Event.STRING, i + lineEnd + tagEnd - 2, text, Quote.BLOCK);
      }
    }
    throw tape.failure(
        SyntaxCode.UNCLOSED_STRING,
        0,
        "this heredoc is never closed",
        "end it with a line that holds only its tag, with no space before or after");
  }

  private static int tagEnd(ScanPosition tape) throws IOException {
    int i = 2;
    while (tape.at(i) >= 'A' && tape.at(i) <= 'Z') {
      i++;
    }
    return i;
  }

  private static boolean closesHeredoc(ScanPosition tape, int line, int tagLength)
      throws IOException {
    for (int i = 0; i < tagLength; i++) {
      if (tape.at(line + i) != tape.at(2 + i)) {
        return false;
      }
    }
    int after = tape.at(line + tagLength);
    return after == Window.END || after == ';' || after == ',' || ScanPosition.isLineEnd(after);
  }

  private static int lineEndLength(ScanPosition tape, int at) throws IOException {
    int c = tape.at(at);
    return c == '\r' && tape.at(at + 1) == '\n' ? 2 : ScanPosition.isLineEnd(c) ? 1 : 0;
  }
}
