package io.confl.cli.migration;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text that is converted. A place in it is an offset in chars; lines count from 0. */
final class OriginalText {
  /** The readers and the printer recurse, and no config comes near this. */
  static final int MAX_DEPTH = 200;

  /** Bounds what aliases and references may add to a file. */
  static final long MAX_VALUES = 1_000_000;

  private static final int EXCERPT_REACH = 100;

  final String text;
  final Window in;
  private final int[] lineStarts;

  /** Reads all of a window that has not been opened. */
  OriginalText(Window in) throws IOException {
    this.in = in.keepAll();
    int first = in.open();
    int end = first;
    while (in.at(end) != Window.END) {
      end = in.limit();
    }
    String all = in.text(first, end);
    text = all;
    lineStarts =
        IntStream.rangeClosed(0, all.length())
            .filter(
                i ->
                    i == 0
                        || all.charAt(i - 1) == '\n'
                        || (all.charAt(i - 1) == '\r' && !all.startsWith("\n", i)))
            .toArray();
  }

  int lineCount() {
    return lineStarts.length;
  }

  int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  int columnOf(int offset) {
    return offset - lineStarts[lineOf(offset)];
  }

  int startOf(int line) {
    return line < lineStarts.length ? lineStarts[Math.max(line, 0)] : text.length();
  }

  /** Before the line end. */
  int endOf(int line) {
    int end = startOf(line + 1);
    while (end > startOf(line) && "\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  String line(int line) {
    return text.substring(startOf(line), endOf(line));
  }

  boolean isBlankLine(int line) {
    return line >= 0 && isSpace(startOf(line), endOf(line));
  }

  boolean startsLine(int offset) {
    return isSpace(startOf(lineOf(offset)), offset);
  }

  private boolean isSpace(int from, int to) {
    return IntStream.range(from, to).allMatch(i -> Character.isWhitespace(text.charAt(i)));
  }

  int offsetOf(Location place) {
    return Math.min(startOf(place.line() - 1) + place.column() - 1, text.length());
  }

  Location location(int offset) {
    int line = lineOf(offset);
    int from = Math.max(startOf(line), offset - EXCERPT_REACH);
    int to = Math.max(offset, Math.min(endOf(line), offset + EXCERPT_REACH));
    var excerpt = new Location.SourceLine(text.substring(from, to), offset - from);
    return new Location(in.source().name(), line + 1, columnOf(offset) + 1, -1, offset, excerpt);
  }

  ConflException invalid(int offset, String cause, String hint) {
    return MigrationCode.INVALID_SOURCE.failure(location(offset), cause, hint);
  }

  ConflException refusal(int offset, String cause, String hint) {
    return MigrationCode.NO_EQUIVALENT.failure(location(offset), cause, hint);
  }

  void checkDepth(int depth, int offset) throws ConflException {
    if (depth > MAX_DEPTH) {
      throw refusal(offset, "the nesting is deeper than " + MAX_DEPTH + " levels", "");
    }
  }

  void warn(int offset, String cause, String hint) throws ConflException {
    warn(location(offset), cause, hint);
  }

  void warn(Location at, String cause, String hint) throws ConflException {
    Diagnostic warning = new Diagnostic(at, "", cause, hint);
    in.options().problems().report(MigrationCode.CHECK_CONVERSION.warning(warning, at));
  }
}
