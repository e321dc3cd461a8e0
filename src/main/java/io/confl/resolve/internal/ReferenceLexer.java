package io.confl.resolve.internal;

import io.confl.resolve.internal.parse.Characters;
import io.confl.resolve.internal.parse.EscapeRules;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Lexer;
import io.confl.resolve.internal.value.Budget;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;

/** The tokens inside <code>${ }</code>. */
final class ReferenceLexer extends Lexer {
  private static final Punctuation PUNCTUATION =
      new Punctuation("", false, "${ == != <= >= // < > + - * / % ( ) [ ] } , . :");

  ReferenceLexer(Node scalar, Budget budget) {
    super(new Characters.OfString(scalar.text(), scalar.location()), 0, PUNCTUATION, budget);
  }

  @Override
  protected Lexeme token(int start, int first) throws IOException {
    if (first == '"' || first == '\'') {
      return string(
          Lexeme.Kind.STRING,
          start,
          Character.toString(first),
          first == '"' ? EscapeRules.JSON : EscapeRules.NONE,
          true);
    } else if (isDigit(first) && !isAfterDot() && !isNamePart(in.at(decimalEnd(start, false)))) {
      return decimal(start);
    } else if ("&|?".indexOf(first) >= 0 || (first == '!' && in.at(start + 1) != '=')) {
      throw failure(
          ResolveCode.BAD_EXPRESSION,
          start,
          "'" + (char) first + "' is no operator",
          "use and, or, not, if(condition, a, b) or name:-default");
    }
    return isNamePart(first) ? name(start, "-") : symbol(start);
  }
}
