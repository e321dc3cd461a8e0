package io.confl.dialect.internal.nats;

import io.confl.dialect.internal.NumberRanges;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Fragments;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Spelling;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** NATS's quoting. A bare word may be a variable, a boolean or a number, so few strings go bare. */
enum NatsSpelling implements Spelling {
  INSTANCE;

  @Override
  public void check(String text, Escapes escapes) throws UnwritableException {
    for (int i = 0; i < text.length(); i++) {
      if (Escapes.isUnpaired(text, i)) {
        throw UnwritableException.unpaired();
      }
    }
  }

  @Override
  public void checkKey(String name, Escapes escapes) throws UnwritableException {
    if (!escapes.spare(name, "\t/") || (name.contains("\"") && name.contains("'"))) {
      throw new UnwritableException(
          "a NATS key has no escapes, so it cannot hold both kinds of quote or a character that needs one",
          "rename it");
    }
  }

  @Override
  public void checkRootScalar() throws UnwritableException {
    throw new UnwritableException("a NATS file is a block", "put the value under a key");
  }

  @Override
  public void checkRootArray() throws UnwritableException {
    checkRootScalar();
  }

  /** A float has no exponent, as {@code 1e} is a quintillion. */
  @Override
  public String literal(String text) throws UnwritableException {
    Event type = Literals.typeOf(text);
    if (type == Event.NULL) {
      throw new UnwritableException("NATS has no null", "leave the key out");
    }
    NumberRanges.check(text, "NATS");
    if (type != Event.FLOAT || !(text.contains("e") || text.contains("E"))) {
      return text;
    }
    String plain = Double.parseDouble(text) == 0 ? "0" : new BigDecimal(text).toPlainString();
    return plain.contains(".") ? plain : plain + ".0";
  }

  @Override
  public boolean padsNumbers() {
    return true;
  }

  @Override
  public boolean repeatsKeys() {
    return false;
  }

  @Override
  public void key(String name, Escapes escapes, Output out) throws IOException {
    boolean bare =
        !name.isEmpty()
            && ConflSpelling.isWord(name, "_-.$", escapes)
            && !NatsTokens.isInclude(name);
    out.put(bare ? name : quotedKey(name, Quote.DOUBLE));
  }

  @Override
  public String key(String name, Quote preferred, Escapes escapes) throws IOException {
    checkKey(name, escapes);
    return preferred == Quote.BARE
        ? Fragments.text(out -> key(name, escapes, out))
        : quotedKey(name, preferred);
  }

  private static String quotedKey(String name, Quote preferred) {
    boolean single = name.contains("\"") || (preferred == Quote.SINGLE && !name.contains("'"));
    return single ? "'" + name + "'" : '"' + name + '"';
  }

  @Override
  public boolean isBare(String text, Escapes escapes) {
    return !text.isEmpty()
        && ConflSpelling.isWord(text, "_-./:@*>", escapes)
        && Character.isLetter(text.charAt(0))
        && NatsTokens.typeOf(text) == Event.STRING;
  }

  @Override
  public boolean mayStayBare(String text, Escapes escapes) {
    return isBare(text, escapes) || text.matches("\\d+\\.\\d+\\.\\d+\\.\\d+(:\\d+)?|/[\\w./-]*");
  }

  @Override
  public void quoted(String text, Escapes escapes, Output out) throws IOException {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      String character = Character.toString(text.codePointAt(i));
      int named = "\"\\\t\n\r".indexOf(text.charAt(i));
      if (named >= 0) {
        quoted.append('\\').append("\"\\tnr".charAt(named));
      } else if (escapes.needed(text, i)) {
        quoted.append(
            HexFormat.of().withPrefix("\\x").formatHex(character.getBytes(StandardCharsets.UTF_8)));
      } else {
        quoted.append(character);
      }
    }
    out.put(quoted.append('"').toString());
  }

  @Override
  public String string(String text, Quote preferred, Style style, String margin)
      throws IOException {
    Escapes escapes = style.escapes();
    check(text, escapes);
    if (preferred == Quote.BARE && isBare(text, escapes)) {
      return text;
    }
    return preferred == Quote.SINGLE && !text.contains("'") && escapes.spare(text, "\t")
        ? "'" + text + "'"
        : Fragments.text(out -> quoted(text, escapes, out));
  }

  /** A block string always ends in a line feed, and its ) cannot be followed by a terminator. */
  @Override
  public boolean isBlock(String text, Style style) {
    return false;
  }

  @Override
  public void block(String text, String margin, Style style, Output out) throws IOException {
    quoted(text, style.escapes(), out);
  }
}
