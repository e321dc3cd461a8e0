package io.confl.document.internal.format;

import io.confl.dialect.internal.WritableDialect;
import io.confl.document.internal.spell.Quoting;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Escapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The canonical separators and terminators, and the others where a bare value needs them. */
final class Punctuation {
  private final DocumentText text;
  private final WritableDialect dialect;
  private final boolean json;

  Punctuation(DocumentText text) {
    this.text = text;
    dialect = text.dialect();
    json = !text.root().isBareRoot() && isJson(text);
  }

  /** JSON, with or without comments, stays JSON. */
  private static boolean isJson(DocumentText text) {
    for (Token token = text.start().next(); token != text.end(); token = token.next()) {
      boolean string = token.is(Kind.KEY) || token.type == Event.STRING;
      if ((string && token.quote != Quote.DOUBLE)
          || (token.is(Kind.KEY) && !ItemLines.skipTrivia(token.next()).text.equals(":"))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a scalar ends where it does whatever stands beside it. */
  static boolean isSelfContained(Token scalar) {
    return scalar.quote != Quote.BARE
        || scalar.type != Event.STRING
        || (ConflSpelling.isWord(scalar.text, "_-./:+@%~ ", Escapes.DEFAULT)
            && !scalar.text.startsWith("//"));
  }

  /** The key, the labels and the separator: all before the value or its opening bracket. */
  String head(Item item) {
    if (item.names().isEmpty()) {
      return item.first().is(Kind.BASE) ? item.first().text + " " : "";
    }
    StringBuilder head = new StringBuilder(item.first().text);
    boolean separated = false;
    for (Token token = item.first(); token != item.valueStart(); token = token.next()) {
      separated |= token.is(Kind.SEPARATOR);
      if (token.is(Kind.LABEL)) {
        // In a directive such as if ($a = "b") the parenthesis is a word of its own.
        head.append(token.previous().is(Kind.LABEL) ? "" : " ").append(token.text);
      }
    }
    if (item.valueStart().is(Kind.BASE)) {
      return head + " = " + item.valueStart().text + " ";
    }
    return head + separator(item, separated);
  }

  private String separator(Item item, boolean separated) {
    String key = item.first().text;
    if (json) {
      return ": ";
    } else if (dialect.hasReferences() && item.isInclude()) {
      // To a resolver, the separator decides between a directive and a member.
      return separated ? " = " : " ";
    }
    // A few keys, such as -, look like another format's syntax unless a separator follows.
    boolean needed =
        separated
            && item.is(Shape.BLOCK)
            && !Character.isLetter(key.charAt(0))
            && only(key + " {}") == null;
    return item.names().size() > 1 || (item.is(Shape.BLOCK) && !needed) ? " " : dialect.separator();
  }

  String terminator(Item item) {
    if (item.isRoot()) {
      return "";
    } else if (json) {
      return item.next() == null ? "" : ",";
    } else if (item.parent().is(Shape.ARRAY)) {
      return ",";
    } else if (item.is(Shape.MACRO)) {
      return ItemLines.terminator(item) == null ? "" : ";";
    } else if (!dialect.terminator().isEmpty()) {
      return item.is(Shape.BLOCK) || item.last().quote == Quote.BLOCK ? "" : dialect.terminator();
    }
    // After a bare value, a block comment with no space in its opener would be text.
    boolean tight =
        commentsBehind(item).stream()
            .anyMatch(token -> token.is(Kind.BLOCK_COMMENT) && !token.text.startsWith("/* "));
    return tight && item.is(Shape.SCALAR) && item.last().quote == Quote.BARE ? ";" : "";
  }

  private static List<Token> commentsBehind(Item item) {
    return ItemLines.comments(item.last(), ItemLines.tail(item.last()).next());
  }

  /** The whole line of an item with this text for its value; null if it must stay as it is. */
  @Nullable String around(Item item, String value) {
    String usual = head(item) + value + terminator(item);
    if (!item.is(Shape.SCALAR)
        || item.isRoot()
        || (isSelfContained(item.last()) && !item.isInclude())) {
      return usual;
    }
    // Even the space before a comment can change a value, such as one that opens like a comment.
    StringBuilder comment = new StringBuilder();
    commentsBehind(item).forEach(token -> comment.append(' ').append(token.text));
    for (String head : List.of(head(item), ownHead(item))) {
      for (String terminator : List.of(terminator(item), ";", "")) {
        if (readsBack(item, head + value + terminator + comment)) {
          return head + value + terminator;
        }
      }
    }
    String quoted = Quoting.ofOpenEnded(text, item);
    return quoted == null ? null : head(item) + quoted + terminator(item);
  }

  /** The key and the separator as they are, but for comments and runs of spaces. */
  private static String ownHead(Item item) {
    StringBuilder head = new StringBuilder();
    for (Token token = item.first(); token != item.valueStart(); token = token.next()) {
      boolean gap = token.isWhitespace() || token.isComment();
      head.append(!gap ? token.text : head.charAt(head.length() - 1) == ' ' ? "" : " ");
    }
    return head.toString();
  }

  private boolean readsBack(Item item, String line) {
    Item read =
        item.names().isEmpty()
            ? onlyChild(only("value = [\n" + line + "\n]"))
            : onlyMember(item, line);
    return read != null
        && read.names().equals(item.names())
        && read.last().value.equals(item.last().value)
        && read.last().type == item.last().type;
  }

  /** A key such as {@code 1#} reads differently at the start of a document. */
  private @Nullable Item onlyMember(Item item, String line) {
    boolean first = item.parent().isBareRoot() && item.previous() == null;
    return only(first ? line + "\n" : "{\n" + line + "\n}");
  }

  /** The one member or element of a text; null if it has not exactly one. */
  private @Nullable Item only(String source) {
    try {
      return onlyChild(text.settings().scan(source).root());
    } catch (ConflException e) {
      return null;
    }
  }

  private static @Nullable Item onlyChild(@Nullable Item container) {
    return container != null && container.firstChild() == container.lastChild()
        ? container.firstChild()
        : null;
  }
}
