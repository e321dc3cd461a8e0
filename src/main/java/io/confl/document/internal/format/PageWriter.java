package io.confl.document.internal.format;

import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;

/** The formatted text so far: its lines, their indentation, and the comments between items. */
final class PageWriter {
  private final StringBuilder out = new StringBuilder();
  private final String unit;
  private final String lineEnd;
  private int depth;

  /** Whether no line has been written since the start or the last opening bracket. */
  private boolean fresh = true;

  private boolean blankLineDue;

  PageWriter(String unit, String lineEnd) {
    this.unit = unit;
    this.lineEnd = lineEnd;
  }

  String margin() {
    return unit.repeat(depth);
  }

  void indent(int levels) {
    depth += levels;
  }

  void open() {
    depth++;
    fresh = true;
  }

  void close() {
    depth--;
  }

  void line(String text) {
    out.append(out.isEmpty() ? "" : lineEnd).append(blankLineDue && !fresh ? lineEnd : "");
    out.append(margin()).append(text);
    blankLineDue = false;
    fresh = false;
  }

  void append(String text) {
    out.append(text);
  }

  /** Writes the comments between two tokens, and notes a blank line before an item that follows. */
  void gap(Token left, Token right, boolean beforeItem) {
    boolean sameLine = !out.isEmpty();
    // Nothing may follow the tag that ends a heredoc.
    sameLine &= !left.text.startsWith("<<") || !left.holdsLineEnd();
    for (Token token = left.next(); token != right; token = token.next()) {
      if (token.is(Kind.NEWLINE)) {
        sameLine = false;
        blankLineDue |= endsBlankLine(token);
      } else if (token.isComment() && sameLine) {
        append(" " + token.text.stripTrailing());
      } else if (token.isComment()) {
        line(token.text.stripTrailing());
        sameLine = true;
      }
    }
    blankLineDue &= beforeItem;
  }

  static boolean holdsBlankLine(Token left, Token right) {
    Token token = left.next();
    while (token != right && !endsBlankLine(token)) {
      token = token.next();
    }
    return token != right;
  }

  private static boolean endsBlankLine(Token token) {
    return token.is(Kind.NEWLINE) && ItemLines.beforeSpaces(token).is(Kind.NEWLINE);
  }

  String finish() {
    if (!out.isEmpty() && out.charAt(0) == '\uFEFF') {
      // At the very start, a key's first character would pass for a byte order mark.
      out.insert(0, lineEnd);
    }
    return out.append(out.isEmpty() ? "" : lineEnd).toString();
  }
}
