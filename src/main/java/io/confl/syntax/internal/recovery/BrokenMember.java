package io.confl.syntax.internal.recovery;

import io.confl.syntax.Problem;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finds where the text of a member that failed ends. It decides no value. */
final class BrokenMember {
  private static final int LONGEST_WORD = 64;

  private final Window in;
  private final HeldLines lines;
  private final boolean hasArrays;

  BrokenMember(Window in, HeldLines lines, boolean hasArrays) {
    this.in = in;
    this.lines = lines;
    this.hasArrays = hasArrays;
  }

  boolean isOpener(int c) {
    return c == '{' || (c == '[' && hasArrays);
  }

  boolean isCloser(int c) {
    return c == '}' || (c == ']' && hasArrays);
  }

  /**
   * The index at which to go on: a bracket that the member opens and leaves open, a closer that is
   * not its own, the next member on its line, or a line's end.
   *
   * @param holdsText whether its braces hold text and not members
   * @param takesDeeper whether the lines below a key with no value belong to it
   */
  int end(int start, Problem error, boolean holdsText, boolean takesDeeper) throws IOException {
    int fault = Math.max(start, lines.indexOf(error.location()));
    int faultEnd = Math.max(fault + 1, lines.indexOf(error.end()));
    boolean takesLine = takesLines(error);
    Deque<Integer> open = new ArrayDeque<>();
    int i = start;
    // A quote that the line does not close is text, and so is any later one of its kind.
    int unclosedQuote = 0;
    for (int c = in.at(i); c != Window.END && (i < fault || !HeldLines.endsLine(c)); c = in.at(i)) {
      int next = i + 1;
      if ((c == '"' || c == '\'') && c != unclosedQuote) {
        next = quotedEnd(i);
        unclosedQuote = next == i + 1 ? c : unclosedQuote;
      } else if (i > start && startsComment(i)) {
        next = lines.endOf(i);
      } else if (isOpener(c)) {
        open.addLast(i);
      } else if (isCloser(c) && open.pollLast() == null && i >= fault && !isInWord(i)) {
        return i;
      } else if (c == ';' && open.isEmpty() && i >= faultEnd && in.at(next) == ' ' && !takesLine) {
        return next;
      }
      i = next;
    }
    for (int opener : open) {
      if (holdsText) {
        return textBlockEnd(lines.lineOf(start));
      } else if (" \t=:".indexOf(before(opener)) >= 0 || in.at(opener + 1) <= '"') {
        return opener;
      }
    }
    int quotedLines = quotedLinesEnd(start, i);
    if (quotedLines > i) {
      return quotedLines;
    } else if (takesLine) {
      return deeperLinesEnd(start, i, ")");
    }
    boolean separated = in.text(start, i).chars().anyMatch(c -> c == '=' || c == ':');
    return takesDeeper && SyntaxCode.MISSING_VALUE.matches(error)
        ? deeperLinesEnd(start, i, separated ? "" : "=:")
        : i;
  }

  /** Whether the lines that are indented below the member are likely to be a part of it. */
  private static boolean takesLines(Problem error) {
    return SyntaxCode.UNCLOSED_STRING.matches(error)
        || SyntaxCode.UNCLOSED_COMMENT.matches(error)
        || SyntaxCode.FOREIGN_SYNTAX.matches(error);
  }

  private int before(int index) throws IOException {
    return index > lines.textStart(1) ? in.at(index - 1) : ' ';
  }

  private boolean isInWord(int closer) throws IOException {
    return Character.isLetterOrDigit(in.at(closer + 1)) && before(closer) > ' ';
  }

  private boolean startsComment(int i) throws IOException {
    return before(i) <= ' ' && (in.at(i) == '#' || (in.at(i) == '/' && in.at(i + 1) == '/'));
  }

  private int quotedEnd(int start) throws IOException {
    for (int i = start + 1; !HeldLines.endsLine(in.at(i)); i++) {
      if (in.at(i) == in.at(start)) {
        return i + 1;
      } else if (in.at(i) == '\\' && in.at(start) == '"' && in.at(i + 1) > ' ') {
        i++;
      }
    }
    return start + 1;
  }

  /** Passes the deeper lines, and those that start with one of some marks. */
  private int deeperLinesEnd(int start, int lineEnd, String marks) throws IOException {
    int first = lines.lineOf(start);
    int end = lineEnd;
    int line = lines.textStart(first) == start ? lines.after(lines.lineOf(lineEnd)) : 0;
    for (; line > 0; line = lines.after(line)) {
      int text = lines.textStart(line);
      boolean deeper = lines.indent(line) > lines.indent(first);
      if (!deeper && marks.indexOf(in.at(text)) < 0) {
        break;
      }
      end = lines.endOf(text);
    }
    return end;
  }

  /** The end of the text in braces after the key that starts a line, going by the indentation. */
  int textBlockEnd(int first) throws IOException {
    int end = deeperLinesEnd(lines.textStart(first), lines.endOf(lines.textStart(first)), "");
    int line = lines.after(lines.lineOf(end));
    boolean closes =
        line > 0
            && lines.indent(line) == lines.indent(first)
            && in.at(lines.textStart(line)) == '}';
    return closes ? lines.textStart(line) + 1 : end;
  }

  /** If the line opens a heredoc or triple quotes, the end of the line that closes them. */
  private int quotedLinesEnd(int start, int lineEnd) throws IOException {
    String text = in.text(start, lineEnd).strip();
    String tag = text.contains("<<") ? text.substring(text.lastIndexOf("<<") + 2) : "";
    boolean heredoc = !tag.isEmpty() && tag.chars().allMatch(c -> c >= 'A' && c <= 'Z');
    String quotes = text.contains("'''") ? "'''" : "\"\"\"";
    boolean triple = text.contains(quotes) && text.indexOf(quotes) == text.lastIndexOf(quotes);
    int line = heredoc || triple ? lines.after(lines.lineOf(lineEnd)) : 0;
    for (; line > 0; line = lines.after(line)) {
      int end = lines.endOf(lines.textStart(line));
      String later = in.text(lines.textStart(line), end);
      if (heredoc ? later.startsWith(tag) : later.contains(quotes)) {
        return end;
      }
    }
    return lineEnd;
  }

  /** What may have been meant as the key of the member that starts at an index. */
  String keyAt(int start) throws IOException {
    int from = in.at(start) == '"' || in.at(start) == '\'' ? start + 1 : start;
    int to = from;
    while (in.at(to) > ' '
        && "=:{}[],;\"'".indexOf(in.at(to)) < 0
        && (to < from + LONGEST_WORD || (in.at(to) & 0xC0) == 0x80)) {
      to++;
    }
    return in.text(from, to);
  }
}
