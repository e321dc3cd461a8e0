package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Finds the end of a value that has no quotes, and refuses one that has two plausible meanings. */
final class BareValue {
  /** Where the value stands. */
  enum Place {
    ARRAY,
    BLOCK,
    /** In a block that opened on this line. */
    INLINE_BLOCK
  }

  private static final int STOP = -1;

  private final Window in;
  private final Whitespace gaps;
  private final MemberShape shape;
  private final Commas commas;
  private final AmbiguousValues ambiguous;

  private Place place = Place.BLOCK;
  private int start;

  /** Just past the last byte that is not a space. */
  private int end;

  private int word;
  private int previousWord;
  private int braces;
  private int brackets;
  private int outerBrace;
  private int referenceEnd;
  private boolean holdsComma;
  private boolean holdsSeparator;
  private boolean holdsBrackets;
  private boolean holdsCommentMark;
  private boolean base;

  BareValue(Window in, Whitespace gaps, Keys keys, MemberShape shape) {
    this.in = in;
    this.gaps = gaps;
    this.shape = shape;
    commas = new Commas(in, gaps, keys, shape);
    ambiguous = new AmbiguousValues(in, shape);
  }

  /** Whether the value last scanned is the reference of <code>${base} { }</code>. */
  boolean isBase() {
    return base;
  }

  void forget() {
    ambiguous.forget();
  }

  /** Returns the index after the value. */
  int scan(int from, Place where) throws IOException {
    Chars.refuseTypographicQuote(in, from);
    ambiguous.checkStart(from, where == Place.ARRAY);
    place = where;
    start = end = word = previousWord = from;
    braces = brackets = 0;
    referenceEnd = -1;
    holdsComma = holdsSeparator = holdsBrackets = holdsCommentMark = base = false;
    for (int i = from; i != STOP; ) {
      int special = Chars.skip(in, i, Chars.TEXT);
      end = special > i ? special : end;
      i = step(special);
    }
    refuseOpenBrace();
    if (word > start && place == Place.ARRAY) {
      ambiguous.checkElementWords(start, end);
    } else if (word > start) {
      ambiguous.checkMemberWords(start, word, end);
    }
    return end;
  }

  /** Handles one byte that may mean something, and returns where to go on. */
  private int step(int i) throws IOException {
    int c = in.at(i);
    return switch (c) {
      case '\n', '\r', Window.END -> STOP;
      case ' ', '\t', Chars.NO_BREAK_LEAD -> Chars.spaceWidth(in, i) > 0 ? spaces(i) : take(i);
      case ';' -> semicolon(i);
      case ',' -> comma(i);
      case '=', ':' -> separator(i, c);
      case '#', '/' -> commentMark(i);
      case '{', '[', '}', ']' -> bracket(i, c);
      default -> throw Chars.invisible(in, i);
    };
  }

  private int semicolon(int i) throws IOException {
    if (inReference() && closesAfterWord(i)) {
      throw in.failure(
          SyntaxCode.AMBIGUOUS_VALUE,
          i,
          "this ; would end the value inside its ${ }",
          "quote the value");
    } else if (place != Place.ARRAY) {
      commas.checkSemicolon(start, i);
    }
    return STOP;
  }

  /** Whether the next brace on the line is a closing one that ends a word. */
  private boolean closesAfterWord(int from) throws IOException {
    int i = from + 1;
    while (!Chars.endsLine(in.at(i)) && in.at(i) != '{' && in.at(i) != '}') {
      i++;
    }
    return in.at(i) == '}' && in.at(i - 1) > ' ' && i > from + 1;
  }

  private int take(int i) {
    end = i + 1;
    return end;
  }

  private int spaces(int from) throws IOException {
    int next = Chars.skipSpaces(in, from);
    if (gaps.opensComment(next, gapFlags())) {
      refuseTextAfterComment(next);
      return STOP;
    }
    int c = in.at(next);
    if (Chars.endsLine(c) || Chars.isTerminator(c)) {
      return next;
    }
    if (c == '/' && word == start && typeUpTo(end) != Event.STRING) {
      ambiguous.checkCommentAfterLiteral(next);
    }
    ambiguous.checkWord(next, place == Place.ARRAY);
    previousWord = word;
    word = next;
    int quotedEnd = Chars.isQuote(c) ? QuotedString.endOnLine(in, next) : -1;
    return quotedEnd < 0 || Chars.isLetter(in.at(quotedEnd)) ? next : take(quotedEnd - 1);
  }

  private int gapFlags() {
    return place == Place.ARRAY ? Whitespace.ELEMENT : Whitespace.VALUE;
  }

  private int comma(int i) throws IOException {
    if (braces > 0 || brackets > 0) {
      return take(i);
    } else if (place == Place.ARRAY
        || commas.isLast(i)
        || (place == Place.INLINE_BLOCK && Chars.spaceWidth(in, i + 1) > 0)
        || commas.startsMember(i, holdsSeparator, holdsBrackets)) {
      return STOP;
    } else if (!holdsComma && commas.followsLiteral(start, end, i)) {
      commas.refuseLoneWord(i);
      return STOP;
    }
    holdsComma = true;
    return take(i);
  }

  private int separator(int i, int c) throws IOException {
    if (place != Place.ARRAY && c == shape.separator && !inReference() && !inMergeAsText()) {
      holdsSeparator = true;
      int name = i == word ? previousWord : word;
      boolean laterWord = name > start || (holdsComma && shape.isSpaced());
      boolean clockTime = c == ':' && Chars.isDigit(in.at(name)) && Chars.isDigit(in.at(i + 1));
      if (laterWord && !clockTime && shape.repeatsAt(in, i, i > end)) {
        throw braces > 0 && outerBrace > start && in.at(outerBrace - 1) <= ' '
            ? openBrace()
            : in.failure(
                SyntaxCode.AMBIGUOUS_VALUE,
                name,
                "this looks like a second member on the line",
                StructureChecks.markBefore(in, name) == ','
                    ? "the comma is text, as the value holds a "
                        + (char) c
                        + "; use ; or a new line between the members, or quote the value"
                    : "separate the members with , or ; or quote the value");
      }
    }
    return take(i);
  }

  /** Without a resolver, a merge that closes on its line is text like any other reference. */
  private boolean inMergeAsText() {
    return braces > 0 && referenceEnd >= 0 && !in.options().references();
  }

  private boolean inReference() {
    return braces > 0 && outerBrace > start && in.bytes()[outerBrace - 1] == '$';
  }

  private int bracket(int i, int c) {
    if (c == '{') {
      if (end == referenceEnd && in.options().references()) {
        base = true;
        return STOP;
      }
      outerBrace = braces++ == 0 ? i : outerBrace;
    } else if (c == '[') {
      brackets++;
    } else if ((c == '}' ? braces : brackets) == 0) {
      // The space before a closer that is not the value's own starts no word.
      word = word == i ? previousWord : word;
      return STOP;
    } else if (c == ']') {
      brackets--;
    } else {
      referenceEnd = braces == 1 && outerBrace == start + 1 && inReference() ? i + 1 : referenceEnd;
      braces--;
    }
    holdsBrackets = true;
    return take(i);
  }

  /** No number or date holds such a mark, so only the first can end one. */
  private int commentMark(int i) throws IOException {
    boolean first = !holdsCommentMark;
    holdsCommentMark = true;
    return first && i == end && word == start && endsAtComment(i) ? STOP : take(i);
  }

  /** A comment needs no space before it after a number or a date. */
  private boolean endsAtComment(int i) throws IOException {
    if (!gaps.opensComment(i, gapFlags())
        || !(Literals.isNumber(typeUpTo(i)) || Literals.isDate(in.bytes(), start, i))) {
      return false;
    } else if (gaps.isTightComment(i)) {
      throw in.failure(
          SyntaxCode.AMBIGUOUS_COMMENT,
          i,
          "this could start a comment or go on with the value",
          "quote the value, or put a space before the comment");
    }
    refuseTextAfterComment(i);
    return true;
  }

  private Event typeUpTo(int to) {
    return Literals.typeOf(in.bytes(), start, to);
  }

  private void refuseTextAfterComment(int comment) throws IOException {
    int next = gaps.peekOnLine(comment, gapFlags());
    if (next >= 0 && !Chars.isTerminator(in.at(next)) && !Chars.isCloser(in.at(next))) {
      throw in.failure(
          SyntaxCode.AMBIGUOUS_COMMENT,
          next,
          "there is text after the comment that ends the value",
          "put a , or ; before it, or quote the whole value");
    }
  }

  private void refuseOpenBrace() throws IOException {
    if (braces > 0
        && (in.at(end - 1) == '{'
            || Chars.isSpaceOrLineEnd(in, outerBrace + 1)
            || in.at(outerBrace - 1) <= ' ')) {
      throw openBrace();
    }
  }

  private ConflException openBrace() {
    String hint;
    if (referenceEnd >= 0) {
      hint =
          in.options().references()
              ? "only one reference can stand before the {; write ${a + b} { }, or quote the value"
              : "merging into a reference needs builder().resolver(...); quote the value if it is text";
    } else if (place == Place.ARRAY) {
      hint = "put a , before the { to start a block, or quote the value";
    } else if (shape.separator == MemberShape.NO_SEPARATOR) {
      hint = "quote a label that holds = : [ or a comma, or quote the whole value";
    } else {
      hint =
          "drop the "
              + (char) shape.separator
              + " to make the words before the { labels, or quote the value";
    }
    boolean needsResolver = referenceEnd >= 0 && !in.options().references();
    return in.failure(
        needsResolver ? SyntaxCode.NEEDS_RESOLVER : SyntaxCode.AMBIGUOUS_VALUE,
        outerBrace,
        "a { opens inside a value",
        hint);
  }
}
