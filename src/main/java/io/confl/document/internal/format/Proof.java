package io.confl.document.internal.format;

import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a new layout still says what a text says.
 *
 * @param formatted the layout as scanned; null if it says something else
 * @param faultOffset where in the layout it first does
 */
record Proof(@Nullable DocumentText formatted, int faultOffset) {
  static Proof of(DocumentText original, String layout) throws LimitException {
    String mark = original.start().text;
    DocumentText formatted;
    try {
      formatted = original.settings().scan(mark + layout);
    } catch (LimitException e) {
      throw e;
    } catch (ConflException e) {
      return new Proof(null, (int) e.diagnostic().location().charOffset() - mark.length());
    }
    Token found = formatted.start();
    for (Token wanted = original.start(); !wanted.is(Kind.END); ) {
      wanted = nextContent(wanted);
      found = nextContent(found);
      if (found.kind != wanted.kind
          || found.type != wanted.type
          || !found.value.equals(wanted.value)) {
        return new Proof(null, formatted.start().next().textUpTo(found).length());
      }
    }
    return new Proof(comments(formatted).equals(comments(original)) ? formatted : null, -1);
  }

  private static Token nextContent(Token after) {
    Token token = after.next();
    while (token.isWhitespace()
        || token.isComment()
        || token.is(Kind.SEPARATOR)
        || token.is(Kind.TERMINATOR)) {
      token = token.next();
    }
    return token;
  }

  /** Sorted, as a few may have moved up. */
  private static List<String> comments(DocumentText text) {
    List<String> comments = new ArrayList<>();
    for (Token token = text.start(); token != text.end(); token = token.next()) {
      if (token.isComment()) {
        comments.add(token.text.stripTrailing());
      }
    }
    comments.sort(null);
    return comments;
  }
}
