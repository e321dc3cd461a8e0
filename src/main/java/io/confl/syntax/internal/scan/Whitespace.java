package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SpanSource.TriviaListener;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Skips spaces, line ends and comments. */
final class Whitespace {
  /** A bare value could stand here, so a block comment needs a space after its opener. */
  static final int VALUE = 1;

  /** As {@link #VALUE}, but a line end serves as that space. */
  static final int ELEMENT = 2;

  /** Only a look ahead: nothing is reported. */
  static final int PEEK = 4;

  /** Nothing before the gap's end is needed again. */
  static final int RELEASE = 8;

  private final Window in;
  private final ScanState state;
  private @Nullable TriviaListener listener;
  private boolean crossedLine;

  Whitespace(Window in, ScanState state) {
    this.state = state;
    this.in = in;
  }

  void listen(@Nullable TriviaListener listener) {
    this.listener = listener;
  }

  void report(Trivia kind, int index) {
    if (listener != null) {
      listener.trivia(kind, in.offset(index), in.offset(index) + 1);
    }
  }

  /** Whether the gap last given to {@link #skip} held a line end. */
  boolean crossedLine() {
    return crossedLine;
  }

  int skip(int from, int flags) throws IOException {
    crossedLine = false;
    int i = from;
    while (true) {
      i = keep(i, flags);
      int c = in.at(i);
      if (c == ' ' || c == '\t') {
        i++;
      } else if (c == '\n' || c == '\r') {
        crossedLine = true;
        i++;
      } else if (!Chars.is(c, Chars.GAP)) {
        break;
      } else if (opensLineComment(i)) {
        i = lineComment(i, flags);
      } else if (opensBlockComment(i, flags)) {
        i = blockComment(i, flags);
      } else if (Chars.spaceWidth(in, i) > 0) {
        i += 2;
      } else {
        break;
      }
    }
    if (crossedLine && (flags & PEEK) == 0) {
      state.line++;
    }
    return i;
  }

  boolean opensLineComment(int i) throws IOException {
    int c = in.at(i);
    return c == '#' || (c == '/' && in.at(i + 1) == '/');
  }

  boolean opensBlockComment(int i, int flags) throws IOException {
    if (in.at(i) != '/' || in.at(i + 1) != '*') {
      return false;
    }
    int after = in.at(i + 2);
    return (flags & (VALUE | ELEMENT)) == 0
        || after == ' '
        || ((flags & ELEMENT) != 0 && Chars.endsLine(after));
  }

  boolean opensComment(int i, int flags) throws IOException {
    return opensLineComment(i) || opensBlockComment(i, flags);
  }

  /** Whether a {@code #} or {@code //} has text right after it, as in {@code #fff}. */
  boolean isTightComment(int i) throws IOException {
    return opensLineComment(i) && !Chars.isSpaceOrLineEnd(in, i + (in.at(i) == '#' ? 1 : 2));
  }

  /** Looks past spaces and comments. Returns the next thing on the line, or -1 if there is none. */
  int peekOnLine(int from, int flags) throws IOException {
    crossedLine = false;
    int i = Chars.skipSpaces(in, from);
    while (!crossedLine && opensBlockComment(i, flags)) {
      i = Chars.skipSpaces(in, blockComment(i, PEEK));
    }
    return crossedLine || Chars.endsLine(in.at(i)) || opensLineComment(i) ? -1 : i;
  }

  private int lineComment(int start, int flags) throws IOException {
    long offset = in.offset(start);
    int i = start;
    do {
      i = keep(Chars.readyLineEnd(in, i), flags);
    } while (!Chars.endsLine(in.at(i)));
    return passed(Trivia.LINE_COMMENT, offset, i, flags);
  }

  private int blockComment(int start, int flags) throws IOException {
    long offset = in.offset(start);
    in.pins().push(start);
    int i = start + 2;
    for (int depth = 1; depth > 0; ) {
      i = keep(i, flags);
      int c = in.at(i++);
      if (c == '*' && in.at(i) == '/') {
        depth--;
        i++;
      } else if (c == '/' && in.at(i) == '*') {
        if (++depth > in.limits().depth()) {
          throw in.limits().tooDeep(in.location(i - 1));
        }
        i++;
      } else if (c == Window.END) {
        throw SyntaxCode.UNCLOSED_COMMENT.failure(
            in.pins().top(),
            Failures.past(in.pins().top(), "/*"),
            "the comment that starts here is never closed",
            depth > 1
                ? "comments nest, so each /* inside it needs its own */"
                : "end it with */, or quote it if it is text");
      } else if (c == '\n' || c == '\r') {
        crossedLine = true;
      }
    }
    in.pins().pop();
    return passed(Trivia.BLOCK_COMMENT, offset, i, flags);
  }

  private int passed(Trivia kind, long start, int end, int flags) {
    if (listener != null && (flags & PEEK) == 0) {
      listener.trivia(kind, start, in.offset(end));
    }
    return end;
  }

  private int keep(int i, int flags) {
    return (flags & RELEASE) == 0 ? i : in.release(i);
  }
}
