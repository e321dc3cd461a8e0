package io.confl.document.internal.edit;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Cuts an item out with its own comments, its terminator and the line that it leaves empty. */
final class Removal {
  private final DocumentText text;
  private final Item item;
  private final boolean argument;

  Removal(DocumentText text, Item item) {
    this.text = text;
    this.item = item;
    argument = item.parent().is(Shape.WORDS);
  }

  void cut() {
    Item before = item.previous();
    Token own = argument ? null : ItemLines.terminator(item);
    if (own != null) {
      cutRepeats(own);
    }
    Token stray = own == null && item.next() == null && before != null ? strayAfter(before) : null;
    if (stray != null) {
      cutTerminator(stray);
    }
    Token last = ownEnd();
    if (own != null && own != ItemLines.end(item) && ItemLines.startsLine(own)) {
      cutTerminator(own);
    }
    if (ItemLines.startsLine(item.first())) {
      text.cutBetween(ItemLines.aboveComments(item), ItemLines.leftOf(item.first()).next());
    }
    Token left =
        ItemLines.startsLine(item.first())
            ? ItemLines.afterSpaces(ItemLines.leftOf(item.first())).previous()
            : item.first().previous();
    boolean paragraph =
        !argument
            && ItemLines.startsLine(item.first())
            && ItemLines.afterSpaces(last).is(Kind.NEWLINE);
    Token edge = ItemLines.leftOf(item.first());
    text.detach(item);
    text.cutBetween(left, last.next());
    tidy(left);
    if (paragraph) {
      closeUp(edge);
    }
  }

  /** An item that was a paragraph of its own takes one of the blank lines around it along. */
  private void closeUp(Token edge) {
    Token above = ItemLines.beforeSpaces(edge);
    Token below = ItemLines.afterSpaces(edge);
    boolean blankAbove = edge.is(Kind.NEWLINE) && above.is(Kind.NEWLINE);
    boolean onTop = edge.is(Kind.START) || ItemLines.leftOf(edge).is(Kind.OPEN);
    if (blankAbove && (below.isLineEdge() || below.is(Kind.CLOSE))) {
      text.cutBetween(above, edge.next());
    } else if (onTop && below.is(Kind.NEWLINE)) {
      text.cutBetween(edge, below.next());
    }
  }

  /** Further terminators on lines of their own would end nothing. */
  private void cutRepeats(Token own) {
    Token token =
        ItemLines.skipTrivia((ItemLines.startsLine(own) ? own : ItemLines.tail(own)).next());
    while (token.is(Kind.TERMINATOR)) {
      Token next = ItemLines.skipTrivia(token.next());
      cutTerminator(token);
      token = next;
    }
  }

  /** The terminator that stood only to part the last item from the one before it. */
  private @Nullable Token strayAfter(Item before) {
    Token terminator = text.dialect().hasDirectives() ? null : ItemLines.terminator(before);
    boolean parts =
        terminator != null && (terminator.text.equals(",") || !ItemLines.startsLine(item.first()));
    // At the end of a line, a value that is only a comment's mark would become a comment.
    return parts && !before.last().text.matches("#|//|/\\*") ? terminator : null;
  }

  /** The item's last token. A comment that ends a shared line is left to the others. */
  private Token ownEnd() {
    Token tail = ItemLines.tail(ItemLines.end(item));
    if (argument) {
      boolean alone =
          ItemLines.startsLine(item.first()) && ItemLines.afterSpaces(item.last()).isComment();
      return alone ? tail : item.last();
    } else if (ItemLines.hasOwnLines(item)) {
      return tail;
    }
    Token last = ItemLines.end(item);
    boolean ended = last != item.last();
    for (Token token = last; token != tail; ) {
      token = ItemLines.afterSpaces(token);
      ended |= token.is(Kind.TERMINATOR);
      if (token.is(Kind.TERMINATOR) || (!ended && token.is(Kind.BLOCK_COMMENT))) {
        last = token;
      }
    }
    return last;
  }

  private void cutTerminator(Token terminator) {
    Token left = terminator.previous();
    boolean leads = ItemLines.startsLine(terminator);
    text.cut(terminator);
    if (leads) {
      tidy(left);
    }
  }

  /** Leaves one gap after a token where there were two, and no line that is now empty. */
  private void tidy(Token at) {
    Token left = at.is(Kind.SPACE) ? ItemLines.beforeSpaces(at) : at;
    Token right = ItemLines.afterSpaces(at);
    if (left.isLineEdge() && right.is(Kind.NEWLINE)) {
      text.cutBetween(left, right.next());
    } else if (left.is(Kind.NEWLINE) && right.is(Kind.END)) {
      text.cutBetween(left.previous(), right);
    } else if (argument
        && left.is(Kind.NEWLINE)
        && right.is(Kind.TERMINATOR)
        && !ItemLines.beforeSpaces(left).isComment()) {
      text.cutBetween(ItemLines.beforeSpaces(left), right);
    } else if (!left.isLineEdge()
        && (right.isLineEdge()
            || right.isComment()
            || right.is(Kind.CLOSE)
            || right.is(Kind.TERMINATOR))) {
      text.cutBetween(left, right.isLineEdge() ? right : at.next());
    } else {
      text.cutBetween(at, right);
    }
  }
}
