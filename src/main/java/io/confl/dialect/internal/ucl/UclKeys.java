package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import java.io.IOException;

/** UCL's keys, and the labels between a key and its block. */
final class UclKeys {
  private UclKeys() {}

  static ScannedToken take(ScanPosition tape, Event role) throws IOException {
    tape.refuseByteOrderMark();
    int first = tape.at(0);
    if (first == '"') {
      return UclStrings.doubleQuoted(tape, role);
    } else if (!isStart(first)) {
      throw tape.failure(SyntaxCode.MISSING_KEY, 0, "a key is expected here", hintFor(first));
    }
    int end = bareEnd(tape, 0);
    int after = tape.at(end);
    if (!UclGaps.isSpace(after)
        && !isSeparator(after)
        && !isOpener(after)
        && !UclGaps.endsValue(tape, end)) {
      throw tape.failure(
          SyntaxCode.BAD_KEY,
          end,
          "a bare key holds only letters, digits and _ - . /",
          "put the key in double quotes");
    } else if (first == '/' && tape.at(1) == '/') {
      throw tape.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          0,
          "// starts no comment in UCL",
          "write # for a comment, or put the key in quotes");
    }
    return tape.take(role, end, tape.text(0, end), Quote.BARE);
  }

  private static String hintFor(int first) {
    return switch (first) {
      case '{', '[' -> "put one before the bracket; a label and its bracket share a line";
      case ',', ';' -> "remove the '" + (char) first + "'";
      default -> "start it with a letter, a digit, _ or /, or put it in double quotes";
    };
  }

  /** After a key with no separator: how many further keys lead to a bracket on this line. */
  static int countLabels(ScanPosition tape) throws IOException {
    int count = 0;
    int end = 0;
    int i = 0;
    while (tape.at(i) == '"' || (isStart(tape.at(i)) && !UclGaps.opensBlockComment(tape, i))) {
      end = tape.at(i) == '"' ? UclStrings.findDoubleQuotedEnd(tape, i) : bareEnd(tape, i);
      if (end < 0) {
        return 0;
      }
      i = UclGaps.spacesEnd(tape, end);
      count++;
    }
    if (count == 0 || (i == end && tape.at(i) == '[' && tape.at(i - 1) != '"')) {
      // `key name[0]` has a bare value.
      return 0;
    } else if (isSeparator(tape.at(i))) {
      i = UclGaps.spacesEnd(tape, i + 1);
    }
    if (UclGaps.opensBlockComment(tape, i)) {
      i = UclGaps.spacesEnd(tape, UclGaps.blockCommentEnd(tape, i));
    }
    return isOpener(tape.at(i)) ? count : 0;
  }

  /** Whether a key with its own separator or block starts here, rather than a value. */
  static boolean startsMember(ScanPosition tape) throws IOException {
    int first = tape.at(0);
    if (first != '"' && !isStart(first)) {
      return false;
    }
    int end = first == '"' ? UclStrings.doubleQuotedEnd(tape, 0) : bareEnd(tape, 0);
    int next = UclGaps.spacesEnd(tape, end);
    int c = tape.at(next);
    // The colon of a URL or an address has text right after it.
    return c == '=' || c == '{' || (c == ':' && (first == '"' || tape.at(next + 1) <= ' '));
  }

  static int bareEnd(ScanPosition tape, int from) throws IOException {
    int i = from;
    while (isPart(tape.at(i)) && !UclGaps.opensBlockComment(tape, i)) {
      i++;
    }
    return i;
  }

  static boolean isSeparator(int c) {
    return c == '=' || c == ':';
  }

  static boolean isOpener(int c) {
    return c == '{' || c == '[';
  }

  static boolean isPart(int c) {
    return isStart(c) || c == '-' || c == '.';
  }

  private static boolean isStart(int c) {
    return c >= 0x80 || c == '_' || c == '/' || (c > 0 && Character.isLetterOrDigit(c));
  }
}
