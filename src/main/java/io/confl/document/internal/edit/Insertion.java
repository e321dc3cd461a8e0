package io.confl.document.internal.edit;

import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.spell.Composer.Spot;
import io.confl.document.internal.spell.LocalStyle;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.document.internal.value.JavaValues;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a new item out among its neighbours: its line, its indent and its terminator. */
final class Insertion {
  private final DocumentText text;
  private final Item container;
  private final @Nullable Item before;
  private final @Nullable Item after;
  private final LocalStyle style;
  private final Spot spot;

  /** For an item that goes after another, or first. */
  Insertion(DocumentText text, Item container, @Nullable Item before, boolean scalar) {
    this.text = text;
    this.container = container;
    this.before = before;
    after = before == null ? container.firstChild() : before.next();
    Item model = before == null ? after : before;
    style = new LocalStyle(text, container, model);
    spot = new Spot(style, margin(model), !takesLine(scalar));
  }

  /** Where the item's text goes. */
  Spot spot() {
    return spot;
  }

  /** An element is on one line if its neighbour is; so is a flat block beside one of its key. */
  Spot spotOf(Member member) {
    Item model = before == null ? after : before;
    Item inner = model == null ? null : model.lastChild();
    if (model == null || inner == null || !isRow(model, inner)) {
      return spot;
    }
    boolean alike =
        model.is(Shape.BLOCK)
            && !model.names().isEmpty()
            && model.names().get(0).equals(member.names().get(0))
            && JavaValues.meant(member.value()) instanceof Map<?, ?> members
            && members.values().stream().noneMatch(JavaValues::holdsBlock);
    return alike || container.is(Shape.ARRAY) ? new Spot(style, spot.margin(), true) : spot;
  }

  private static boolean isRow(Item element, Item lastInside) {
    return !ItemLines.startsLine(lastInside.first()) && !ItemLines.startsLine(element.last());
  }

  private boolean takesLine(boolean scalar) {
    if (container.is(Shape.WORDS)) {
      return before != null && ItemLines.startsLine(before.first());
    } else if (before != null) {
      return ItemLines.endsLine(before)
          || (ItemLines.startsLine(before.first()) && after == null && !container.is(Shape.BLOCK));
    } else if (after != null) {
      return ItemLines.startsLine(after.first());
    }
    return container.isBareRoot()
        || ItemLines.startsLine(container.last())
        || (ItemLines.hasOwnLines(container) && !(scalar && container.is(Shape.ARRAY)));
  }

  private String margin(@Nullable Item model) {
    if (model != null && !opensOnLineOf(model)) {
      return ItemLines.indent(model.first());
    }
    return container.isBareRoot() ? "" : ItemLines.indent(container.first()) + style.unit();
  }

  private boolean opensOnLineOf(Item item) {
    return ItemLines.leftOf(item.first()) == container.open() && ItemLines.endsLine(item);
  }

  void put(Item item) {
    if (container.is(Shape.WORDS)) {
      write(gap(before == null ? container.first() : before.last()), item, "");
    } else if (before != null) {
      putAfter(before, item);
    } else if (after != null) {
      putBefore(after, item);
    } else if (container.isBareRoot()) {
      putAtEnd(item);
    } else {
      putInside(item);
    }
    text.attach(container, before, item);
  }

  private void putAfter(Item model, Item item) {
    String between = between(model);
    String own = ownTerminator(item, model, between);
    Token old = ItemLines.terminator(model);
    Token tail = ItemLines.tail(ItemLines.end(model));
    if (!text.dialect().hasDirectives() && (old == null || ItemLines.startsLine(old))) {
      // What ends the model on a later line now ends the new item.
      Token added = text.insert(model.last(), Kind.TERMINATOR, between);
      tail = tail == model.last() ? added : tail;
      own = old == null ? own : "";
    }
    if (!spot.inline() && ItemLines.endsLine(model)) {
      tail = ItemLines.afterSpaces(tail).previous();
      if (Paragraphs.part(model, item)) {
        tail = text.insert(tail, Kind.NEWLINE, style.lineEnd());
      }
    }
    write(gap(tail), item, own);
  }

  /** What the model, which has no terminator, needs now that an item follows it. */
  private String between(Item model) {
    Item earlier = model.previous();
    Token habit = earlier == null ? null : ItemLines.terminator(earlier);
    if (spot.inline()) {
      return habit != null
          ? habit.text
          : container.is(Shape.ARRAY) ? "," : style.inlineTerminator();
    }
    boolean commas =
        earlier == null
            ? style.isJson() || container.is(Shape.ARRAY)
            : habit != null
                && habit.text.equals(",")
                && (ItemLines.endsLine(earlier) || container.is(Shape.ARRAY));
    return commas && after == null ? "," : "";
  }

  private String ownTerminator(Item item, Item model, String between) {
    Token old = ItemLines.terminator(model);
    if (text.dialect().hasDirectives()) {
      return terminatorOf(item);
    } else if (old != null
        && (spot.inline() || old.text.equals(",") || container.is(Shape.ARRAY))) {
      return old.text;
    } else if (!between.isEmpty()) {
      return after == null ? "" : between;
    }
    return container.is(Shape.ARRAY) ? "" : terminatorOf(item).replace(",", "");
  }

  private String terminatorOf(Item item) {
    if (text.dialect().hasDirectives()) {
      return item.takesSemicolon() ? ";" : "";
    } else if (container.is(Shape.ARRAY)) {
      return "";
    }
    return style.isJson() ? "" : style.terminator(item.is(Shape.BLOCK));
  }

  private void putBefore(Item model, Item item) {
    String terminator = terminatorOf(item);
    if (container.is(Shape.ARRAY)) {
      Token own = ItemLines.terminator(model);
      terminator =
          own != null ? own.text : (spot.inline() || after == container.lastChild()) ? "," : "";
    } else if (!text.dialect().hasDirectives() && (spot.inline() || style.isJson())) {
      terminator = style.inlineTerminator();
    }
    if (spot.inline()) {
      text.insert(write(model.first().previous(), item, terminator), Kind.SPACE, style.gap());
    } else {
      Token end =
          write(
              text.insert(ItemLines.aboveComments(model), Kind.SPACE, spot.margin()),
              item,
              terminator);
      end = text.insert(end, Kind.NEWLINE, style.lineEnd());
      text.insert(end, Kind.NEWLINE, Paragraphs.part(model, item) ? style.lineEnd() : "");
    }
  }

  /** Into a root that has no member. A blank line keeps its comments from becoming the member's. */
  private void putAtEnd(Item item) {
    Token at = ItemLines.beforeSpaces(text.end());
    if (!at.isLineEdge()) {
      at = text.insert(text.end().previous(), Kind.NEWLINE, style.lineEnd());
    }
    if (ItemLines.beforeSpaces(at).isComment()) {
      at = text.insert(at, Kind.NEWLINE, style.lineEnd());
    }
    text.insert(write(at, item, terminatorOf(item)), Kind.NEWLINE, style.lineEnd());
  }

  private void putInside(Item item) {
    Token close = container.last();
    if (ItemLines.startsLine(close)) {
      write(gap(ItemLines.leftOf(close).previous()), item, terminatorOf(item));
      return;
    }
    Token at = ItemLines.beforeSpaces(close);
    String outer = ItemLines.indent(container.first());
    text.cutBetween(at, close);
    if (spot.inline()) {
      String pad = container.is(Shape.BLOCK) ? style.padding() : "";
      String terminator = text.dialect().hasDirectives() ? terminatorOf(item) : "";
      text.insert(write(text.insert(at, Kind.SPACE, pad), item, terminator), Kind.SPACE, pad);
    } else {
      Token end = write(gap(at), item, terminatorOf(item));
      text.insert(text.insert(end, Kind.NEWLINE, style.lineEnd()), Kind.SPACE, outer);
    }
  }

  /** Starts the item's line, or leaves the space that its neighbours have between them. */
  private Token gap(Token at) {
    if (!spot.inline()) {
      return text.insert(text.insert(at, Kind.NEWLINE, style.lineEnd()), Kind.SPACE, spot.margin());
    }
    boolean tight = before != null && before.first().previous().is(Kind.TERMINATOR);
    return text.insert(at, Kind.SPACE, tight ? "" : " ");
  }

  private Token write(Token at, Item item, String terminator) {
    return text.insert(text.insert(at, item.first(), item.last()), Kind.TERMINATOR, terminator);
  }
}
