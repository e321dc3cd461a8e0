package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Decides whether a comma or a semicolon in a member's bare value means what it seems to. */
final class Commas {
  private final Window in;
  private final Gaps gaps;
  private final Keys keys;
  private final MemberShape shape;

  Commas(Window in, Gaps gaps, Keys keys, MemberShape shape) {
    this.in = in;
    this.gaps = gaps;
    this.keys = keys;
    this.shape = shape;
  }

  /** Whether nothing but a comment or the block's end follows the comma on its line. */
  boolean isLast(int comma) throws IOException {
    int next = Chars.skipBlanks(in, comma + 1);
    int c = in.at(next);
    // The comma in "#f00,#0f0" is followed by text.
    boolean comment =
        gaps.opensComment(next, Gaps.ELEMENT) && (next > comma + 1 || !gaps.isTightComment(next));
    return Chars.endsLine(c) || c == '}' || comment;
  }

  /** Whether the value is a number, boolean, null or date, and a name follows the comma. */
  boolean followsLiteral(int start, int end, int comma) throws IOException {
    int next = Chars.skipBlanks(in, comma + 1);
    int c = in.at(next);
    boolean name = Chars.isLetter(c) || Chars.isQuote(c) || c == '_' || c == '$' || c == '@';
    return (name || gaps.opensComment(next, 0))
        && (Literals.typeOf(in.bytes(), start, end) != Event.STRING
            || Literals.isDate(in.bytes(), start, end));
  }

  /** Whether a name follows the comma with a bracket or with this member's own separator. */
  boolean startsMember(int comma, boolean holdsSeparator, boolean holdsBrackets)
      throws IOException {
    int name = Chars.skipBlanks(in, comma + 1);
    int nameEnd = keys.anyEnd(name);
    if (nameEnd == name) {
      return false;
    }
    int next = Chars.skipBlanks(in, nameEnd);
    int c = in.at(next);
    if (c != '{' && c != '[') {
      return !holdsSeparator && shape.repeatsAt(in, next, next > nameEnd);
    }
    // "a[0], b[1]" and "x, ${HOME}" are text.
    int last = in.at(nameEnd - 1);
    return next > nameEnd || (!holdsBrackets && (Chars.isNamePart(last) || Chars.isQuote(last)));
  }

  /** Refuses the {@code ;MODE=x} and {@code ;User Id=x} of connection strings. */
  void checkSemicolon(int semicolon, boolean holdsEquals) throws IOException {
    if (!shape.isSpaced() || !Chars.isNamePart(in.at(semicolon + 1))) {
      return;
    }
    int i = Chars.skip(in, semicolon + 1, Chars.KEY);
    while (holdsEquals && in.at(i) == ' ' && Chars.isLetter(in.at(i + 1))) {
      i = Math.max(i + 2, Chars.skip(in, i + 1, Chars.KEY));
    }
    if (in.at(i) == '=') {
      throw in.failure(
          semicolon,
          "this ; would end the value here",
          "quote the value, or put a blank after the ; to start a new member");
    }
  }
}
