package io.confl.resolve.internal.parse;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Selector;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import org.jspecify.annotations.Nullable;

/**
 * One token of an evaluated syntax.
 *
 * @param text a string's decoded content; a number as JSON writes it
 */
public record Lexeme(Kind kind, String text, Location at) {
  /** The kinds of token, with the words that a message has for them. */
  public enum Kind {
    NAME("a name"),
    SYMBOL("a symbol"),
    NUMBER("a number"),
    IMAGINARY("a number"),
    STRING("a string"),
    BACKTICKS("a backtick string"),
    LINE_END("the end of the line"),
    END("the end of the text");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** Whether this is the given symbol or word. */
  public boolean is(String symbolOrWord) {
    return (kind == Kind.SYMBOL || kind == Kind.NAME) && text.equals(symbolOrWord);
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  /** The literal that a number, a string or one of JSON's three words is; otherwise null. */
  public @Nullable Expr literal() {
    if (kind == Kind.NUMBER) {
      return new Expr.Literal(Numeric.parse(text, at));
    } else if (kind == Kind.STRING) {
      return new Expr.Literal(TextValue.of(text, at));
    } else if (is("true") || is("false")) {
      return new Expr.Literal(Value.Bool.of(is("true"), at));
    }
    return is("null") ? new Expr.Literal(new Value.Null(at)) : null;
  }

  public Selector.Key asKey() throws ConflException {
    if (kind != Kind.NAME && kind != Kind.STRING) {
      throw insteadOf("a key");
    }
    return new Selector.Key(text, at);
  }

  /** The failure for this token. It shows only symbols, as a misplaced word may be a secret. */
  public ConflException insteadOf(String expected) {
    String found = kind == Kind.SYMBOL ? "'" + text + "'" : kind.words;
    return ResolveCode.BAD_EXPRESSION.failure(
        at, "expected " + expected + " but found " + found, "");
  }
}
