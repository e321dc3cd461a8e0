package io.confl.dialect.internal.cfg;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.parse.Characters;
import io.confl.resolve.internal.parse.EscapeRules;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Lexer;
import io.confl.resolve.internal.value.Budget;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.math.BigInteger;

/** The tokens of CFG. */
final class CfgLexer extends Lexer {
  private static final Punctuation PUNCTUATION =
      new Punctuation(
          "#",
          true,
          ": , { } [ ] ( ) ${ . @ == = != ! <> <= << < >= >> > + - ** * // / % && & || | ^ ~");

  CfgLexer(Characters in, int start, Budget budget) {
    super(in, start, PUNCTUATION, budget);
  }

  /** A backslash joins the next line to this one. */
  @Override
  protected int spaceWidth(int index, int c) throws IOException {
    if (c == '\\' && isLineEnd(in.at(index + 1))) {
      return startsWith(index + 1, "\r\n") ? 3 : 2;
    }
    return super.spaceWidth(index, c);
  }

  @Override
  protected Lexeme token(int start, int first) throws IOException {
    if (first == '"' || first == '\'') {
      String quote = Character.toString(first);
      boolean triple = startsWith(start, quote.repeat(3));
      return string(
          Lexeme.Kind.STRING, start, triple ? quote.repeat(3) : quote, EscapeRules.PYTHON, triple);
    } else if (first == '`') {
      return string(Lexeme.Kind.BACKTICKS, start, "`", EscapeRules.PYTHON, false);
    } else if (isDigit(first) || (first == '.' && isDigit(in.at(start + 1)))) {
      return number(start);
    }
    return isNamePart(first) ? name(start, "") : symbol(start);
  }

  private Lexeme number(int start) throws IOException {
    int radix = in.at(start) == '0' ? radixOf(in.at(start + 1)) : 10;
    if (radix != 10) {
      int end = digitsEnd(start + 2, radix, true);
      return integer(digits(start, end).substring(2), radix, start, end);
    }
    int end = decimalEnd(start, true);
    if ((in.at(end) == 'j' || in.at(end) == 'J') && !isNamePart(in.at(end + 1))) {
      String text = digits(start, end + 1);
      return cut(
          Lexeme.Kind.IMAGINARY, asJson(text.substring(0, text.length() - 1)), start, end + 1);
    }
    String text = digits(start, end);
    boolean octal =
        text.length() > 1 && text.startsWith("0") && text.chars().allMatch(Lexer::isDigit);
    return octal ? integer(text, 8, start, end) : cut(Lexeme.Kind.NUMBER, asJson(text), start, end);
  }

  private static int radixOf(int letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private Lexeme integer(String digits, int radix, int start, int end) throws ConflException {
    try {
      return cut(Lexeme.Kind.NUMBER, new BigInteger(digits, radix).toString(), start, end);
    } catch (NumberFormatException e) {
      throw failure(
          ResolveCode.BAD_EXPRESSION,
          start,
          "this is not a number in base " + radix,
          radix == 8 ? "a leading zero makes a number octal" : "add its digits");
    }
  }
}
