package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/**
 * Scans the raw lines between a {@code (} that ends a line and a {@code )} that is alone on one.
 */
final class BlockString {
  private final Window in;
  private final Whitespace gaps;
  private int firstLine;
  private int closingLine;
  private int indentStart;
  private int indentWidth;

  BlockString(Window in, Whitespace gaps) {
    this.in = in;
    this.gaps = gaps;
  }

  boolean opensAt(int i) throws IOException {
    // The (#a) of a regular expression or a colour is text.
    return in.at(i) == '('
        && !gaps.isTightComment(i + 1)
        && gaps.peekOnLine(i + 1, Whitespace.VALUE) < 0
        && !gaps.crossedLine();
  }

  /** Returns the index after the closing parenthesis. */
  int scan(int start) throws IOException {
    int depth = in.indentOfLine(start);
    int tooDeep = -1;
    indentStart = -1;
    indentWidth = 0;
    int lineEnd = Chars.lineEnd(in, start);
    firstLine = Chars.afterLineEnd(in, lineEnd);
    while (in.at(lineEnd) != Window.END) {
      int line = Chars.afterLineEnd(in, lineEnd);
      int text = Chars.skipSpaces(in, line);
      lineEnd = Chars.lineEnd(in, text);
      if (in.at(text) == ')' && isAlone(text + 1, lineEnd)) {
        if (Utf8.charCount(in.bytes(), line, text) <= depth) {
          closingLine = line;
          return text + 1;
        }
        tooDeep = text;
      }
      if (text < lineEnd) {
        shareIndent(line, text);
      }
    }
    throw neverClosed(start, tooDeep);
  }

  private boolean isAlone(int from, int lineEnd) throws IOException {
    int i = Chars.skipSpaces(in, from);
    i = Chars.isTerminator(in.at(i)) ? Chars.skipSpaces(in, i + 1) : i;
    if (gaps.opensBlockComment(i, 0)) {
      String comment = in.text(i, lineEnd).stripTrailing();
      return comment.endsWith("*/") || !comment.contains("*/");
    }
    return i == lineEnd || gaps.opensLineComment(i);
  }

  private void shareIndent(int line, int text) {
    if (indentStart < 0) {
      indentStart = line;
      indentWidth = text - line;
    } else {
      indentWidth = sharedWidth(line, text);
    }
  }

  private int sharedWidth(int line, int end) {
    byte[] bytes = in.bytes();
    int width = 0;
    while (width < indentWidth
        && line + width < end
        && bytes[line + width] == bytes[indentStart + width]) {
      width++;
    }
    return width;
  }

  /** The value of the string last scanned. */
  String text() {
    byte[] bytes = in.bytes();
    char[] chars = new char[closingLine - firstLine];
    int n = 0;
    for (int line = firstLine; line < closingLine; ) {
      int end = Chars.readyLineEnd(in, line);
      int cut = sharedWidth(line, end);
      // Only a blank line can lack the common indent.
      n = cut < indentWidth ? n : Utf8.decode(bytes, line + cut, end, chars, n);
      chars[n++] = '\n';
      line = end + (bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
    }
    return new String(chars, 0, Math.max(n - 1, 0));
  }

  private ConflException neverClosed(int start, int tooDeep) {
    return in.failure(
        SyntaxCode.UNCLOSED_STRING,
        start,
        "the block string that starts here is never closed",
        tooDeep < 0
            ? "end it with a ) alone on a line"
            : "the ) on line "
                + in.location(tooDeep).line()
                + " is indented deeper than its key; move it left");
  }
}
