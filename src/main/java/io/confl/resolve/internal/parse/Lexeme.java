package io.confl.resolve.internal.parse;

import io.confl.syntax.Location;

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

  /** Shows only symbols, as a misplaced word may be a secret. */
  String describe() {
    return kind == Kind.SYMBOL ? "'" + text + "'" : kind.words;
  }
}
