package io.confl.document.internal.edit;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import org.jspecify.annotations.Nullable;

/** Keeps a value from running into what an edit has put behind it. */
record Separation(DocumentText text) {
  /** With {@code quotable}, a comma is left alone, as quotes around the value will do. */
  void after(@Nullable Item item, boolean quotable) {
    if (item == null || !(item.last().is(Kind.SCALAR) || item.is(Shape.MACRO))) {
      return;
    }
    Token value = item.last();
    Token next = value.next();
    boolean touches = value.quote == Quote.BARE && (next.isComment() || next.is(Kind.CLOSE));
    if (!(text.dialect() instanceof KeyValueDialect dialect)) {
      text.insert(value, Kind.SPACE, touches ? " " : "");
      return;
    } else if (needsTerminator(item, dialect, quotable)) {
      terminate(item);
    } else if (touches && !quotable && !dialect.mayTouch(value.type, next.text)) {
      text.insert(value, Kind.SPACE, " ");
    }
    if (value.quote == Quote.BARE && !quotable) {
      afterSemicolon(item, dialect);
    }
  }

  /** A new member that makes its neighbour take a semicolon takes one too. */
  void around(Item item, boolean quotable) {
    Item before = item.previous();
    boolean crowds =
        before != null
            && before.is(Shape.SCALAR)
            && item.parent().is(Shape.BLOCK)
            && text.dialect() instanceof KeyValueDialect dialect
            && needsTerminator(before, dialect, false);
    if (crowds && (ItemLines.terminator(item) != null || !ItemLines.endsLine(item))) {
      terminate(item);
    }
    after(item, quotable);
  }

  private void terminate(Item item) {
    Token old = ItemLines.terminator(item);
    if (old != null) {
      text.cut(old);
    }
    Token end =
        text.insert(
            item.last(), Kind.TERMINATOR, old == null && item.parent().is(Shape.ARRAY) ? "," : ";");
    text.insert(end, Kind.SPACE, end.next().isWhitespace() ? "" : " ");
  }

  /** For when a line end has come between these members and the brace that opened their block. */
  void alongLine(Token from) {
    for (Token token = from; !token.isLineEdge(); token = token.next()) {
      if (token.starts() != null && ItemLines.terminator(token.starts()) != null) {
        after(token.starts(), false);
      }
    }
  }

  private static boolean needsTerminator(Item item, KeyValueDialect dialect, boolean quotable) {
    Token value = item.last();
    Token old = ItemLines.terminator(item);
    Item next = ItemLines.endsLine(item) ? null : item.next();
    if (old == null) {
      return next != null
          && !item.is(Shape.MACRO)
          && (value.quote == Quote.BARE
              || value.next() == next.first()
              || !dialect.endsAtQuote(separator(next)));
    } else if (quotable
        || !old.text.equals(",")
        || ItemLines.startsLine(old)
        || value.quote != Quote.BARE
        || (value.type != Event.STRING && !item.is(Shape.MACRO))) {
      return false;
    }
    boolean clear = next == null || item.parent().is(Shape.ARRAY);
    if (dialect.endsAtComma(
        value.text, separator(item), clear || next == null ? null : separator(next))) {
      return false;
    }
    return !(old.next().isWhitespace()
        && opensOnLine(item)
        && dialect.endsAtComma(value.text, "", null));
  }

  private void afterSemicolon(Item item, KeyValueDialect dialect) {
    Token end = ItemLines.terminator(item);
    Item next = item.next();
    if (end == null
        || next == null
        || !end.text.equals(";")
        || ItemLines.afterSpaces(end) != next.first()) {
      return;
    }
    String gap =
        dialect.gapAfterSemicolon(
            item.last().text, separator(item), separator(next), next.last().text);
    if (gap.equals("\n")) {
      text.cutBetween(end, next.first());
      Token lineEnd = text.insert(end, Kind.NEWLINE, ItemLines.lineEnd(end, text));
      text.insert(lineEnd, Kind.SPACE, ItemLines.indent(item.first()));
    } else if (end.next() == next.first()) {
      text.insert(end, Kind.SPACE, gap);
    }
  }

  /**
   * What follows a key: its bracket if that comes next, or else all that stands before its value.
   * For an element, a space if it is bare.
   */
  private static String separator(Item item) {
    if (item.names().isEmpty()) {
      return item.first().is(Kind.SCALAR) && item.first().quote == Quote.BARE ? " " : "";
    }
    Token after = ItemLines.afterSpaces(item.first());
    return after.is(Kind.OPEN) ? after.text : item.first().next().textUpTo(item.valueStart());
  }

  private static boolean opensOnLine(Item item) {
    Token token = item.first();
    while (token != item.parent().open() && !token.isLineEdge()) {
      token = token.previous();
    }
    return !token.isLineEdge();
  }

  /** Parts a directive's words, and a key from a bracket that would read as its index. */
  void inside(Item container) {

    if (container.is(Shape.WORDS)) {
      container.children().forEach(word -> spaceBefore(word.first()));
    } else if (container.is(Shape.ARRAY)
        && container.valueStart().previous().is(Kind.KEY)
        && container.children().size() <= 1
        && ItemLines.afterSpaces(container.last()).is(Kind.KEY)) {
      spaceBefore(container.valueStart());
    }
  }

  private void spaceBefore(Token token) {
    text.insert(token.previous(), Kind.SPACE, token.previous().isWhitespace() ? "" : " ");
  }
}
