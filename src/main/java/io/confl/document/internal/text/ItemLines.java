package io.confl.document.internal.text;

import io.confl.document.internal.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks around an item: its line, its indent, its terminator and its own comments. */
public final class ItemLines {
  /** How far to look along a line for its indent or its end. */
  private static final int REACH = 256;

  private ItemLines() {}

  /** This token or the first after it that is no space and no line end. */
  public static Token skipWhitespace(Token from) {
    Token token = from;
    while (token.isWhitespace()) {
      token = token.next;
    }
    return token;
  }

  /** As {@link #skipWhitespace}, and comments too. */
  public static Token skipTrivia(Token from) {
    Token token = from;
    while (token.isWhitespace() || token.isComment()) {
      token = token.next;
    }
    return token;
  }

  /** The nearest token before another that is no space and no comment. */
  public static Token leftOf(Token of) {
    Token token = of.previous;
    while (token.is(Kind.SPACE) || token.isComment()) {
      token = token.previous;
    }
    return token;
  }

  /** The nearest token after another that is no space. */
  public static Token afterSpaces(Token of) {
    Token token = of.next;
    while (token.is(Kind.SPACE)) {
      token = token.next;
    }
    return token;
  }

  /** The nearest token before another that is no space. */
  public static Token beforeSpaces(Token of) {
    Token token = of.previous;
    while (token.is(Kind.SPACE)) {
      token = token.previous;
    }
    return token;
  }

  /** Whether only spaces and comments stand before a token on its line. */
  public static boolean startsLine(Token token) {
    return leftOf(token).isLineEdge();
  }

  /** The last of the terminators and comments that follow a token on its line, or else itself. */
  public static Token tail(Token of) {
    Token tail = of;
    for (Token token = afterSpaces(of);
        token.isComment() || token.is(Kind.TERMINATOR);
        token = afterSpaces(token)) {
      tail = token;
    }
    return tail;
  }

  /** An item's last token; for a directive its semicolon, which may be lines away. */
  public static Token end(Item item) {
    Token semicolon = item.takesSemicolon() ? terminator(item) : null;
    return semicolon == null ? item.last() : semicolon;
  }

  /** Whether only terminators and comments follow an item on its line. */
  public static boolean endsLine(Item item) {
    return afterSpaces(tail(end(item))).isLineEdge();
  }

  public static boolean hasOwnLines(Item item) {
    return startsLine(item.first) && endsLine(item);
  }

  /** The {@code ,} or {@code ;} after an item, which may stand on a later line. */
  public static @Nullable Token terminator(Item item) {
    Token token = skipTrivia(item.last().next);
    return token.is(Kind.TERMINATOR) ? token : null;
  }

  /** The spaces that start a token's line; none if the line is very long. */
  public static String indent(Token of) {
    Token token = of;
    for (int i = 0; i < REACH && !token.previous.isLineEdge(); i++) {
      token = token.previous;
    }
    return token.is(Kind.SPACE) && token.previous.isLineEdge() ? token.text : "";
  }

  /** The line end of a token's line, or of the one before it. */
  public static String lineEnd(Token of, DocumentText text) {
    Token after = of;
    Token before = of;
    for (int i = 0; i < REACH && !after.is(Kind.NEWLINE); i++) {
      after = after.next;
      before = before.is(Kind.NEWLINE) ? before : before.previous;
    }
    return after.is(Kind.NEWLINE)
        ? after.text
        : before.is(Kind.NEWLINE) ? before.text : text.lineEnd();
  }

  /** The comments between two tokens. */
  public static List<Token> comments(Token left, Token right) {
    List<Token> comments = new ArrayList<>();
    for (Token token = left.next; token != right; token = token.next) {
      if (token.isComment()) {
        comments.add(token);
      }
    }
    return comments;
  }

  /** The line edge before the comments that stand right above an item that starts its line. */
  public static Token aboveComments(Item item) {
    Token edge = leftOf(item.first);
    while (edge.is(Kind.NEWLINE) && beforeSpaces(edge).isComment() && startsLine(edge)) {
      edge = leftOf(edge);
    }
    return edge;
  }
}
