package io.confl.document.internal.text;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import org.jspecify.annotations.Nullable;

/** A piece of a document. The texts of the chain, joined, are the document. */
public final class Token {
  /** What a piece is. */
  public enum Kind {
    /** The head of the chain; its text is the byte order mark, if any. */
    START,
    END,
    SPACE,
    NEWLINE,
    LINE_COMMENT,
    BLOCK_COMMENT,
    SEPARATOR,
    TERMINATOR,
    KEY,
    LABEL,
    BASE,
    SCALAR,
    OPEN,
    CLOSE,
    /** Text that the scanner passed over without a name for it. */
    OTHER
  }

  public final Kind kind;
  public final String text;

  /** The decoded key, label or scalar. */
  public final String value;

  /** The type of a scalar. */
  public final Event type;

  public final Quote quote;

  // The two ends of the chain point to themselves.
  Token previous = this;
  Token next = this;

  @Nullable Item starts;

  public Token(Kind kind, String text) {
    this(kind, text, text, Event.END, Quote.BARE);
  }

  Token(Kind kind, String text, String value, Event type, Quote quote) {
    this.kind = kind;
    this.text = text;
    this.value = value.equals(text) ? text : value;
    this.type = type;
    this.quote = quote;
  }

  public Token previous() {
    return previous;
  }

  public Token next() {
    return next;
  }

  /** The member or element that starts here. */
  public @Nullable Item starts() {
    return starts;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean isWhitespace() {
    return kind == Kind.SPACE || kind == Kind.NEWLINE;
  }

  public boolean isComment() {
    return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** Whether a line ends or starts here. */
  public boolean isLineEdge() {
    return kind == Kind.NEWLINE || kind == Kind.START || kind == Kind.END;
  }

  public boolean holdsLineEnd() {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** The text from this token up to another, which is left out. */
  public String textUpTo(Token end) {
    StringBuilder joined = new StringBuilder();
    for (Token token = this; token != end; token = token.next) {
      joined.append(token.text);
    }
    return joined.toString();
  }

  boolean readsAs(Token other) {
    return kind == other.kind && type == other.type && text.equals(other.text);
  }

  static void join(Token left, Token right) {
    left.next = right;
    right.previous = left;
  }
}
