package io.confl.document.internal.spell;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the text around a place is written, so that new text can look like it. */
public final class LocalStyle {
  private static final int SIBLINGS = 12;
  private static final int ENOUGH = 48;

  private final DocumentText text;
  private final Token near;
  private final @Nullable Item anchor;

  /** The items around the place, the nearest first. */
  private final List<Item> models = new ArrayList<>();

  /** The style around an item of a container, or inside an empty one. */
  public LocalStyle(DocumentText text, Item container, @Nullable Item anchor) {
    this.text = text;
    this.anchor = anchor;
    near = anchor == null ? container.first() : anchor.last();
    Item level = anchor == null ? container : anchor;
    for (; !level.isRoot() && models.size() < ENOUGH; level = level.parent()) {
      int from = models.size();
      gather(level, Item::previous);
      gather(level.next(), Item::next);
      for (int i = from; i < models.size() && models.size() < ENOUGH; i++) {
        if (!models.get(i).is(Shape.WORDS)) {
          gather(models.get(i).firstChild(), Item::next);
        }
      }
    }
  }

  private void gather(@Nullable Item from, Function<Item, @Nullable Item> step) {
    Item item = from;
    for (int i = 0; item != null && i < SIBLINGS; i++, item = step.apply(item)) {
      if (!item.is(Shape.MACRO)) {
        models.add(item);
      }
    }
  }

  private <T> T first(Function<Item, @Nullable T> habit, T otherwise) {
    for (Item model : models) {
      T found = habit.apply(model);
      if (found != null) {
        return found;
      }
    }
    return otherwise;
  }

  public String lineEnd() {
    return ItemLines.lineEnd(near, text);
  }

  /** One level of indentation. */
  public String unit() {
    return first(LocalStyle::unitOf, text.dialect().editIndent());
  }

  private static @Nullable String unitOf(Item item) {
    if (item.parent().open() == null || !ItemLines.startsLine(item.first())) {
      return null;
    }
    String outer = ItemLines.indent(item.parent().first());
    String inner = ItemLines.indent(item.first());
    return inner.length() > outer.length() && inner.startsWith(outer)
        ? inner.substring(outer.length())
        : null;
  }

  /** Whether this is JSON, which an edit should leave JSON. */
  public boolean isJson() {
    return !text.root().isBareRoot() && first(LocalStyle::isJson, !text.dialect().hasDirectives());
  }

  private static @Nullable Boolean isJson(Item item) {
    if (!item.names().isEmpty()) {
      return item.first().quote == Quote.DOUBLE
          && ItemLines.skipWhitespace(item.first().next()).text.equals(":");
    }
    boolean otherQuotes = item.last().type == Event.STRING && item.last().quote != Quote.DOUBLE;
    return otherQuotes ? false : null;
  }

  /** What goes between a key and a scalar or an array. */
  public String separator() {
    Item model = first(item -> showsSeparator(item) ? item : null, text.root());
    if (!model.isRoot()) {
      String found = separatorOf(model);
      return found.isEmpty() ? " " : found.replaceAll(" +", " ");
    }
    String ofBlocks = first(LocalStyle::blockSeparatorOf, " ");
    return !ofBlocks.isBlank() ? ofBlocks : isJson() ? ": " : text.dialect().separator();
  }

  /** The separator of a member right beside the anchor, padded if that lines their values up. */
  public String alignedSeparator(String key) {
    if (anchor == null || !showsSeparator(anchor)) {
      return separator();
    }
    Item model = paddedLike(anchor);
    String separator = separatorOf(model);
    int pad = separator.indexOf("  ");
    if (pad < 0) {
      return separator();
    }
    int end = pad;
    while (end < separator.length() && separator.charAt(end) == ' ') {
      end++;
    }
    int width = Math.max(1, end - pad + model.first().text.length() - key.length());
    return separator.substring(0, pad) + " ".repeat(width) + separator.substring(end);
  }

  /** The longest key of a table has no padding, so a neighbour in its column stands in for it. */
  private static Item paddedLike(Item model) {
    for (Item other : Arrays.asList(model, model.previous(), model.next())) {
      if (other != null
          && showsSeparator(other)
          && separatorOf(other).contains("  ")
          && headLength(other) == headLength(model)) {
        return other;
      }
    }
    return model;
  }

  private static String separatorOf(Item member) {
    return member.first().next().textUpTo(member.valueStart());
  }

  private static int headLength(Item member) {
    return member.first().text.length() + separatorOf(member).length();
  }

  /** The space, if any, inside each brace of a block on one line. */
  public String padding() {
    return first(item -> paddingOf(item.is(Shape.BLOCK) ? item : item.parent()), " ");
  }

  private static @Nullable String paddingOf(Item block) {
    Item member = block.firstChild();
    if (!block.is(Shape.BLOCK) || member == null || ItemLines.startsLine(member.first())) {
      return null;
    }
    return member.first().previous().is(Kind.OPEN) ? "" : " ";
  }

  /** The space, if any, after a terminator within a line. Only JSON is safe without one. */
  public String gap() {
    return isJson() ? first(LocalStyle::gapOf, " ") : " ";
  }

  private static @Nullable String gapOf(Item item) {
    Token before = ItemLines.beforeSpaces(item.first());
    return before.is(Kind.TERMINATOR) ? before.next().textUpTo(item.first()) : null;
  }

  public String blockSeparator() {
    String found = first(LocalStyle::blockSeparatorOf, isJson() ? separator() : " ");
    return found.replaceAll(" +", " ");
  }

  private static @Nullable String blockSeparatorOf(Item item) {
    return isModel(item) && item.is(Shape.BLOCK) && item.valueStart().is(Kind.OPEN)
        ? separatorOf(item)
        : null;
  }

  /** A bracket or a block string often goes without the separator that plain values have. */
  private static boolean showsSeparator(Item item) {
    boolean bracketed = item.is(Shape.ARRAY) || item.last().quote == Quote.BLOCK;
    return isModel(item)
        && !item.is(Shape.BLOCK)
        && (!bracketed || item.headHolds(token -> token.is(Kind.SEPARATOR)));
  }

  /** Whether a member has only spaces and a separator between its key and its value. */
  private static boolean isModel(Item item) {
    if (item.names().size() != 1 || item.first() == item.last() || item.isInclude()) {
      return false;
    }
    Token token = ItemLines.afterSpaces(item.first());
    return (token.is(Kind.SEPARATOR) ? ItemLines.afterSpaces(token) : token) == item.valueStart();
  }

  /** What ends a member that has a line of its own; may be empty. */
  public String terminator(boolean block) {
    String usual = block ? "" : text.dialect().terminator();
    return first(
        item -> {
          Token end = ItemLines.terminator(item);
          boolean comma = end != null && end.text.equals(",");
          // The last member says nothing about commas that stand only between members.
          boolean silent = end == null && item.next() == null && item.previous() != null;
          if (item.names().isEmpty() || silent || !ItemLines.endsLine(item)) {
            return null;
          }
          return !comma && item.is(Shape.BLOCK) != block ? null : end == null ? "" : end.text;
        },
        usual);
  }

  /** What stands between two members on one line. */
  public String inlineTerminator() {
    return first(LocalStyle::inlineTerminatorOf, terminator(false).equals(";") ? ";" : ",");
  }

  private static @Nullable String inlineTerminatorOf(Item item) {
    Token end =
        item.names().isEmpty() || ItemLines.endsLine(item) ? null : ItemLines.terminator(item);
    return end == null ? null : end.text;
  }

  public Quote keyQuote(String name) {
    if (name.contains(".") && first(LocalStyle::dottedKeyQuoteOf, Quote.DOUBLE) == Quote.BARE) {
      // In quotes it would be no path, as the dotted key beside it is.
      return Quote.BARE;
    }
    return isJson() ? Quote.DOUBLE : first(LocalStyle::keyQuoteOf, Quote.BARE);
  }

  private static @Nullable Quote dottedKeyQuoteOf(Item item) {
    Token key = item.first();
    return key.is(Kind.KEY) && key.value.contains(".") ? key.quote : null;
  }

  /** A key that needs its quotes shows no habit. */
  private static @Nullable Quote keyQuoteOf(Item item) {
    Token key = item.first();
    return key.is(Kind.KEY) && key.value.matches("[A-Za-z_]\\w*") ? key.quote : null;
  }

  public Quote labelQuote() {
    return first(
        item -> item.names().size() > 1 ? ItemLines.afterSpaces(item.first()).quote : null,
        Quote.BARE);
  }

  public Quote stringQuote() {
    return isJson() ? Quote.DOUBLE : first(LocalStyle::stringQuoteOf, Quote.DOUBLE);
  }

  private static @Nullable Quote stringQuoteOf(Item item) {
    Token value = item.last();
    boolean shows = value.is(Kind.SCALAR) && value.type == Event.STRING;
    return shows && value.quote != Quote.BLOCK && !item.isInclude() ? value.quote : null;
  }
}
