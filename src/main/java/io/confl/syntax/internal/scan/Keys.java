package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Finds the end of a bare key. */
final class Keys {
  private final Window in;
  private final Whitespace gaps;

  Keys(Window in, Whitespace gaps) {
    this.in = in;
    this.gaps = gaps;
  }

  /** The end of the key that starts at an index; that index if there is none. */
  int end(int start) throws IOException {
    int i = start;
    while (true) {
      i = Chars.skip(in, i, Chars.KEY);
      int c = in.at(i);
      int next =
          c >= 0x80 && Chars.spaceWidth(in, i) == 0
              ? i + 1
              : c == '[' && i > start ? indexesEnd(i) : i;
      if (next == i) {
        return i;
      }
      i = next;
    }
  }

  /** As {@link #end}, but also for a quoted key that closes on its line. */
  int anyEnd(int start) throws IOException {
    return Chars.isQuote(in.at(start))
        ? Math.max(start, QuotedString.endOnLine(in, start))
        : end(start);
  }

  /** Takes the brackets of {@code ports[1] = 2} into the key, but not those of {@code ports[1]}. */
  private int indexesEnd(int open) throws IOException {
    int i = open;
    while (in.at(i) == '[') {
      i = Chars.skip(in, i + 1, Chars.KEY);
      if (in.at(i++) != ']') {
        return open;
      }
    }
    int c = in.at(i);
    if (c == '.' || c == '{' || Chars.isSeparator(c)) {
      return i;
    }
    int next = Chars.spaceWidth(in, i) > 0 ? gaps.peekOnLine(i, Whitespace.VALUE) : -1;
    return next < 0 || Chars.isTerminator(in.at(next)) || Chars.isCloser(in.at(next)) ? open : i;
  }

  /** As {@link #end}, but refuses what would make a key differ from how it looks. */
  int checkedEnd(int start) throws IOException {
    int end = end(start);
    Chars.refuseTypographicQuote(in, start);
    for (int i = start; i < end; i++) {
      if (in.at(i) >= 0xC0) {
        int c = Utf8.codePointAt(in.bytes(), i);
        if (Character.isSpaceChar(c)
            || Character.isISOControl(c)
            || c == 0xFEFF
            || c == 0x200B
            || c == 0x2060) {
          throw Chars.invisible(in, i);
        }
      }
    }
    int after = in.at(end);
    if (after == 0x7F || (after < ' ' && !Chars.isSpaceOrLineEnd(in, end))) {
      throw Chars.invisible(in, end);
    }
    return end;
  }
}
