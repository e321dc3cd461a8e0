package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Cuts text into words as nginx does. */
final class NginxWords {
  private NginxWords() {}

  /** Passes spaces, line ends and comments, and returns the byte after them. */
  static int skipGap(ScanPosition tape) throws IOException {
    while (true) {
      int c = tape.at(0);
      if (c == '#') {
        tape.passLineComment();
      } else if (isSpace(c)) {
        tape.skip(1);
      } else {
        return c;
      }
    }
  }

  static ScannedToken word(ScanPosition tape, Event role) throws IOException {
    int end = wordEnd(tape, 0);
    int first = tape.at(0);
    boolean decodes = tape.options().decodedEscapes();
    if (!isQuote(first)) {
      String word = tape.text(0, end);
      return tape.take(role, end, decodes ? NginxEscapes.decode(word) : word, Quote.BARE);
    }
    int after = tape.at(end);
    if (after == '}') {
      throw tape.failure(
          SyntaxCode.MISSING_SEMICOLON, end, "the directive has no ';'", "add one before the '}'");
    } else if (!endsWord(after) && after != ')' && after != '#') {
      throw tape.textAfterQuote(
          end, "put a space or ';' here, or write the quote inside a string as \\" + (char) first);
    }
    // Inside, the quote stands only right after the backslash that escapes it.
    String quote = Character.toString(first);
    String inside = tape.text(1, end - 1);
    String text = decodes ? NginxEscapes.decode(inside) : inside.replace("\\" + quote, quote);
    return tape.take(role, end, text, first == '"' ? Quote.DOUBLE : Quote.SINGLE);
  }

  /** Looks past the rest of a directive's words, and keeps none of them. */
  static boolean leadToBrace(ScanPosition tape) throws IOException {
    boolean inComment = false;
    for (int i = 0; ; ) {
      int c = tape.at(i);
      inComment = c == '#' || (inComment && c != Window.END && !ScanPosition.isLineEnd(c));
      if (inComment || isSpace(c)) {
        i++;
      } else if (endsWord(c) || c == '}') {
        return c == '{';
      } else {
        i = wordEnd(tape, i);
      }
    }
  }

  private static int wordEnd(ScanPosition tape, int start) throws IOException {
    int first = tape.at(start);
    if (isQuote(first)) {
      for (int i = start + 1; tape.at(i) != Window.END; i += tape.at(i) == '\\' ? 2 : 1) {
        if (tape.at(i) == first) {
          return i + 1;
        }
      }
      throw tape.failure(
          SyntaxCode.UNCLOSED_STRING,
          start,
          "this string is never closed",
          "add the closing " + (char) first);
    }
    int i = start;
    for (int c = first; !endsWord(c); c = tape.at(i)) {
      boolean pair = c == '\\' ? tape.at(i + 1) != Window.END : c == '$' && tape.at(i + 1) == '{';
      i += pair ? 2 : 1;
    }
    return i;
  }

  private static boolean isQuote(int c) {
    return c == '"' || c == '\'';
  }

  private static boolean endsWord(int c) {
    return isSpace(c) || c == ';' || c == '{' || c == Window.END;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || ScanPosition.isLineEnd(c);
  }
}
