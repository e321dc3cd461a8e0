package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.scan.Tape;
import io.confl.dialect.internal.scan.Token;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Cuts text into words as nginx does. */
final class NginxWords {
  private NginxWords() {}

  /** Passes blanks, line ends and comments, and returns the byte after them. */
  static int skipGap(Tape tape) throws IOException {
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

  static Token word(Tape tape, Event role) throws IOException {
    int first = tape.at(0);
    return first == '"' || first == '\'' ? quoted(tape, role, first) : bare(tape, role);
  }

  private static Token bare(Tape tape, Event role) throws IOException {
    int i = 0;
    for (int c = tape.at(0); !endsWord(c); c = tape.at(i)) {
      boolean pair = c == '\\' ? tape.at(i + 1) != Window.END : c == '$' && tape.at(i + 1) == '{';
      i += pair ? 2 : 1;
    }
    return tape.take(role, i, tape.text(0, i), Quote.BARE);
  }

  private static Token quoted(Tape tape, Event role, int quote) throws IOException {
    StringBuilder text = new StringBuilder();
    int copied = 1;
    int i = 1;
    for (int c = tape.at(i); c != quote; c = tape.at(++i)) {
      if (c == Window.END) {
        throw tape.failure(0, "this string is never closed", "add the closing " + (char) quote);
      } else if (c == '\\' && tape.at(++i) == quote) {
        text.append(tape.text(copied, i - 1));
        copied = i;
      }
    }
    int after = tape.at(i + 1);
    if (!endsWord(after) && after != ')') {
      throw tape.failure(
          i + 1,
          after == '}' ? "the directive has no ';'" : "text follows the closing quote",
          after == '}'
              ? "add one before the '}'"
              : "put a blank or ';' here, or write the quote inside a string as \\" + (char) quote);
    }
    text.append(tape.text(copied, i));
    return tape.take(role, i + 1, text.toString(), quote == '"' ? Quote.DOUBLE : Quote.SINGLE);
  }

  private static boolean endsWord(int c) {
    return isSpace(c) || c == ';' || c == '{' || c == Window.END;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || Tape.isLineEnd(c);
  }
}
