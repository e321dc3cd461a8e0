package io.confl.syntax.internal.write;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Literals;
import java.io.IOException;

/** confl's quoting. Nothing that it writes means more to a resolver than to the plain reader. */
public final class ConflSpelling implements Spelling {
  public static final ConflSpelling INSTANCE = new ConflSpelling();

  /** What is text anywhere in a bare word, beside letters and digits. */
  private static final String BARE_MARKS = "_-./:+@%*~";

  private ConflSpelling() {}

  @Override
  public void check(String text, Escapes escapes) throws UnwritableException {
    if (!escapes.understood() && rawQuote(text, escapes) == 0) {
      throw needsEscapes();
    }
  }

  /** A key over several lines would move the indentation that a block string is measured by. */
  @Override
  public void checkKey(String name, Escapes escapes) throws UnwritableException {
    if (!escapes.understood() && name.indexOf('\n') >= 0) {
      throw needsEscapes();
    }
    check(name, escapes);
  }

  private static UnwritableException needsEscapes() {
    return new UnwritableException(
        "the text needs escapes, which ConflReadFeature.RAW_STRINGS would not read back",
        "write it with a factory that has that feature off");
  }

  /** The quote that holds this text with no escapes, line ends and all; 0 if there is none. */
  private static char rawQuote(String text, Escapes escapes) {
    if (!escapes.spare(text, "\t\n")) {
      return 0;
    }
    return fitsDoubleQuotes(text) ? '"' : text.indexOf('\'') < 0 ? '\'' : 0;
  }

  private static boolean fitsDoubleQuotes(String text) {
    return text.indexOf('"') < 0
        && text.indexOf('\\') < 0
        && (text.indexOf('$') < 0 || !text.contains("${"));
  }

  /** Whether a string reads back the same from single quotes on one line. */
  private static boolean fitsSingleQuotes(String text, Escapes escapes) {
    return text.indexOf('\'') < 0 && escapes.spare(text, "\t");
  }

  @Override
  public boolean needsSeparator(String key) {
    return key.equals("include");
  }

  @Override
  public void key(String name, Escapes escapes, Output out) throws IOException {
    // The reader refuses what starts like YAML's list item or UCL's macro.
    if (name.isEmpty() || name.charAt(0) == '-' || name.charAt(0) == '.') {
      quoted(name, escapes, out);
    } else if (!out.tryName(name)) {
      if (isWord(name, "_-.", escapes)) {
        out.put(name);
      } else {
        quoted(name, escapes, out);
      }
    }
  }

  @Override
  public boolean isBare(String text, Escapes escapes) {
    if (text.isEmpty() || !isWord(text, BARE_MARKS, escapes)) {
      return false;
    }
    char first = text.charAt(0);
    boolean likeNumber = first == '-' || (first >= '0' && first <= '9');
    // A comment may open at the start, and right after a number or a date.
    boolean comment =
        text.startsWith("//")
            || text.startsWith("/*")
            || (likeNumber && (text.contains("//") || text.contains("/*")));
    boolean mayBeLiteral = likeNumber || text.length() == 4 || text.length() == 5;
    return first != ':' && !comment && (!mayBeLiteral || Literals.typeOf(text) == Event.STRING);
  }

  /** Whether text has only letters, digits and these marks, and needs no escapes. */
  public static boolean isWord(String text, String marks, Escapes escapes) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((!Character.isLetterOrDigit(c) && marks.indexOf(c) < 0) || escapes.needed(text, i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void quoted(String text, Escapes escapes, Output out) throws IOException {
    if (!escapes.understood()) {
      enclose(text, rawQuote(text, escapes), out);
    } else if (!fitsDoubleQuotes(text) && fitsSingleQuotes(text, escapes)) {
      enclose(text, '\'', out);
    } else {
      escapes.doubleQuote(text, out);
    }
  }

  @Override
  public String string(String text, Quote preferred, Style style, String margin)
      throws IOException {
    Escapes escapes = style.escapes();
    if (preferred == Quote.BARE && isBare(text, escapes)) {
      return text;
    } else if (preferred == Quote.SINGLE && fitsSingleQuotes(text, escapes)) {
      return "'" + text + "'";
    } else if (preferred == Quote.DOUBLE && escapes.understood()) {
      return Fragments.text(out -> escapes.doubleQuote(text, out));
    } else if (preferred == Quote.BLOCK && fitsBlock(text, escapes)) {
      return Fragments.text(out -> block(text, margin, style, out));
    }
    check(text, escapes);
    return Fragments.text(out -> quoted(text, escapes, out));
  }

  @Override
  public String key(String name, Quote preferred, Escapes escapes) throws IOException {
    checkKey(name, escapes);
    return preferred == Quote.BARE
        ? Fragments.text(out -> key(name, escapes, out))
        : string(name, preferred, Style.DEFAULT.with(false, false, escapes), "");
  }

  @Override
  public String label(String name, Quote preferred, Escapes escapes) throws IOException {
    boolean word = !name.isEmpty() && isWord(name, "_-./", escapes) && !name.startsWith("//");
    return preferred == Quote.BARE && word ? name : Spelling.super.label(name, preferred, escapes);
  }

  @Override
  public boolean mayStayBare(String text, Escapes escapes) {
    return !text.isEmpty() && isWord(text, BARE_MARKS + " ,=?&!<>|^()$#\\", escapes);
  }

  private static void enclose(String text, char quote, Output out) throws IOException {
    out.put(quote);
    out.put(text);
    out.put(quote);
  }

  /** Only a JSON string is read as a whole document. */
  @Override
  public void root(String text, Escapes escapes, Output out) throws IOException {
    if (escapes.understood()) {
      escapes.doubleQuote(text, out);
    } else if (rawQuote(text, escapes) == '"') {
      enclose(text, '"', out);
    } else {
      throw needsEscapes();
    }
  }

  @Override
  public boolean isBlock(String text, Style style) {
    int lineEnd = text.indexOf('\n');
    return lineEnd >= 0 && lineEnd < text.length() - 1 && fitsBlock(text, style.escapes());
  }

  /** The reader takes away the indentation that all lines share, so one line must have none. */
  private static boolean fitsBlock(String text, Escapes escapes) {
    for (int line = 0; line < text.length(); line = endOfLine(text, line) + 1) {
      if (" \t\n\u00A0".indexOf(text.charAt(line)) < 0) {
        return escapes.spare(text, "\t\n");
      }
    }
    return false;
  }

  private static int endOfLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  @Override
  public void block(String text, String margin, Style style, Output out) throws IOException {
    // Only a deeper indent keeps a line that holds ) from closing the string.
    String indent = style.indent().isEmpty() ? "  " : style.indent();
    out.put('(');
    for (int line = 0; line <= text.length(); ) {
      int end = endOfLine(text, line);
      out.put(style.lineEnd());
      if (end > line) {
        out.put(margin);
        out.put(indent);
        out.put(text, line, end);
      }
      line = end + 1;
    }
    out.put(style.lineEnd());
    out.put(margin);
    out.put(')');
  }
}
