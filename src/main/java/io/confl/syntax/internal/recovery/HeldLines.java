package io.confl.syntax.internal.recovery;

import io.confl.syntax.Location;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.Arrays;

/** The lines of a window that discards nothing. Each is measured once, when it is first needed. */
final class HeldLines {
  private static final int TAB_STOP = 8;

  private final Window in;
  private int[] starts = new int[64];
  private int[] textStarts = new int[64];
  private int[] indents = new int[64];
  private int count;

  /** How far the last line was looked along. */
  private int lastEnd;

  HeldLines(Window in, int start) throws IOException {
    this.in = in;
    add(start);
  }

  /** The number, from 1, of the line that holds an index. */
  int lineOf(int index) throws IOException {
    while (lastEnd < index && in.at(lastEnd) != Window.END) {
      if (!endsLine(in.at(lastEnd))) {
        lastEnd++;
      } else {
        has(count + 1);
      }
    }
    int found = Arrays.binarySearch(starts, 0, count, index);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Whether the text has such a line. */
  boolean has(int line) throws IOException {
    while (count < line) {
      lastEnd = endOf(lastEnd);
      if (in.at(lastEnd) == Window.END) {
        return false;
      }
      add(lastEnd + (in.at(lastEnd) == '\r' && in.at(lastEnd + 1) == '\n' ? 2 : 1));
    }
    return true;
  }

  private void add(int start) throws IOException {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      textStarts = Arrays.copyOf(textStarts, 2 * count);
      indents = Arrays.copyOf(indents, 2 * count);
    }
    int indent = 0;
    int i = start;
    for (int c = in.at(i); c == ' ' || c == '\t' || isNoBreakSpace(i); c = in.at(i)) {
      indent += c == '\t' ? TAB_STOP - indent % TAB_STOP : 1;
      i += c > ' ' ? 2 : 1;
    }
    starts[count] = start;
    textStarts[count] = i;
    indents[count++] = indent;
    lastEnd = i;
  }

  private boolean isNoBreakSpace(int i) throws IOException {
    return in.at(i) == 0xC2 && in.at(i + 1) == 0xA0;
  }

  int indent(int line) {
    return indents[line - 1];
  }

  /** The index of what follows a line's indentation. */
  int textStart(int line) {
    return textStarts[line - 1];
  }

  boolean isBlank(int line) throws IOException {
    return endsLine(in.at(textStart(line)));
  }

  /** The next line that is not blank, or 0. */
  int after(int line) throws IOException {
    int next = line + 1;
    while (has(next) && isBlank(next)) {
      next++;
    }
    return has(next) ? next : 0;
  }

  /** The end of the line that holds an index. */
  int endOf(int index) throws IOException {
    int i = index;
    while (!endsLine(in.at(i))) {
      i++;
    }
    return i;
  }

  int indexOf(Location place) throws IOException {
    has(place.line());
    int i = starts[Math.min(place.line(), count) - 1];
    for (int chars = place.column() - 1; chars > 0; ) {
      int lead = in.at(i);
      chars -= lead >= 0xF0 ? 2 : 1;
      i += lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    }
    return i;
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == Window.END;
  }
}
