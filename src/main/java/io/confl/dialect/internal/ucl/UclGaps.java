package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** What stands between UCL's tokens: spaces, line ends and comments. */
final class UclGaps {
  private UclGaps() {}

  /** Passes a gap, and returns whether it had a line end. */
  static boolean skip(ScanPosition tape) throws IOException {
    boolean lineEnded = false;
    while (true) {
      int c = tape.at(0);
      if (c == '#') {
        tape.passLineComment();
      } else if (isSpace(c) || ScanPosition.isLineEnd(c)) {
        lineEnded |= ScanPosition.isLineEnd(c);
        tape.skip(1);
      } else if (opensBlockComment(tape, 0)) {
        tape.pass(Trivia.BLOCK_COMMENT, blockCommentEnd(tape, 0));
      } else {
        return lineEnded;
      }
    }
  }

  /** Passes a gap and any {@code ,} and {@code ;} in it. */
  static void skipTerminators(ScanPosition tape) throws IOException {
    for (skip(tape); tape.at(0) == ',' || tape.at(0) == ';'; skip(tape)) {
      tape.pass(Trivia.TERMINATOR, 1);
    }
  }

  static int spacesEnd(ScanPosition tape, int from) throws IOException {
    int i = from;
    while (isSpace(tape.at(i))) {
      i++;
    }
    return i;
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
  }

  /** Whether a value cannot go on here. */
  static boolean endsValue(ScanPosition tape, int at) throws IOException {
    return switch (tape.at(at)) {
      case Window.END, '\n', '\r', ',', ';', '#', '}', ']' -> true;
      default -> opensBlockComment(tape, at);
    };
  }

  static boolean opensBlockComment(ScanPosition tape, int at) throws IOException {
    return tape.at(at) == '/' && tape.at(at + 1) == '*';
  }

  static int blockCommentEnd(ScanPosition tape, int start) throws IOException {
    int depth = 0;
    int i = start;
    do {
      if (tape.at(i) == Window.END) {
        throw tape.failure(
            SyntaxCode.UNCLOSED_COMMENT,
            start,
            "this comment is never closed",
            "add the closing */; comments nest, and a value that holds /* needs quotes");
      } else if (opensBlockComment(tape, i)) {
        if (++depth > tape.limits().depth()) {
          throw tape.limits().tooDeep(tape.location());
        }
        i += 2;
      } else if (tape.at(i) == '*' && tape.at(i + 1) == '/') {
        depth--;
        i += 2;
      } else {
        i = isQuote(tape, i) ? quotedEnd(tape, i) : i + 1;
      }
    } while (depth > 0);
    return i;
  }

  /** A string in a comment hides comment marks, so that any member can be commented out. */
  private static int quotedEnd(ScanPosition tape, int start) throws IOException {
    for (int i = start + 1; tape.at(i) != Window.END && !ScanPosition.isLineEnd(tape.at(i)); i++) {
      if (isQuote(tape, i)) {
        return i + 1;
      }
    }
    return start + 1;
  }

  private static boolean isQuote(ScanPosition tape, int at) throws IOException {
    return tape.at(at) == '"' && tape.at(at - 1) != '\\';
  }
}
