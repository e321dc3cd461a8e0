package io.confl.dialect.internal.ucl.write;

import io.confl.dialect.internal.NumberRanges;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Fragments;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Spelling;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/**
 * UCL's quoting. Variables are expanded in all but single quotes, and after escapes are read, so
 * text with a {@code $} goes in single quotes.
 */
public final class UclSpelling implements Spelling {
  public static final UclSpelling INSTANCE = new UclSpelling();

  private static final Set<String> NO_STRINGS =
      Set.of("true", "false", "yes", "no", "on", "off", "null", "nan", "inf", "infinity");
  private static final String TAG = "EOD";

  private UclSpelling() {}

  @Override
  public String string(String text, Quote preferred, Style style, String margin)
      throws IOException {
    Escapes escapes = style.escapes();
    if (preferred == Quote.BARE && isBare(text, escapes)) {
      return text;
    } else if (preferred == Quote.SINGLE && fitsSingleQuotes(text, escapes)) {
      return Fragments.text(out -> singleQuote(text, out));
    } else if (preferred == Quote.BLOCK && fitsHeredoc(text, style)) {
      return Fragments.text(out -> block(text, "", style, out));
    }
    check(text, escapes);
    return Fragments.text(out -> quoted(text, escapes, out));
  }

  @Override
  public void checkKey(String name, Escapes escapes) throws UnwritableException {
    if (name.isEmpty()) {
      throw new UnwritableException("UCL has no empty key", "give it a name");
    }
    checkPairs(name, escapes);
  }

  @Override
  public void check(String text, Escapes escapes) throws UnwritableException {
    checkPairs(text, escapes);
    if (mayExpand(text) && !fitsSingleQuotes(text, escapes)) {
      throw new UnwritableException(
          "in UCL only single quotes keep a $ from starting a variable, and this text also has"
              + " something that they cannot hold (a character that needs an escape, or a backslash"
              + " before a ', a line end or the end)",
          "encode it, or write confl");
    }
  }

  private static void checkPairs(String text, Escapes escapes) throws UnwritableException {
    for (int i = 0; i < text.length(); i++) {
      if (Escapes.isUnpaired(text, i)) {
        throw UnwritableException.unpaired();
      } else if (Character.isSurrogate(text.charAt(i)) && escapes.needed(text, i)) {
        throw new UnwritableException(
            "libucl has no escape for a character beyond U+FFFF",
            "write UTF-8, with no charset on" + " the factory and ESCAPE_NON_ASCII off");
      }
    }
  }

  private static boolean mayExpand(String text) {
    for (int i = text.indexOf('$'); i >= 0 && i + 1 < text.length(); i = text.indexOf('$', i + 1)) {
      char next = text.charAt(i + 1);
      if (next == '{' || next == '$' || next == '_' || Character.isLetterOrDigit(next)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fitsSingleQuotes(String text, Escapes escapes) {
    // A backslash takes the next character with it, and is dropped before a quote or a line end.
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 2)) {
      if (i + 1 == text.length() || text.charAt(i + 1) == '\'' || text.charAt(i + 1) == '\n') {
        return false;
      }
    }
    return escapes.spare(text, "\t\n/");
  }

  @Override
  public String literal(String text) throws UnwritableException {
    NumberRanges.check(text, "UCL");
    return text;
  }

  @Override
  public void checkRootScalar() throws UnwritableException {
    throw new UnwritableException("a UCL document is a block or an array", "put the value in one");
  }

  /** There libucl takes the indentation for the start of a bare string. */
  @Override
  public boolean indentsAfterOpeningComment() {
    return false;
  }

  @Override
  public void key(String name, Escapes escapes, Output out) throws IOException {
    // A leading dot would make a macro of it.
    char first = name.charAt(0);
    if (first == '.' || first == '-' || !out.tryName(name)) {
      escapes.doubleQuote(name, out);
    }
  }

  @Override
  public boolean isBare(String text, Escapes escapes) {
    return ConflSpelling.isWord(text, "_-./", escapes)
        && !text.isEmpty()
        && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '/')
        && !NO_STRINGS.contains(text.toLowerCase(Locale.ROOT));
  }

  @Override
  public void quoted(String text, Escapes escapes, Output out) throws IOException {
    if (text.indexOf('$') >= 0 && fitsSingleQuotes(text, escapes)) {
      singleQuote(text, out);
    } else {
      escapes.doubleQuote(text, out);
    }
  }

  private static void singleQuote(String text, Output out) throws IOException {
    out.put('\'');
    out.put(text.replace("'", "\\'"));
    out.put('\'');
  }

  @Override
  public boolean isBlock(String text, Style style) {
    int lineEnd = text.indexOf('\n');
    return lineEnd > 0 && lineEnd < text.length() - 1 && fitsHeredoc(text, style);
  }

  private static boolean fitsHeredoc(String text, Style style) {
    return style.lineEnd().equals("\n")
        && !text.isEmpty()
        && !text.startsWith("\n")
        && !text.endsWith("\n")
        && text.indexOf('$') < 0
        && !text.contains(TAG)
        && style.escapes().spare(text, "\t\n");
  }

  @Override
  public void block(String text, String margin, Style style, Output out) throws IOException {
    out.put("<<" + TAG + "\n");
    out.put(text);
    out.put("\n" + TAG);
  }
}
