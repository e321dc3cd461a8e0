package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Refuses a bare value whose end is clear, but which may well not have been meant as text. */
final class AmbiguousValues {
  private final Window in;
  private final MemberShape shape;

  /** Whether a word has started like a block comment, but was text for want of a space. */
  private boolean sawTightOpener;

  AmbiguousValues(Window in, MemberShape shape) {
    this.in = in;
    this.shape = shape;
  }

  void forget() {
    sawTightOpener = false;
  }

  /** Refuses the {@code :80} of {@code [[::1]:80]}, which would be an element of its own. */
  void checkStart(int start, boolean inArray) throws IOException {
    if (inArray && ":+*?".indexOf(in.at(start)) >= 0 && in.at(start - 1) == ']') {
      throw in.failure(
          SyntaxCode.AMBIGUOUS_VALUE,
          start,
          "this text could go on from the ] or be another element",
          "quote the whole element, or put a comma after the ]");
    }
    checkWord(start, inArray);
  }

  /** Refuses a block comment that lacks its space, as what it hides would be switched on. */
  void checkWord(int word, boolean inArray) throws IOException {
    int c = in.at(word);
    if (c == '/' && in.at(word + 1) == '*') {
      sawTightOpener = true;
      if (inArray && Chars.isQuote(in.at(word + 2))) {
        throw tightOpener(word);
      }
    } else if (c == '*' && sawTightOpener && in.at(word + 1) == '/' && endsWord(word + 2)) {
      throw in.failure(
          SyntaxCode.AMBIGUOUS_COMMENT,
          word,
          "this */ closes no comment, as the /* before it has no space after it and is text",
          "put a space after that /* for a comment, or quote the value");
    }
  }

  private boolean endsWord(int i) throws IOException {
    int c = in.at(i);
    return Chars.isSpaceOrLineEnd(in, i) || Chars.isTerminator(c) || Chars.isCloser(c);
  }

  /** After a number, a comment that lacks its space would silently turn the number into text. */
  void checkCommentAfterLiteral(int slash) throws IOException {
    if (in.at(slash + 1) != '*') {
      return;
    }
    int i = slash + 2;
    while (!Chars.endsLine(in.at(i))
        && !Chars.isTerminator(in.at(i))
        && !(in.at(i) == '*' && in.at(i + 1) == '/')) {
      i++;
    }
    if (in.at(i) == '*' || (i == slash + 2 && Chars.endsLine(in.at(i)))) {
      throw tightOpener(slash);
    }
  }

  private ConflException tightOpener(int slash) {
    return in.failure(
        SyntaxCode.AMBIGUOUS_COMMENT,
        slash,
        "this /* could start a comment or go on with the value",
        "put a space after it for a comment, or quote the value");
  }

  /** Refuses an element of several words that are all literals, such as {@code 1 2 3}. */
  void checkElementWords(int start, int end) throws IOException {
    for (int i = start; i < end; ) {
      int wordEnd = Math.min(end, Chars.skip(in, i, Chars.WORD));
      if (Literals.typeOf(in.bytes(), i, wordEnd) == Event.STRING) {
        return;
      }
      i = Chars.skipSpaces(in, wordEnd);
    }
    throw in.failure(
        SyntaxCode.AMBIGUOUS_VALUE,
        start,
        "these could be one element or several",
        "separate the elements with commas, or quote the value");
  }

  /** Checks a member's value of several words. */
  void checkMemberWords(int start, int lastWord, int end) throws IOException {
    int first = in.at(start);
    boolean separated = shape.separator != MemberShape.NO_SEPARATOR;
    if (!separated && (first == '+' || first == '?') && isSpacedEquals(start + 1)) {
      throw in.failure(
          SyntaxCode.BAD_SEPARATOR,
          start,
          (char) first + "= is no separator",
          "write = alone, or quote the value");
    } else if (separated
        ? shape.separator == ':' && !shape.isSpaced()
        : Chars.isLetter(first) || first == '.') {
      refuseRestOfKey(start);
    }
    if (lastWord == end - 1
        && in.at(lastWord) == '\\'
        && Chars.endsLine(in.at(Chars.skipSpaces(in, end)))
        && ForeignSyntax.nextLineIsDeeper(in, start, end)) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          lastWord,
          "a \\ joins no lines",
          "write the value on one line or as a block string in ( ), or quote it");
    }
  }

  /** {@code max size = 1} and {@code host:80 = x} would give the keys max and host. */
  private void refuseRestOfKey(int start) throws IOException {
    int wordEnd = Chars.skip(in, start, Chars.KEY);
    int next = Chars.skipSpaces(in, wordEnd);
    if (next > wordEnd && isSpacedEquals(next)) {
      throw in.failure(
          SyntaxCode.BAD_KEY,
          next,
          "the word before this = could belong to the key or to the value",
          "quote the whole key, or put = before the value and quote that");
    }
  }

  private boolean isSpacedEquals(int i) throws IOException {
    return in.at(i) == '=' && Chars.spaceWidth(in, i + 1) > 0;
  }
}
