package io.confl.document.internal.edit;

import io.confl.document.internal.spell.LocalStyle;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import java.io.IOException;

/**
 * As the value of an edit: keeps the member's value, and makes room for a comment above it. The
 * blocks around it that are written on one line get a line for each member.
 */
public enum OwnLine {
  INSTANCE;

  static void giveTo(Item item, DocumentText text, Changes changes) throws IOException {
    if (item.isRoot() || ItemLines.startsLine(item.first()) || item.parent().open() == null) {
      return;
    }
    Item holder = item.parent();
    giveTo(holder, text, changes);
    String outer = ItemLines.indent(holder.first());
    String inner = outer + new LocalStyle(text, holder, item).unit();
    for (Item child : holder.children()) {
      Token end = ItemLines.terminator(child);
      if (end != null && end.text.equals(",") && holder.is(Item.Shape.BLOCK)) {
        text.cut(end);
      }
      startLine(child.first(), inner, text);
    }
    startLine(holder.last(), outer, text);
    changes.splicer().settle(holder, null, null);
  }

  private static void startLine(Token token, String indent, DocumentText text) {
    if (!ItemLines.startsLine(token)) {
      Token left = ItemLines.beforeSpaces(token);
      text.cutBetween(left, token);
      text.insert(text.insert(left, Kind.NEWLINE, text.lineEnd()), Kind.SPACE, indent);
    }
  }
}
