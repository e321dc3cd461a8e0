package io.confl.syntax.internal.write;

import java.io.IOException;

/**
 * Starts and ends lines. A line ends only when the next starts, so that it can still be added to.
 */
public final class LineWriter {
  private static final char NOTHING = 0;

  private final Output out;

  private final Snippet indent;
  private final Snippet lineEnd;

  /** A line end and as many indents as a long holds. */
  private final long lineBreak;

  private int depth;

  /** The width of the indentation. */
  private int column;

  private boolean open;
  private boolean unindented;
  private char terminator = NOTHING;

  public LineWriter(Output out, Style style) {
    this.out = out;

    indent = Snippet.of(style.indent());
    lineEnd = Snippet.of(style.lineEnd());

    long packed = lineEnd.packed();
    for (int n = lineEnd.length(); n < Long.BYTES; n += Math.max(1, indent.length())) {
      packed = Snippet.pack(packed, n, indent.text());
    }
    lineBreak = packed;
  }

  public void indent() {
    depth++;
    column += indent.length();
  }

  public void outdent() {
    depth--;
    column -= indent.length();
  }

  int column() {
    return column;
  }

  /** All that {@link #start} writes at the start of a line. */
  String indentation() {
    return indent.text().repeat(depth);
  }

  /** Sets the character that the current line will end with. */
  public void terminate(char with) {
    terminator = with;
  }

  void dropTerminator() {
    terminator = NOTHING;
  }

  public void start() throws IOException {
    int width = lineEnd.length() + column;
    if (open && width <= Long.BYTES) {
      putTerminator();
      out.putPacked(lineBreak, width);
    } else {
      end();
      if (!unindented) {

        for (int i = 0; i < depth; i++) {
          out.put(indent);
        }
      }
      unindented = false;
      open = true;
    }
  }

  /** Leaves the indentation off the next comments, and off the line after them. */
  void unindent() throws IOException {
    end();
    unindented = true;
  }

  /** Ends the current line, if there is one. */
  public void end() throws IOException {
    putTerminator();
    if (open) {
      out.put(lineEnd);
      open = false;
    }
  }

  private void putTerminator() throws IOException {
    if (terminator != NOTHING) {
      out.put(terminator);
      terminator = NOTHING;
    }
  }

  /** Writes a {@code #} comment for each line of a text, with escapes for what cannot be seen. */
  public void comment(String text, Escapes escapes) throws IOException {
    boolean staysUnindented = unindented;
    for (String line : text.isEmpty() ? new String[] {""} : text.lines().toArray(String[]::new)) {
      start();
      out.put(line.isEmpty() ? "#" : "# ");
      int from = 0;
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (c != '\t' && c != '/' && escapes.needed(line, i)) {
          out.put(line, from, i);
          escapes.escape(c, out);
          from = i + 1;
        }
      }
      out.put(line, from, line.length());
      if (staysUnindented) {
        unindent();
      }
    }
  }
}
