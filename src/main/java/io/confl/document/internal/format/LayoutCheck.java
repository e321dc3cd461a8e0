package io.confl.document.internal.format;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The final check that a new layout still says what a text says. */
final class LayoutCheck {
  private LayoutCheck() {}

  /** Gives the text the layout and returns null, or returns the item that stands in the way. */
  static @Nullable Item apply(DocumentText text, String layout) throws LimitException {
    DocumentText formatted;
    try {
      formatted = text.settings().scan(text.start().text + layout);
    } catch (LimitException e) {
      throw e;
    } catch (ConflException unreadable) {
      return text.root();
    }
    Item item = text.root();
    Token found = formatted.start();
    for (Token wanted = text.start(); !wanted.is(Kind.END); ) {
      wanted = nextContent(wanted);
      found = nextContent(found);
      item = Objects.requireNonNullElse(wanted.starts(), item);
      if (found.kind != wanted.kind
          || found.type != wanted.type
          || !found.value.equals(wanted.value)) {
        return item;
      }
    }
    if (!comments(formatted).equals(comments(text))) {
      return text.root();
    }
    text.become(formatted);
    return null;
  }

  private static Token nextContent(Token after) {
    Token token = ItemLines.skipTrivia(after.next());
    while (token.is(Kind.SEPARATOR) || token.is(Kind.TERMINATOR)) {
      token = ItemLines.skipTrivia(token.next());
    }
    return token;
  }

  /** Sorted, as a few may have moved up. */
  private static List<String> comments(DocumentText text) {
    return ItemLines.comments(text.start(), text.end()).stream()
        .map(comment -> comment.text.stripTrailing())
        .sorted()
        .toList();
  }
}
