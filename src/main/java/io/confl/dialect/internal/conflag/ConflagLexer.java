package io.confl.dialect.internal.conflag;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.parse.Characters;
import io.confl.resolve.internal.parse.EscapeRules;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Lexer;
import io.confl.resolve.internal.value.Budget;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** The tokens of Conflag. */
final class ConflagLexer extends Lexer {
  private static final Punctuation PUNCTUATION =
      new Punctuation("//", false, ": , { } [ ] ( ) . => == != <= < >= > + - * / && &");

  ConflagLexer(Window in, Budget budget) throws IOException {
    super(new Characters.OfFile(in), in.open(), PUNCTUATION, budget);
  }

  @Override
  protected Lexeme token(int start, int first) throws IOException {
    if (first == '0' && isDigit(in.at(start + 1))) {
      throw failure(
          ResolveCode.BAD_EXPRESSION,
          start,
          "a number cannot start with a zero",
          "remove it, or put the text in quotes");
    } else if (first == '\'') {
      throw failure(
          ResolveCode.BAD_EXPRESSION, start, "Conflag has no single quotes", "use double ones");
    } else if (first == '"') {
      return string(Lexeme.Kind.STRING, start, "\"", EscapeRules.JSON, true);
    }
    return isDigit(first) ? decimal(start) : isNamePart(first) ? name(start, "") : symbol(start);
  }
}
