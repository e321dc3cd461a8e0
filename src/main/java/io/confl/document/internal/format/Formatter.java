package io.confl.document.internal.format;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a text again, an item a line. Keys, values and comments keep their spelling; only what
 * stands between them is chosen. The result is scanned and compared before it is used.
 */
public final class Formatter {
  private static final int COLUMNS = 80;

  private final DocumentText text;
  private final Punctuation punctuation;
  private final PageWriter page;

  private Formatter(DocumentText text) {
    this.text = text;
    punctuation = new Punctuation(text);
    page = new PageWriter(text.dialect().indent(), text.lineEnd());
  }

  /** Returns null, or else the first item that would read differently; then nothing has changed. */
  public static @Nullable Item format(DocumentText text) throws LimitException {
    return LayoutCheck.apply(text, new Formatter(text).write());
  }

  /** Walks the tree without recursion. */
  private String write() {
    Item root = text.root();
    Item item = root.isBareRoot() ? root.firstChild() : root;
    Token last = text.start();
    while (item != null) {
      page.gap(last, item.first(), true);
      last = start(item);
      boolean opened = last == item.open();
      Item next = opened ? item.firstChild() : item.next();
      Item open = opened ? item : item.isRoot() ? null : item.parent();
      while (next == null && open != null && !open.isBareRoot()) {
        close(open, last);
        last = open.last();
        next = open.next();
        open = open.isRoot() ? null : open.parent();
      }
      item = next;
    }
    page.gap(last, text.end(), false);
    return page.finish();
  }

  /** Writes an item, or else up to its opening bracket. Returns the last token that is written. */
  private Token start(Item item) {
    if (item.is(Shape.WORDS)) {
      writeDirective(item);
      return item.last();
    }
    String value = item.open() == null ? scalar(item.last()) : oneLine(item);
    String line =
        isFragile(item)
            ? null
            : value == null
                ? punctuation.head(item) + valueOf(item).text
                : punctuation.around(item, value);
    if (line == null) {
      Token end = ItemLines.tail(item.last());
      page.line(item.first().textUpTo(end.next()));
      return end;
    }
    for (Token token = item.first(); token != valueOf(item); token = token.next()) {
      if (token.isComment()) {
        page.line(token.text.stripTrailing());
      }
    }
    page.line(line);
    if (value == null) {
      page.open();
    }
    return value == null ? valueOf(item) : item.last();
  }

  /** Whether a space or a margin inside the item may change its value. */
  private boolean isFragile(Item item) {
    if (text.dialect().hasDirectives()) {
      return false;
    }
    Token last = item.last();
    // The last line of a key sets the margin that a block string is measured by.
    boolean measured =
        last.quote == Quote.BLOCK && item.first() != last && item.first().holdsLineEnd();
    boolean likeComment =
        last.quote == Quote.BARE
            && last.text.contains(" /*")
            && ItemLines.tail(last).text.contains("*/")
            && ItemLines.tail(last).is(Kind.LINE_COMMENT);
    return measured
        || likeComment
        || item.headHolds(token -> token.is(Kind.LABEL) && token.text.equals("/*"));
  }

  private static Token valueOf(Item item) {
    Token open = item.open();
    return open == null ? item.last() : open;
  }

  private void close(Item item, Token written) {
    page.gap(written, item.last(), false);
    page.close();
    page.line(item.last().text + punctuation.terminator(item));
  }

  /** A block string moves with its key. All its lines move together, so its value stays. */
  private String scalar(Token token) {
    if (token.quote != Quote.BLOCK || !token.text.startsWith("(")) {
      return token.text;
    }
    StringBuilder block =
        new StringBuilder(token.text.lines().findFirst().orElseThrow().stripTrailing());
    boolean blank = token.value.chars().allMatch(c -> " \t\n\u00A0".indexOf(c) >= 0);
    for (String line : token.value.isEmpty() ? new String[0] : token.value.split("\n", -1)) {
      block
          .append(text.lineEnd())
          .append(line.isEmpty() || blank ? "" : page.margin() + text.dialect().indent())
          .append(line);
    }
    return block.append(text.lineEnd()).append(page.margin()).append(')').toString();
  }

  /** An empty block, or a short array of scalars with no comment or blank line; else null. */
  private @Nullable String oneLine(Item item) {
    Token open = valueOf(item);
    if (item.firstChild() == null && !item.holdsComment()) {
      return open.text + item.last().text;
    } else if (!item.is(Shape.ARRAY)) {
      return null;
    }
    List<String> elements = new ArrayList<>();
    int width = page.margin().length() + punctuation.head(item).length();
    for (Token token = open.next(); token != item.last(); token = token.next()) {
      if (token.is(Kind.SCALAR) && !token.holdsLineEnd() && Punctuation.isSelfContained(token)) {
        elements.add(token.text);
        width += token.text.length() + 2;
      } else if (!token.isWhitespace() && !token.is(Kind.TERMINATOR)) {
        return null;
      }
      if (width > COLUMNS) {
        return null;
      }
    }
    for (Item element = item.firstChild(); element != null; element = element.next()) {
      Item next = element.next();
      if (next != null && PageWriter.holdsBlankLine(element.last(), next.first())) {
        return null;
      }
    }
    boolean padded =
        text.dialect() instanceof KeyValueDialect dialect
            && item.lastChild() != null
            && !dialect.mayTouch(item.lastChild().last().type, "]");
    return "[" + String.join(", ", elements) + (padded ? " ]" : "]");
  }

  /** The arguments of a directive keep their line breaks and the comments between them. */
  private void writeDirective(Item directive) {
    page.line(directive.first().text);
    page.indent(1);
    Token written = directive.first();
    for (Item word = directive.firstChild(); word != null; word = word.next()) {
      if (ItemLines.afterSpaces(written) == word.first()) {
        page.append(
            (written.next() == word.first() && written.quote != Quote.BARE ? "" : " ")
                + word.first().text);
      } else {
        page.gap(written, word.first(), false);
        page.line(word.first().text);
      }
      written = word.first();
    }
    page.indent(-1);
    page.append(directive.takesSemicolon() ? ";" : "");
  }
}
