package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Reads a UCL value that is no block or array. */
final class UclScalars {
  private UclScalars() {}

  /**
   * Consumes the scalar here.
   *
   * @param inOptions whether the {@code )} of a macro's options ends a bare value
   */
  static ScannedToken take(ScanPosition tape, boolean inOptions) throws IOException {
    return switch (tape.at(0)) {
      case '"' -> UclStrings.doubleQuoted(tape, Event.STRING);
      case '\'' -> UclStrings.singleQuoted(tape);
      default -> UclStrings.opensHeredoc(tape) ? UclStrings.heredoc(tape) : bare(tape, inOptions);
    };
  }

  private static ScannedToken bare(ScanPosition tape, boolean inOptions) throws IOException {
    int end = bareEnd(tape, inOptions);
    if (end == 0) {
      throw tape.failure(
          SyntaxCode.MISSING_VALUE,
          0,
          "a value is expected here",
          "write one; the empty string is \"\"");
    } else if (tape.at(end - 1) == '{' && (end == 1 || tape.at(end - 2) != '\\')) {
      throw tape.failure(
          SyntaxCode.AMBIGUOUS_VALUE,
          end - 1,
          "a bare value ends in '{'",
          "for a block, put its labels in double quotes with no = or : before them;"
              + " for text, quote the value");
    }
    String text = tape.text(0, end);
    Event type = UclLiterals.typeOf(text);
    if (type == Event.INTEGER || type == Event.FLOAT) {
      text = UclLiterals.toJson(text, tape.limits(), tape.location());
    } else if (text.indexOf('\\') >= 0) {
      text = UclStrings.unescape(tape, 0, end);
    }
    return tape.take(type, end, text, Quote.BARE);
  }

  /** The end of the bare text here, less trailing spaces. Brackets that it opens stay in it. */
  static int bareEnd(ScanPosition tape, boolean inOptions) throws IOException {
    int[] open = new int[3];
    int end = 0;
    for (int i = 0; ; i++) {
      int c = tape.at(i);
      int opener = "{[(".indexOf(c);
      int closer = "}])".indexOf(c);
      if (c == '\\' && tape.at(i + 1) != Window.END) {
        i += tape.at(i + 1) == '\r' && tape.at(i + 2) == '\n' ? 2 : 1;
      } else if (opener >= 0) {
        open[opener]++;
      } else if (closer >= 0 && open[closer] > 0) {
        open[closer]--;
      } else if (UclGaps.endsValue(tape, i) || (c == ')' && inOptions)) {
        return end;
      }
      end = UclGaps.isSpace(c) ? end : i + 1;
    }
  }
}
