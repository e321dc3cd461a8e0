package io.confl.resolve.internal.parse;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.value.Budget;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.SyntaxCode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens, on demand. A syntax picks the token that each first character starts. */
public abstract class Lexer {
  /**
   * What stands between a syntax's values.
   *
   * @param comment what opens a line comment; empty if nothing does
   * @param lineEnds whether a line end is a token
   * @param symbols each before any that it starts with
   */
  public record Punctuation(String comment, boolean lineEnds, List<String> symbols) {
    /** Takes the symbols with spaces between them. */
    public Punctuation(String comment, boolean lineEnds, String symbols) {
      this(comment, lineEnds, List.of(symbols.split(" ")));
    }
  }

  protected final Characters in;
  private final Punctuation punctuation;
  private final Budget budget;
  private int position;
  private long count;
  private @Nullable Lexeme ahead;
  private boolean afterDot;

  protected Lexer(Characters in, int start, Punctuation punctuation, Budget budget) {
    this.in = in;
    this.punctuation = punctuation;
    this.budget = budget;
    position = start;
  }

  /** Reads the token that starts with this character, through one of the helpers below. */
  protected abstract Lexeme token(int start, int first) throws IOException;

  public final Lexeme peek() throws IOException {
    if (ahead == null) {
      ahead = read();
      afterDot = ahead.is(".");
      budget.written(ahead.text().length(), ahead.at());
      // Jackson counts no separators, so allow for as many again.
      if (++count / 2 > budget.limits().tokens()) {
        throw budget.limits().tooManyTokens(ahead.at());
      }
    }
    return ahead;
  }

  public final Lexeme next() throws IOException {
    Lexeme token = peek();
    ahead = null;
    return token;
  }

  /** Takes the next token if it is the given symbol. */
  public final boolean take(String symbol) throws IOException {
    boolean there = peek().is(symbol);
    if (there) {
      next();
    }
    return there;
  }

  /** Returns whether there were any. */
  public final boolean skipLineEnds() throws IOException {
    boolean any = peek().is(Lexeme.Kind.LINE_END);
    while (peek().is(Lexeme.Kind.LINE_END)) {
      next();
    }
    return any;
  }

  /** The index after the token last read or peeked at. */
  public final int position() {
    return position;
  }

  /** Goes on from another index of a string. */
  public final void moveTo(int index) {
    position = index;
    ahead = null;
  }

  protected final boolean isAfterDot() {
    return afterDot;
  }

  private Lexeme read() throws IOException {
    while (true) {
      position = in.release(position);
      int c = in.at(position);
      int space = spaceWidth(position, c);
      if (space > 0) {
        position += space;
      } else if (c == Characters.END) {
        return cut(Lexeme.Kind.END, "", position, position);
      } else if (isLineEnd(c)) {
        return cut(Lexeme.Kind.LINE_END, "", position, position + 1);
      } else if (!punctuation.comment().isEmpty() && startsWith(position, punctuation.comment())) {
        while (!isLineEnd(in.at(position)) && in.at(position) != Characters.END) {
          position = in.release(position + 1);
        }
      } else {
        return token(position, c);
      }
    }
  }

  /** How many units to skip here as a space. */
  protected int spaceWidth(int index, int c) throws IOException {
    return c == ' ' || c == '\t' || c == '\f' || (isLineEnd(c) && !punctuation.lineEnds()) ? 1 : 0;
  }

  protected final Lexeme cut(Lexeme.Kind kind, String text, int start, int end) {
    position = end;
    return new Lexeme(kind, text, in.location(start));
  }

  protected final Lexeme symbol(int start) throws IOException {
    int first = in.at(start);
    for (String symbol : punctuation.symbols()) {
      if (symbol.charAt(0) == first && startsWith(start, symbol)) {
        return cut(Lexeme.Kind.SYMBOL, symbol, start, start + symbol.length());
      }
    }
    String shown = first > ' ' && first < 127 ? "'" + (char) first + "'" : "this character";
    throw failure(
        ResolveCode.BAD_EXPRESSION,
        start,
        shown + " has no meaning here",
        "if it is text, put it in quotes");
  }

  /** A run of letters, digits, underscores and the given characters. */
  protected final Lexeme name(int start, String more) throws IOException {
    int end = start;
    while (isNamePart(in.at(end)) || more.indexOf(in.at(end)) >= 0) {
      end++;
    }
    String name = in.text(start, end);
    if (name.length() > budget.limits().keyLength()) {
      throw budget.limits().keyTooLong(in.location(start));
    } else if (!name.codePoints()
        .allMatch(
            c ->
                c < 128
                    || (Character.isUnicodeIdentifierPart(c)
                        && !Character.isIdentifierIgnorable(c)))) {
      throw failure(
          SyntaxCode.BAD_CHARACTER,
          start,
          "a character here, perhaps an invisible one or a typographic quote, cannot be in a name",
          "retype it, or put it in plain quotes");
    }
    return cut(Lexeme.Kind.NAME, name, start, end);
  }

  /** A string that the given quote opens and closes. */
  protected final Lexeme string(
      Lexeme.Kind kind, int start, String quote, EscapeRules escapes, boolean spansLines)
      throws IOException {
    int end = start + quote.length();
    for (int c = in.at(end); c != quote.charAt(0) || !startsWith(end, quote); c = in.at(end)) {
      if (c == Characters.END || (isLineEnd(c) && !spansLines)) {
        throw failure(
            SyntaxCode.UNCLOSED_STRING,
            start,
            "the string that starts here is never closed",
            "add its closing quote");
      }
      boolean escape = c == '\\' && escapes != EscapeRules.NONE && in.at(end + 1) != Characters.END;
      end += !escape ? 1 : startsWith(end + 1, "\r\n") ? 3 : 2;
    }
    Location at = in.location(start);
    String text = escapes.decode(in.text(start + quote.length(), end), at);
    if (text.length() > budget.limits().stringLength()) {
      throw budget.limits().stringTooLong(at);
    }
    position = end + quote.length();
    return new Lexeme(kind, text, at);
  }

  /** Where a decimal number ends: digits, a fraction and an exponent, each of them optional. */
  protected final int decimalEnd(int start, boolean underscores) throws IOException {
    int end = digitsEnd(start, 10, underscores);
    if (in.at(end) == '.') {
      end = digitsEnd(end + 1, 10, underscores);
    }
    if (in.at(end) == 'e' || in.at(end) == 'E') {
      int digits = in.at(end + 1) == '+' || in.at(end + 1) == '-' ? end + 2 : end + 1;
      end = isDigit(in.at(digits)) ? digitsEnd(digits, 10, underscores) : end;
    }
    return end;
  }

  protected final int digitsEnd(int start, int radix, boolean underscores) throws IOException {
    int end = start;
    while (isDigit(in.at(end), radix)
        || (underscores && end > start && in.at(end) == '_' && isDigit(in.at(end + 1), radix))) {
      end++;
    }
    return end;
  }

  /** The text of a number that nothing is glued to, without its underscores. */
  protected final String digits(int start, int end) throws IOException {
    if (isNamePart(in.at(end)) || in.at(end) == '.') {
      throw failure(
          ResolveCode.BAD_EXPRESSION,
          start,
          "this is not a well-formed number",
          "if it is text, put it in quotes");
    }
    String text = in.text(start, end).replace("_", "");
    int most = budget.limits().numberLength();
    if (text.length() > most && text.chars().filter(c -> isDigit(c, 16)).count() > most) {
      throw budget.limits().numberTooLong(in.location(start));
    }
    return text;
  }

  protected final Lexeme decimal(int start) throws IOException {
    int end = decimalEnd(start, false);
    return cut(Lexeme.Kind.NUMBER, asJson(digits(start, end)), start, end);
  }

  /** Rewrites {@code 007}, {@code .5} and {@code 3.} as JSON has them. */
  protected static String asJson(String decimal) {
    int first = 0;
    while (decimal.charAt(first) == '0'
        && first + 1 < decimal.length()
        && isDigit(decimal.charAt(first + 1))) {
      first++;
    }
    String text = decimal.startsWith(".") ? "0" + decimal : decimal.substring(first);
    int fraction = text.indexOf('.') + 1;
    return fraction == 0 || (fraction < text.length() && isDigit(text.charAt(fraction)))
        ? text
        : text.substring(0, fraction) + "0" + text.substring(fraction);
  }

  protected final boolean startsWith(int index, String ascii) throws IOException {
    for (int i = 0; i < ascii.length(); i++) {
      if (in.at(index + i) != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  protected final ConflException failure(ProblemCode code, int index, String cause, String hint) {
    return code.failure(in.location(index), cause, hint);
  }

  protected static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  protected static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isDigit(int c, int radix) {
    return c >= 0 && c < 128 && Character.digit(c, radix) >= 0;
  }

  protected static boolean isNamePart(int c) {
    return c >= 128 || c == '_' || isDigit(c, Character.MAX_RADIX);
  }
}
