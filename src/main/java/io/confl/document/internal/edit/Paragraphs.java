package io.confl.document.internal.edit;

import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Tells from its neighbours whether a file sets its blocks off with blank lines. */
final class Paragraphs {
  private static final int REACH = 12;

  private Paragraphs() {}

  /** Whether a blank line goes between a new item and the model that it is put beside. */
  static boolean part(Item model, Item fresh) {
    boolean block = fresh.is(Shape.BLOCK);
    if (!block && !(model.is(Shape.BLOCK) && ItemLines.startsLine(model.last()))) {
      return false;
    }
    List<Item> near = followers(model);
    for (Item item : near) {
      Item above = item.previous();
      if (item.is(Shape.BLOCK) || (above != null && above.is(Shape.BLOCK))) {
        return hasBlankLineAbove(item);
      }
    }
    return near.stream().anyMatch(Paragraphs::hasBlankLineAbove);
  }

  /** The siblings around an item that have another before them: itself, upwards, then downwards. */
  private static List<Item> followers(Item model) {
    List<Item> near = new ArrayList<>();
    for (Item item = model; item != null && near.size() < REACH; item = item.previous()) {
      near.add(item);
    }
    for (Item item = model.next(); item != null && near.size() < 2 * REACH; item = item.next()) {
      near.add(item);
    }
    near.removeIf(item -> item.previous() == null);
    return near;
  }

  private static boolean hasBlankLineAbove(Item item) {
    return ItemLines.startsLine(item.first())
        && ItemLines.beforeSpaces(ItemLines.aboveComments(item)).is(Kind.NEWLINE);
  }
}
