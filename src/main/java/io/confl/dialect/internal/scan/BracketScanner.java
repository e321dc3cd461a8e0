package io.confl.dialect.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** A scanner of blocks in braces and arrays in brackets, whose root needs no braces. */
public abstract class BracketScanner extends QueuedScanner {
  protected BracketScanner(Window in, KeyPath root) {
    super(in, root);
  }

  /** Passes what may follow a closing bracket, up to the next member or element. */
  protected abstract void skipAfterBracket() throws IOException;

  protected final boolean inArray() {
    return levels.opener().event() == Event.START_ARRAY;
  }

  protected final boolean inBareRoot() {
    return levels.depth() == 1 && levels.opener().start() == levels.opener().end();
  }

  protected final ScannedToken opener() throws IOException {
    return tape.take(tape.at(0) == '{' ? Event.START_BLOCK : Event.START_ARRAY, 1);
  }

  /** At a closing bracket or the end of the text. */
  protected final void close(int found) throws IOException {
    int expected = inBareRoot() ? Window.END : inArray() ? ']' : '}';
    if (found != expected) {
      throw wrongCloser(found, expected);
    }
    emit(tape.take(inArray() ? Event.END_ARRAY : Event.END_BLOCK, found == Window.END ? 0 : 1));
    skipAfterBracket();
    if (levels.depth() == 0 && tape.at(0) != Window.END) {
      throw tape.failure(
          SyntaxCode.TEXT_AFTER_VALUE,
          0,
          "text follows the root's closing bracket",
          "move it inside, or remove it");
    }
  }

  private ConflException wrongCloser(int found, int expected) {
    if (expected == Window.END) {
      return tape.failure(
          SyntaxCode.UNMATCHED_BRACKET,
          0,
          "this '" + (char) found + "' closes nothing",
          "remove it, or quote the value");
    }
    String what = expected == ']' ? "array" : "block";
    ScannedToken opener = levels.opener();
    return found == Window.END
        ? SyntaxCode.UNCLOSED_BRACKET.failure(
            opener.location(),
            Failures.past(opener.location(), "{"),
            "this " + what + " is never closed",
            "add the closing " + (char) expected)
        : tape.failure(
            SyntaxCode.UNMATCHED_BRACKET,
            0,
            "'"
                + (char) found
                + "' does not close the "
                + what
                + " of line "
                + opener.location().line(),
            "write " + (char) expected);
  }
}
