package io.confl.document.internal.format;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes a text again, an item a line. Keys, values and comments keep their spelling; only what
 * stands between them is chosen. The result is scanned and compared before it is used, and an item
 * that would read differently is left as it is.
 */
public final class Formatter {
  private static final int COLUMNS = 80;
  private static final int MOST_TRIES = 16;

  private final DocumentText text;
  private final Punctuation punctuation;
  private final PageWriter page;
  private final Set<Item> untouched;

  /** The items by where their text starts on the page. */
  private final NavigableMap<Integer, Item> starts = new TreeMap<>();

  private Formatter(DocumentText text, Set<Item> untouched) {
    this.text = text;
    this.untouched = untouched;
    punctuation = new Punctuation(text);
    page = new PageWriter(punctuation.indent(), text.lineEnd());
  }

  public static void format(DocumentText text) throws LimitException {
    Set<Item> untouched = new HashSet<>();
    for (int i = 0; i < MOST_TRIES && !untouched.contains(text.root()); i++) {
      Formatter formatter = new Formatter(text, untouched);
      Proof proof = Proof.of(text, formatter.write());
      if (proof.formatted() != null) {
        text.become(proof.formatted());
        return;
      }
      Map.Entry<Integer, Item> fault = formatter.starts.floorEntry(proof.faultOffset());
      Item odd = fault == null ? text.root() : fault.getValue();
      untouched.add(untouched.contains(odd) ? odd.parent() : odd);
    }
  }

  /** Walks the tree without recursion. */
  private String write() {
    Item root = text.root();
    Item item = root.isBareRoot() ? root.firstChild() : root;
    Token last = text.start();
    while (item != null) {
      page.gap(last, item.first(), true);
      starts.put(page.length(), item);
      boolean opened = false;
      if (untouched.contains(item)) {
        last = ItemLines.tail(ItemLines.end(item));
        page.line(item.first().textUpTo(last.next()));
      } else {
        opened = start(item);
        last = opened ? valueOf(item) : item.last();
      }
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

  /** Writes an item, or else up to its opening bracket; true in that case. */
  private boolean start(Item item) {
    if (item.is(Shape.WORDS)) {
      writeDirective(item);
      return false;
    }
    for (Token token = item.first(); token != valueOf(item); token = token.next()) {
      if (token.isComment()) {
        page.line(token.text.stripTrailing());
      }
    }
    String value = item.open() == null ? scalar(item.last()) : oneLine(item);
    if (value == null) {
      page.line(punctuation.head(item) + valueOf(item).text);
      page.open();
      return true;
    }
    page.line(punctuation.around(item, value));
    return false;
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
          .append(line.isEmpty() || blank ? "" : page.margin() + punctuation.indent())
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
    return "[" + String.join(", ", elements) + "]";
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
