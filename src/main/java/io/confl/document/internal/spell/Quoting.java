package io.confl.document.internal.spell;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.document.internal.spell.Composer.Spot;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.ScanSettings;
import io.confl.document.internal.text.Token;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Spelling;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A dialect's spelling, with the escapes that the document's charset needs. */
public record Quoting(ScanSettings settings, Spelling spelling) {
  /** Escapes the first character that the charset lacks, and all above it. */
  private Escapes escapes(String text) {
    int highest = Character.MAX_VALUE;
    if (!settings.canSave(text)) {
      int lowest =
          text.codePoints()
              .filter(c -> !settings.canSave(Character.toString(c)))
              .min()
              .orElse(0x80);
      highest = Math.min(lowest, Character.MIN_SURROGATE) - 1;
    }
    return new Escapes(highest, false, true, !settings.options().rawStrings());
  }

  /** The quoted form of a bare value that nothing can follow; null for any other item. */
  public static @Nullable String ofOpenEnded(DocumentText text, Item item) {
    Token value = item.last();
    return text.dialect() instanceof KeyValueDialect dialect
            && item.is(Item.Shape.SCALAR)
            && value.quote == Quote.BARE
            && ItemLines.afterSpaces(value).is(Token.Kind.END)
        ? dialect.quoteOpenEnded(value.text, value.value)
        : null;
  }

  boolean mayStayBare(String text) {
    return spelling.mayStayBare(text, escapes(text));
  }

  boolean suitsBlock(String text) {
    return spelling.isBlock(text, Style.DEFAULT.with(false, false, escapes(text)));
  }

  String key(String name, Quote preferred) throws IOException {
    return spelling.key(name, preferred, escapes(name));
  }

  String label(String name, Quote preferred) throws IOException {
    return spelling.label(name, preferred, escapes(name));
  }

  String string(String text, Quote preferred, Spot spot) throws IOException {
    Style layout =
        preferred == Quote.BLOCK
            ? new Style(spot.style().unit(), " = ", spot.style().lineEnd())
            : Style.DEFAULT;
    return spelling.string(
        text, preferred, layout.with(false, false, escapes(text)), spot.margin());
  }
}
