package io.confl.dialect.internal.nats;

import io.confl.dialect.internal.scan.BracketScanner;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Where the NATS server takes keys, values, terminators and comments.
 *
 * <p>A number's text is its value as JSON, a variable is a bare string, and an include is a macro.
 */
final class NatsScanner extends BracketScanner {
  private final boolean reportsIncludes;
  private final int rootDepth;
  private final Window in;
  private @Nullable ScannedToken include;

  /** One that reports includes gives a {@code NULL} with no key for each, with the file's name. */
  NatsScanner(Window in, KeyPath root, boolean reportsIncludes) {
    super(in, root);
    this.in = in;
    this.reportsIncludes = reportsIncludes;
    rootDepth = root.steps().size();
  }

  /** Whether the event last returned stands for an include. */
  boolean isAtInclude() {
    return token().equals(include);
  }

  int rootDepth() {
    return rootDepth;
  }

  Location endOf(ScannedToken token) {
    return tape.end(token);
  }

  @Override
  protected void scanStart() throws IOException {
    ScannedToken bareRoot = tape.take(Event.START_BLOCK, 0);
    if (tape.offset() > 0
        || (!in.source().isChars() && in.charset().name().matches("UTF-(16|32).*"))) {
      throw tape.failure(
          SyntaxCode.BAD_ENCODING,
          0,
          "NATS reads no UTF-16 or UTF-32, and takes a byte order mark for part of a key",
          "save the file as UTF-8 without a mark");
    }
    skipGap(false);
    emit(tape.at(0) == '{' ? opener() : bareRoot);
  }

  @Override
  protected void scanNext() throws IOException {
    skipGap(false);
    int c = tape.at(0);
    if (c == Window.END || c == '}' || c == ']') {
      close(c);
    } else if (inArray()) {
      value(null);
    } else {
      member();
    }
  }

  private boolean isLastInFile() throws IOException {
    int end = 1;
    while (inBareRoot() && NatsTokens.spaceAt(tape, end) > 0) {
      end += NatsTokens.spaceAt(tape, end);
    }
    return inBareRoot() && tape.at(end) == Window.END;
  }

  /** The server lets a brace too many pass after a value of the root, and at the file's end. */
  private void passStrayBrace() throws IOException {
    warn(
        SyntaxCode.UNMATCHED_BRACKET,
        tape.take(Event.STRING, 1, "}", Quote.BARE),
        "this '}' closes nothing, and NATS ignores it",
        "remove it, or add the missing {");
  }

  private void member() throws IOException {
    ScannedToken key = NatsTokens.key(tape);
    if (key.quote() == Quote.BARE
        && NatsTokens.isInclude(key.text())
        && NatsTokens.spaceAt(tape, 0) > 0) {
      skipSpaces();
      ScannedToken name = NatsTokens.fileName(tape);
      tape.note(Trivia.MACRO, key.start(), name.end());
      if (reportsIncludes) {
        include =
            new ScannedToken(
                Event.NULL, name.text(), name.quote(), key.start(), name.end(), key.location());
        emit(include);
      }
      endValue();
      return;
    }
    emit(key);
    skipWhitespace();
    if (tape.at(0) == '=' || tape.at(0) == ':') {
      tape.pass(Trivia.SEPARATOR, 1);
      // Only inside a block may the value stand on a later line.
      if (levels.depth() > 1) {
        skipWhitespace();
      }
      skipSpaces();
    }
    value(key);
  }

  private void value(@Nullable ScannedToken key) throws IOException {
    int c = tape.at(0);
    if (c == '{' || c == '[') {
      emit(opener());
    } else if (c == '/' && key == null) {
      throw tape.failure(
          SyntaxCode.AMBIGUOUS_VALUE,
          0,
          "in NATS no bare element starts with /",
          "put it in quotes");
    } else if (!NatsTokens.endsWord(c)) {
      emit(NatsTokens.scalar(tape));
      endValue();
    } else if (key == null) {
      throw tape.failure(
          SyntaxCode.MISSING_VALUE,
          0,
          "this '" + (char) c + "' ends no element",
          "remove it; NATS takes a comma only on the line of the element before it");
    } else {
      throw SyntaxCode.MISSING_VALUE.failure(
          key.location(),
          tape.end(key),
          "this key has no value",
          "write one on its line; the empty string is \"\"");
    }
  }

  @Override
  protected void skipAfterBracket() throws IOException {
    if (levels.depth() == 0) {
      skipGap(false);
    } else {
      endValue();
    }
  }

  /** Every value needs a terminator, a comment or a closing bracket after it, a block too. */
  private void endValue() throws IOException {
    skipSpaces();
    int c = tape.at(0);
    if (c == ',' || (c == ';' && !inArray())) {
      tape.pass(Trivia.TERMINATOR, 1);
    } else if (c == '}' && inBareRoot()) {
      passStrayBrace();
    } else if (c == ';' || !(NatsTokens.endsWord(c) || atComment())) {
      throw tape.failure(
          SyntaxCode.TEXT_AFTER_VALUE,
          0,
          "NATS has ended the value before this",
          "put the whole value in quotes, or a comma or a line end before the next one");
    }
  }

  @Override
  protected void skipGap(boolean afterValue) throws IOException {
    skipSpaces();
    if (afterValue && (tape.at(0) == ',' || tape.at(0) == ';')) {
      tape.pass(Trivia.TERMINATOR, 1);
    }
    for (skipWhitespace(); atComment(); skipWhitespace()) {
      tape.passLineComment();
    }
    if (tape.at(0) == '}' && isLastInFile()) {
      passStrayBrace();
      skipWhitespace();
    }
  }

  private boolean atComment() throws IOException {
    return tape.at(0) == '#' || (tape.at(0) == '/' && tape.at(1) == '/');
  }

  private void skipWhitespace() throws IOException {
    for (int n = NatsTokens.spaceAt(tape, 0); n > 0; n = NatsTokens.spaceAt(tape, 0)) {
      tape.skip(n);
    }
  }

  private void skipSpaces() throws IOException {
    while (tape.at(0) == ' ' || tape.at(0) == '\t') {
      tape.skip(1);
    }
  }
}
