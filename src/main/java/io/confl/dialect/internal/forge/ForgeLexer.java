package io.confl.dialect.internal.forge;

import io.confl.resolve.internal.parse.Characters;
import io.confl.resolve.internal.parse.EscapeRules;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Lexer;
import io.confl.resolve.internal.value.Budget;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** The tokens of forge. */
final class ForgeLexer extends Lexer {
  private static final Punctuation PUNCTUATION =
      new Punctuation("#", true, "= ; { } [ ] ( ) , . + - * / $");

  ForgeLexer(Window in, Budget budget) throws IOException {
    super(new Characters.OfFile(in), in.open(), PUNCTUATION, budget);
  }

  @Override
  protected Lexeme token(int start, int first) throws IOException {
    if (first == '"' || first == '\'') {
      return string(Lexeme.Kind.STRING, start, Character.toString(first), EscapeRules.QUOTES, true);
    } else if (isDigit(first)) {
      return decimal(start);
    }
    return isNamePart(first) ? name(start, "") : symbol(start);
  }
}
