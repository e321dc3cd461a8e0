package io.confl.document.internal.edit;

import io.confl.document.internal.spell.LocalStyle;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.UnwritableException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item's own comments: those right above it, and those after it at the end of its line. */
record Comments(DocumentText text, Item item) {
  private static final int REACH = 256;

  List<Token> above() {
    return ItemLines.startsLine(item.first())
        ? ItemLines.comments(ItemLines.aboveComments(item), item.first())
        : List.of();
  }

  List<Token> behind() {
    Token end = ItemLines.end(item);
    return ItemLines.endsLine(item)
        ? ItemLines.comments(end, ItemLines.tail(end).next())
        : List.of();
  }

  /** The comments that end the line of an item's opening bracket. */
  private List<Token> opening() {
    Token open = item.open();
    if (open == null || !ItemLines.afterSpaces(ItemLines.tail(open)).isLineEdge()) {
      return List.of();
    }
    return ItemLines.comments(open, ItemLines.tail(open).next());
  }

  /** The comments that describe the item: those above it, or else those that end its line. */
  private List<Token> chosen() {
    List<Token> above = above();
    return !above.isEmpty() ? above : opening().isEmpty() ? behind() : opening();
  }

  /** The text of the chosen comments without their markers; null if there is none. */
  @Nullable String read() {
    List<Token> comments = chosen();
    return comments.isEmpty()
        ? null
        : String.join("\n", comments.stream().map(Comments::content).toList());
  }

  private static String content(Token comment) {
    String text = comment.text;
    if (comment.is(Kind.LINE_COMMENT)) {
      String rest = text.substring(marker(comment).length());
      return (rest.startsWith(" ") ? rest.substring(1) : rest).stripTrailing();
    }
    List<String> lines = new ArrayList<>();
    for (String line : text.substring(2, text.length() - 2).lines().map(String::strip).toList()) {
      lines.add(line.equals("*") || line.startsWith("* ") ? line.substring(1).strip() : line);
    }
    return String.join("\n", lines).strip();
  }

  private static String marker(Token comment) {
    return comment.text.startsWith("//") ? "//" : "#";
  }

  private String nearestMarker() {
    Token above = item.first();
    Token below = item.last();
    for (int i = 0; i < REACH; i++, above = above.previous(), below = below.next()) {
      if (above.is(Kind.LINE_COMMENT) || below.is(Kind.LINE_COMMENT)) {
        return marker(above.is(Kind.LINE_COMMENT) ? above : below);
      }
    }
    return "#";
  }

  /** Replaces the comment that {@link #read} gives, or with null removes all. */
  void write(@Nullable String comment) throws UnwritableException {
    if (comment == null) {
      cutAbove();
      opening().forEach(this::cutWithSpaces);
      behind().forEach(this::cutWithSpaces);
      return;
    } else if (comment.equals(read())) {
      return;
    }
    List<String> lines = List.of(comment.split("\r\n|[\r\n\u0085\u2028\u2029]", -1));
    check(String.join("", lines));
    List<Token> old = chosen();
    String marker = old.isEmpty() ? nearestMarker() : marker(old.get(0));
    if (above().isEmpty() && old.size() == 1 && lines.size() == 1) {
      writeBehind(old.get(0), line(marker, comment));
    } else {
      if (above().isEmpty()) {
        old.forEach(this::cutWithSpaces);
      }
      writeAbove(lines, marker);
    }
  }

  private void check(String comment) throws UnwritableException {
    if (!Escapes.DEFAULT.spare(comment, "\t")) {
      throw new UnwritableException("a comment cannot hold a control character", "leave it out");
    } else if (!text.settings().canSave(comment)) {
      throw Splicer.lacksCharacter(text);
    }
  }

  /** The new comment ends the line, in the old one's column if that ended it too. */
  private void writeBehind(Token old, String comment) {
    Token gap = old.previous();
    String spaces = gap.is(Kind.SPACE) && ItemLines.afterSpaces(old).isLineEdge() ? gap.text : " ";
    Token start = ItemLines.leftOf(old);
    cutWithSpaces(old);
    Token at = ItemLines.tail(start);
    text.cutBetween(at, ItemLines.afterSpaces(at));
    text.insert(text.insert(at, Kind.SPACE, spaces), Kind.LINE_COMMENT, comment);
  }

  private void writeAbove(List<String> lines, String marker) {
    Token first = item.first();
    String lineEnd = ItemLines.lineEnd(first, text);
    String indent = ItemLines.indent(first);
    if (!ItemLines.startsLine(first)) {
      Item container = item.parent();
      boolean shared =
          container.open() != null && ItemLines.indent(container.first()).equals(indent);
      indent += shared ? new LocalStyle(text, container, item).unit() : "";
      Token left = ItemLines.beforeSpaces(first);
      text.cutBetween(left, first);
      text.insert(text.insert(left, Kind.NEWLINE, lineEnd), Kind.SPACE, indent);
    }
    cutAbove();
    Token at = ItemLines.leftOf(first);
    for (String line : lines) {
      at = text.insert(text.insert(at, Kind.SPACE, indent), Kind.LINE_COMMENT, line(marker, line));
      at = text.insert(at, Kind.NEWLINE, lineEnd);
    }
  }

  private static String line(String marker, String content) {
    return (marker + " " + content).stripTrailing();
  }

  private void cutAbove() {
    if (ItemLines.startsLine(item.first())) {
      Token edge = ItemLines.leftOf(item.first());
      text.cutBetween(ItemLines.afterSpaces(edge).previous(), item.first());
      text.cutBetween(ItemLines.aboveComments(item), edge.next());
    }
  }

  private void cutWithSpaces(Token comment) {
    text.cutBetween(ItemLines.beforeSpaces(comment), comment.next());
  }
}
