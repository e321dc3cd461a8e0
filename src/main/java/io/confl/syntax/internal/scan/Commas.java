package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Decides whether a comma or a semicolon in a member's bare value means what it seems to. */
final class Commas {
  private final Window in;
  private final Whitespace gaps;
  private final Keys keys;
  private final MemberShape shape;

  Commas(Window in, Whitespace gaps, Keys keys, MemberShape shape) {
    this.in = in;
    this.gaps = gaps;
    this.keys = keys;
    this.shape = shape;
  }

  /** Whether nothing but a comment or the block's end follows the comma on its line. */
  boolean isLast(int comma) throws IOException {
    int next = Chars.skipSpaces(in, comma + 1);
    int c = in.at(next);
    // The comma in "#f00,#0f0" is followed by text.
    boolean comment =
        gaps.opensComment(next, Whitespace.ELEMENT)
            && (next > comma + 1 || !gaps.isTightComment(next));
    return Chars.endsLine(c) || c == '}' || comment;
  }

  /** Whether the value is a number, boolean, null or date, and a name follows the comma. */
  boolean followsLiteral(int start, int end, int comma) throws IOException {
    int next = Chars.skipSpaces(in, comma + 1);
    int c = in.at(next);
    boolean name = Chars.isLetter(c) || Chars.isQuote(c) || c == '_' || c == '$' || c == '@';
    return (name || gaps.opensComment(next, 0))
        && (Literals.typeOf(in.bytes(), start, end) != Event.STRING
            || Literals.isDate(in.bytes(), start, end));
  }

  /** Whether a name follows the comma with a bracket or with this member's own separator. */
  boolean startsMember(int comma, boolean holdsSeparator, boolean holdsBrackets)
      throws IOException {
    int name = Chars.skipSpaces(in, comma + 1);
    int nameEnd = keys.anyEnd(name);
    if (nameEnd == name) {
      return false;
    }
    int next = Chars.skipSpaces(in, nameEnd);
    int c = in.at(next);
    if (c != '{' && c != '[') {
      return !holdsSeparator && shape.repeatsAt(in, next, next > nameEnd);
    }
    boolean tight = name == comma + 1 && next == nameEnd;
    if (c == '{' ? holdsOneWord(next) : tight && shape.isSpaced()) {
      // "Sorry, user {0}" can be no member, and "id,tags[0]" is not spaced like this one.
      return false;
    }
    // "a[0], b[1]" and "x, ${HOME}" are text.
    int last = in.at(nameEnd - 1);
    return next > nameEnd || (!holdsBrackets && (Chars.isNamePart(last) || Chars.isQuote(last)));
  }

  private boolean holdsOneWord(int brace) throws IOException {
    int end = Chars.skip(in, brace + 1, Chars.KEY);
    return end > brace + 1 && in.at(end) == '}';
  }

  /** Refuses the {@code ;MODE=x} of connection strings, and the like in lists of paths and URLs. */
  void checkSemicolon(int start, int semicolon) throws IOException {
    int name = Chars.skipSpaces(in, semicolon + 1);
    if (!Chars.isNamePart(in.at(name))) {
      return;
    }
    boolean holdsEquals = holds(start, semicolon, '=');
    int i = Chars.skip(in, name, Chars.KEY);
    while (holdsEquals && in.at(i) == ' ' && Chars.isLetter(in.at(i + 1))) {
      i = Math.max(i + 2, Chars.skip(in, i + 1, Chars.KEY));
    }
    if (name > semicolon + 1) {
      if (in.at(i) == '='
          && shape.isSpaced()
          && !Chars.isSpaceOrLineEnd(in, i + 1)
          && (holdsEquals || spells(name, "charset="))) {
        throw wouldEnd(semicolon, "start the next member on a new line");
      }
    } else if (in.at(i) == '='
        ? shape.isSpaced() || holdsEquals || spells(start, "jdbc:")
        : in.at(i) == ':' && continuesList(start, semicolon, i)) {
      throw wouldEnd(semicolon, "put a space after the ; to start a new member");
    } else {
      refuseLoneWord(semicolon);
    }
  }

  /** Whether the colon is that of a drive, or of another address like the value so far. */
  private boolean continuesList(int start, int semicolon, int colon) throws IOException {
    boolean drive = colon == semicolon + 2 && in.at(colon + 1) == '\\';
    return drive
        || (holds(start, semicolon, ':')
            && !Chars.isSpaceOrLineEnd(in, colon + 1)
            && !shape.repeatsAt(in, colon, false));
  }

  /**
   * Refuses the {@code ;b} of {@code a;b} here. As a key with no value it would fail too, but be
   * named in the message, and it may be half of a password.
   */
  void refuseLoneWord(int terminator) throws IOException {
    int end = keys.end(terminator + 1);
    if (end == terminator + 1 || gaps.opensComment(terminator + 1, 0)) {
      return;
    }
    int next = Chars.skipSpaces(in, end);
    boolean endsLine = gaps.peekOnLine(end, Whitespace.VALUE) < 0;
    int c = in.at(endsLine ? gaps.skip(end, Whitespace.VALUE | Whitespace.PEEK) : next);
    if (endsLine ? c != '{' && c != '[' : Chars.isTerminator(c) || Chars.isCloser(c)) {
      throw wouldEnd(terminator, "give the key after it a value");
    }
  }

  private ConflException wouldEnd(int terminator, String otherHint) throws IOException {
    return in.failure(
        SyntaxCode.AMBIGUOUS_VALUE,
        terminator,
        "this " + (in.at(terminator) == ';' ? ";" : "comma") + " would end the value here",
        "quote the value, or " + otherHint);
  }

  private boolean holds(int from, int to, int c) throws IOException {
    int i = from;
    while (i < to && in.at(i) != c) {
      i++;
    }
    return i < to;
  }

  private boolean spells(int from, String text) throws IOException {
    int n = 0;
    while (n < text.length() && in.at(from + n) == text.charAt(n)) {
      n++;
    }
    return n == text.length();
  }
}
