package io.confl.document.internal.edit;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a {@link NewMember} into a block. */
record Placement(DocumentText text, Changes changes, Item block) {
  /** A comment that looks like a member, and not like a sentence that starts with its key. */
  private static final Pattern COMMENTED_OUT =
      Pattern.compile(
          "(?:#+|//)\\s*(\"[^\"]*\"|[^\\s=:{;]+)(?:\\s*[=:{\\[\"'].*|.*;|\\s+\\S+)\\s*");

  void add(String key, NewMember member, @Nullable Object value) throws IOException {
    Item after = null;
    for (Item item : block.children()) {
      if (!item.names().isEmpty() && item.names().get(0).equals(member.neighbour().key())) {
        after = member.neighbour().isAbove() ? item : item.previous();
        if (!member.neighbour().isAbove()) {
          break;
        }
      }
    }
    if (!member.isCommentedOut()) {
      changes.insert(block, after, List.of(key), value);
    } else if (!isCommentedOut(key)) {
      // A real member shows how the file would spell it, and where its comment goes.
      Object placeholder = text.dialect().hasNull() ? null : "";
      Item item = Objects.requireNonNull(changes.insert(block, after, List.of(key), placeholder));
      OwnLine.giveTo(item, text, changes);
      String line = item.source() + (item.takesSemicolon() ? ";" : "");
      changes.comment(
          item, member.comment() == null ? line : member.comment().stripTrailing() + "\n" + line);
      if (!ItemLines.endsLine(item)) {
        Token end = ItemLines.end(item);
        String indent = ItemLines.indent(item.next() == null ? block.first() : item.first());
        text.cutBetween(end, ItemLines.afterSpaces(end));
        text.insert(text.insert(end, Kind.NEWLINE, text.lineEnd()), Kind.SPACE, indent);
      }
      // A blank line parts the comment from this member, and then from the next.
      text.insert(ItemLines.leftOf(item.first()), Kind.NEWLINE, text.lineEnd());
      changes.remove(item);
    }
  }

  private boolean isCommentedOut(String key) {
    Item inner = block.firstChild();
    Token end = block.isRoot() ? text.end() : block.last();
    for (Token token = block.isRoot() ? text.start() : block.valueStart();
        token != end;
        token = token.next()) {
      Matcher line = token.is(Kind.LINE_COMMENT) ? COMMENTED_OUT.matcher(token.text) : null;
      if (inner != null && token == inner.first()) {
        token = inner.last();
        inner = inner.next();
      } else if (line != null && line.matches() && fold(line.group(1)).equals(fold(key))) {
        return true;
      }
    }
    return false;
  }

  private static String fold(String key) {
    return key.replaceAll("[\"_-]", "").toLowerCase(Locale.ROOT);
  }
}
