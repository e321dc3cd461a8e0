package io.confl.document.internal.format;

import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.Lines;
import io.confl.document.internal.text.Text;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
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

  private final Text text;
  private final Punctuation punctuation;
  private final Page page;

  private Formatter(Text text) {
    this.text = text;
    punctuation = new Punctuation(text);
    page = new Page(punctuation.indent(), text.lineEnd());
  }

  public static void format(Text text) throws ConflException {
    Text formatted = text.grammar().scan(text.start().text + new Formatter(text).write());
    if (!content(formatted).equals(content(text))) {
      throw Failures.at(
          text.locate(text.root()),
          "formatting would change what this file means",
          "put its unusual bare values in quotes");
    }
    text.become(formatted);
  }

  /** All that a reader sees, in order, and then the comments, of which a few may have moved up. */
  private static List<Object> content(Text text) {
    List<Object> content = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    for (Token token = text.start().next(); token != text.end(); token = token.next()) {
      if (token.isComment()) {
        comments.add(token.text.stripTrailing());
      } else if (!token.isSpace() && !token.is(Kind.SEPARATOR) && !token.is(Kind.TERMINATOR)) {
        content.add(token.type);
        content.add(token.value);
      }
    }
    content.add(comments.stream().sorted().toList());
    return content;
  }

  /** Walks the tree without recursion. */
  private String write() {
    Item root = text.root();
    Item item = root.isBareRoot() ? root.firstChild() : root;
    Token written = text.start();
    while (item != null) {
      page.gap(written, item.first(), true);
      boolean opened = start(item);
      written = opened && item.open() != null ? item.open() : item.last();
      Item next = opened ? item.firstChild() : item.next();
      Item open = opened ? item : item.isRoot() ? null : item.parent();
      while (next == null && open != null && !open.isBareRoot()) {
        close(open, written);
        written = open.last();
        next = open.next();
        open = open.isRoot() ? null : open.parent();
      }
      item = next;
    }
    page.gap(written, text.end(), false);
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
    if (item.firstChild() == null && !holdsComment(item)) {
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
      } else if (!token.isSpace() && !token.is(Kind.TERMINATOR)) {
        return null;
      }
      if (width > COLUMNS) {
        return null;
      }
    }
    for (Item element = item.firstChild(); element != null; element = element.next()) {
      Item next = element.next();
      if (next != null && Page.holdsBlankLine(element.last(), next.first())) {
        return null;
      }
    }
    return "[" + String.join(", ", elements) + "]";
  }

  private static boolean holdsComment(Item brackets) {
    Token token = valueOf(brackets);
    while (token != brackets.last() && !token.isComment()) {
      token = token.next();
    }
    return token.isComment();
  }

  /** The arguments of an nginx directive keep their line breaks and the comments between them. */
  private void writeDirective(Item directive) {
    page.line(directive.first().text);
    page.indent(1);
    Token written = directive.first();
    for (Item word = directive.firstChild(); word != null; word = word.next()) {
      if (Lines.afterBlanks(written) == word.first()) {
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
