package io.confl.document.internal.spell;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.ucl.write.UclSpelling;
import io.confl.document.internal.spell.Composer.Spot;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.ScanSettings;
import io.confl.document.internal.text.Token;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Fragments;
import io.confl.syntax.internal.write.Spelling;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes strings and names in the quotes that are wished for, where that is safe. */
public record Quoting(ScanSettings grammar, Spelling spelling) {
  /** Beside letters and digits, what a bare confl value may hold if the scanner agrees. */
  private static final String BARE_MARKS = " _-./:+@%*~,=?&!<>|^()$#\\";

  private boolean isConfl() {
    return spelling == ConflSpelling.INSTANCE;
  }

  /** Escapes the first character that the charset lacks, and all above it. */
  private Escapes escapes(String text) {
    int highest = Character.MAX_VALUE;
    if (!grammar.canSave(text)) {
      int lowest =
          text.codePoints().filter(c -> !grammar.canSave(Character.toString(c))).min().orElse(0x80);
      highest = Math.min(lowest, Character.MIN_SURROGATE) - 1;
    }
    return new Escapes(highest, false, true, !grammar.options().rawStrings());
  }

  /** Whether to try a string as it is in the place of one that had no quotes. */
  public boolean mayStayBare(String text) {
    return isConfl()
        ? !text.isEmpty() && ConflSpelling.isWord(text, BARE_MARKS, escapes(text))
        : spelling.isBare(text, escapes(text));
  }

  /**
   * The quoted form of a bare UCL value that only the end of the file ends, as a line end after it
   * would be escaped or would start a heredoc. Null for any other item.
   */
  public static @Nullable String ofOpenEnded(DocumentText text, Item item) {
    Token value = item.last();
    if (text.grammar().dialect() != Dialect.UCL
        || !item.is(Item.Shape.SCALAR)
        || value.quote != Quote.BARE
        || !ItemLines.afterBlanks(value).is(Token.Kind.END)
        || !(value.text.endsWith("\\") || value.text.startsWith("<<"))) {
      return null;
    }
    // Unlike the writer's quoting, this leaves a variable live.
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : value.value.toCharArray()) {
      quoted.append(c == '"' || c == '\\' ? "\\" : "");
      quoted.append(c < ' ' ? String.format(Locale.ROOT, "\\u%04X", (int) c) : c);
    }
    return quoted.append('"').toString();
  }

  public boolean suitsBlock(String text) {
    return spelling.isBlock(text, Style.DEFAULT.with(false, false, escapes(text)));
  }

  public String key(String name, Quote preferred) throws IOException {
    Escapes escapes = escapes(name);
    spelling.checkKey(name, escapes);
    if (preferred == Quote.BARE) {
      return Fragments.text(out -> spelling.key(name, escapes, out));
    }
    return isConfl()
        ? string(name, preferred, Style.DEFAULT, "")
        : Fragments.text(out -> escapes.doubleQuote(name, out));
  }

  public String label(String name, Quote preferred) throws IOException {
    boolean word = ConflSpelling.isWord(name, "_-./", escapes(name)) && !name.startsWith("//");
    return isConfl() && preferred == Quote.BARE && word && !name.isEmpty()
        ? name
        : key(name, preferred == Quote.BARE ? Quote.DOUBLE : preferred);
  }

  public String string(String text, Quote preferred, Spot spot) throws IOException {
    LocalStyle habits = spot.habits();
    Style style =
        preferred == Quote.BLOCK
            ? new Style(habits.unit(), " = ", habits.lineEnd())
            : Style.DEFAULT;
    return string(text, preferred, style, spot.margin());
  }

  private String string(String text, Quote preferred, Style layout, String margin)
      throws IOException {
    Escapes escapes = escapes(text);
    Style style = layout.with(false, false, escapes);
    if (!isConfl()) {
      return UclSpelling.string(text, preferred, style);
    }
    // Left to itself the writer would rather change to single quotes than escape.
    return preferred == Quote.DOUBLE && escapes.understood()
        ? Fragments.text(out -> escapes.doubleQuote(text, out))
        : Fragments.string(text, preferred, style, margin);
  }
}
