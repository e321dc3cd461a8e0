package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Looks along a line to tell the labels of a block from the words of a value. */
final class Labels {
  private static final int NO_LABEL = -1;

  /** Without a bound, each of many nested labels would look along the whole line again. */
  private static final int DEEPEST_IN_A_WORD = 8;

  private final Window in;
  private final Whitespace gaps;

  /** The offset that a failed look reached; not looking again before it keeps a line linear. */
  private long searchedTo;

  private int reached;

  Labels(Window in, Whitespace gaps) {
    this.in = in;
    this.gaps = gaps;
  }

  void forget() {
    searchedTo = 0;
  }

  /** Whether words lead from an index to a <code>{</code> on the same line. */
  boolean startAt(int start) throws IOException {
    if (in.offset(start) < searchedTo) {
      return false;
    }
    boolean afterQuoted = Chars.isQuote(in.at(start));
    int i = start;
    while (i >= 0 && in.at(i) != '{') {
      reached = i;
      int end = Chars.isQuote(in.at(i)) ? quotedEnd(i) : wordEnd(i, afterQuoted);
      i = end == NO_LABEL ? NO_LABEL : gaps.peekOnLine(end, Whitespace.VALUE);
    }
    searchedTo = i < 0 ? in.offset(reached) : 0;
    return i >= 0;
  }

  private int quotedEnd(int start) throws IOException {
    int end = QuotedString.endOnLine(in, start);
    return end >= 0 && (in.at(end) == '{' || Chars.spaceWidth(in, end) > 0) ? end : NO_LABEL;
  }

  /** The end of a bare label that {@link #startAt} has accepted. */
  int end(int start) throws IOException {
    return wordEnd(start, false);
  }

  /** After a quoted value, a separator or a bracket belongs to the next member. */
  private int wordEnd(int start, boolean afterQuoted) throws IOException {
    int brackets = 0;
    int i = start;
    for (int c = in.at(i); Chars.spaceWidth(in, i) == 0; c = in.at(++i)) {
      if (c == '{') {
        int close = textBraceEnd(i, in.at(start) == '%');
        if (close == NO_LABEL) {
          break;
        }
        i = close;
      } else if (c < ' ' || c == 0x7F || c == '}' || Chars.isTerminator(c)) {
        return NO_LABEL;
      } else if ((c == '[' && i == start) || (afterQuoted && (c == '[' || Chars.isSeparator(c)))) {
        return NO_LABEL;
      } else if (c == '[') {
        brackets++;
      } else if (c == ']' && --brackets < 0) {
        return NO_LABEL;
      }
    }
    return Chars.isSeparator(in.at(i - 1)) ? NO_LABEL : i;
  }

  /**
   * The closing brace if this one is part of a word, as in <code>/users/{id}</code>.
   *
   * @param inPattern whether the word starts like <code>%d{HH:mm}</code>, which is no label
   */
  private int textBraceEnd(int open, boolean inPattern) throws IOException {
    int before = in.at(open - 1);
    boolean likeMembers = in.at(open + 1) == '}';
    int depth = 0;
    for (int i = open; !Chars.endsLine(in.at(i)) && in.at(i) != ';'; i++) {
      int c = in.at(i);
      if (c == '{' && ++depth > DEEPEST_IN_A_WORD) {
        return NO_LABEL;
      } else if (c == '}' && --depth == 0) {
        int after = in.at(i + 1);
        boolean wordGoesOn =
            Chars.isNamePart(after) || after == '/' || after == '.' || after == '$';
        return likeMembers && !inPattern && Chars.isNamePart(before) && !wordGoesOn ? NO_LABEL : i;
      } else if (before != '$' && i == open + 1 && Chars.spaceWidth(in, i) > 0) {
        return NO_LABEL;
      }
      likeMembers |= Chars.isSeparator(c) || Chars.spaceWidth(in, i) > 0;
    }
    return NO_LABEL;
  }
}
