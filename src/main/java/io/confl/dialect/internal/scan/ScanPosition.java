package io.confl.dialect.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** A position in a window, and the trivia behind it that a listener has yet to hear of. */
public final class ScanPosition {
  private record Piece(SpanSource.Trivia kind, long start, long end) {}

  private final Window in;
  private final Deque<Piece> trivia = new ArrayDeque<>();
  private boolean keepsTrivia;
  private int position;

  ScanPosition(Window in) {
    this.in = in;
  }

  void open() throws IOException {
    position = in.open();
    trivia.clear();
  }

  /** The position as an index in the window. */
  int index() {
    return position;
  }

  /** Goes to an index, which may lie behind if the window keeps all. */
  void moveTo(int index) {
    position = in.release(index);
    while (!trivia.isEmpty() && trivia.getLast().start >= offset()) {
      trivia.removeLast();
    }
  }

  /** The byte so far ahead of the position, or {@link Window#END}. */
  public int at(int ahead) throws IOException {
    return in.at(position + ahead);
  }

  /** The text between two distances ahead, with each CRLF as LF. */
  public String text(int from, int to) {
    return in.text(position + from, position + to).replace("\r\n", "\n");
  }

  public void skip(int length) {
    position = in.release(position + length);
  }

  public long offset() {
    return in.offset(position);
  }

  public Location location() {
    return in.location(position);
  }

  public ReadOptions options() {
    return in.options();
  }

  public Limits limits() {
    return in.limits();
  }

  /** A failure that spans the word or the mark so far ahead. */
  public ConflException failure(ProblemCode code, int ahead, String cause, String hint) {
    return in.failure(code, position + ahead, cause, hint);
  }

  /** At a string whose closing quote has text right after it. */
  public ConflException textAfterQuote(int end, String hint) {
    int lastLine = in.location(position + end).line();
    return lastLine == location().line()
        ? failure(SyntaxCode.TEXT_AFTER_VALUE, end, "text follows the closing quote", hint)
        : failure(
            SyntaxCode.UNCLOSED_STRING,
            0,
            "the string that starts here runs to line "
                + lastLine
                + " and swallows the lines between",
            "add its closing quote; if it is meant to span lines, put a space after it");
  }

  /** Just past a token, or past its first character if it holds a line end. */
  public Location end(ScannedToken token) {
    boolean oneLine = token.text().indexOf('\n') < 0;
    int quotes = token.quote() == Quote.BARE ? 0 : 2;
    return Failures.past(token.location(), oneLine ? token.text() + "\"".repeat(quotes) : " ");
  }

  /** At a key: refuses the mark of a file that was joined on, as it would hide in the key. */
  public void refuseByteOrderMark() throws IOException {
    if (at(0) == 0xEF && at(1) == 0xBB && at(2) == 0xBF) {
      throw failure(
          SyntaxCode.BAD_CHARACTER,
          0,
          "an invisible byte order mark stands before this name",
          "delete it");
    }
  }

  /** Consumes a token of so many bytes. */
  public ScannedToken take(Event event, int length, String text, Quote quote)
      throws ConflException {
    ScannedToken token =
        new ScannedToken(event, text, quote, offset(), offset() + length, location());
    if (event == Event.STRING && text.length() > limits().stringLength()) {
      throw limits().stringTooLong(token.location());
    }
    skip(length);
    return token;
  }

  /** Consumes a bracket, or with no length stands for one that the syntax leaves out. */
  public ScannedToken take(Event event, int length) throws ConflException {
    return take(event, length, "", Quote.BARE);
  }

  /** Consumes trivia of so many bytes. */
  public void pass(SpanSource.Trivia kind, int length) {
    note(kind, offset(), offset() + length);
    skip(length);
  }

  /** Consumes a comment up to its line's end. */
  public void passLineComment() throws IOException {
    long start = offset();
    for (int c = at(0); c != Window.END && !isLineEnd(c); c = at(0)) {
      // A whole character at a time, as the window is only released between characters.
      skip(c < 0x80 ? 1 : c < 0xE0 ? 2 : c < 0xF0 ? 3 : 4);
    }
    note(SpanSource.Trivia.LINE_COMMENT, start, offset());
  }

  /** Notes consumed text as one piece of trivia, in place of any pieces inside it. */
  public void note(SpanSource.Trivia kind, long start, long end) {
    if (keepsTrivia) {
      while (!trivia.isEmpty() && trivia.getLast().start >= start) {
        trivia.removeLast();
      }
      trivia.add(new Piece(kind, start, end));
    }
  }

  void keepTrivia() {
    keepsTrivia = true;
  }

  void tell(SpanSource.TriviaListener listener, long before) {
    while (!trivia.isEmpty() && trivia.getFirst().start < before) {
      Piece piece = trivia.removeFirst();
      listener.trivia(piece.kind, piece.start, piece.end);
    }
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }
}
