package io.confl.document.internal.value;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.ScanSettings;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The text of one item, scanned on its own so that its tokens can move into a document. */
public record Fragment(DocumentText text, Item item) {
  /** What the text stands for. */
  public enum Role {
    ROOT,
    MEMBER,
    ELEMENT,
    ARGUMENT;

    public static Role in(Item container) {
      return container.is(Shape.BLOCK) ? MEMBER : container.is(Shape.WORDS) ? ARGUMENT : ELEMENT;
    }
  }

  public static Fragment scan(ScanSettings settings, Role role, String source, String margin)
      throws IOException {
    String wrapped =
        switch (role) {
          case ROOT -> source;
          case MEMBER -> margin + source + "\n";
          case ELEMENT -> "value = [\n" + margin + source + "\n]";
          case ARGUMENT -> "value " + source + ";";
        };
    DocumentText text;
    try {
      text = settings.scan(wrapped);
    } catch (ConflException e) {
      text = secondTry(settings, wrapped, e);
    }
    Item item = role == Role.ROOT ? text.root() : onlyChild(text.root());
    if (role == Role.ARGUMENT || role == Role.ELEMENT) {
      item = onlyChild(item);
    }
    Token after = ItemLines.skipWhitespace(item.last().next());
    after = after.is(Kind.TERMINATOR) ? ItemLines.skipWhitespace(after.next()) : after;
    if (item.isBareRoot()
        || after.isComment()
        || ItemLines.beforeSpaces(item.first()).isComment()
        || (role == Role.MEMBER && ItemLines.skipWhitespace(text.start().next()) != item.first())) {
      throw notOne();
    }
    return new Fragment(text, item);
  }

  /** A directive may lack its semicolon, and a block may have a base. */
  private static DocumentText secondTry(ScanSettings settings, String source, ConflException first)
      throws ConflException {
    try {
      if (settings.support().hasDirectives()) {
        return settings.scan(source + ";");
      } else if (settings.mayNeedReferences() && source.contains("${")) {
        return settings.withReferences().scan(source);
      }
    } catch (ConflException second) {
      first.addSuppressed(second);
    }
    throw first;
  }

  private static Item onlyChild(Item container) throws UnwritableException {
    Item child = container.firstChild();
    if (child == null || child.next() != null) {
      throw notOne();
    }
    return child;
  }

  public static UnwritableException notOne() {
    return EditCode.NOT_ONE_VALUE.refusal(
        "the text is not exactly one value or member",
        "quote it if it is a string, and leave out any comment around it");
  }

  public @Nullable Object value(boolean collects) {
    return new DocumentLookup(text, collects).valueOf(new Place.Value(item, null));
  }

  /** The text of some tokens with other line ends, and a margin before each line that has text. */
  public static String indented(Token first, Token last, String lineEnd, String margin) {
    StringBuilder text = new StringBuilder();
    for (Token token = first; token != last.next(); token = token.next()) {
      if (token.is(Kind.NEWLINE)) {
        text.append(lineEnd).append(token.next().is(Kind.NEWLINE) ? "" : margin);
      } else if (token.quote == Quote.BLOCK
          && token.text.startsWith("(")
          && !token.value.isBlank()) {
        // All lines of a block string move together, which leaves its value as it is.
        text.append(String.join(lineEnd + margin, token.text.lines().toList()));
      } else {
        text.append(token.text);
      }
    }
    return text.toString();
  }
}
