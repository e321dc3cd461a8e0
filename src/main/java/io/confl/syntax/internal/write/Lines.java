package io.confl.syntax.internal.write;

import java.io.IOException;
import java.util.Arrays;

/**
 * Starts and ends lines. A line ends only when the next starts, so that it can still be added to.
 */
public final class Lines {
  private static final char NOTHING = 0;

  private final Output out;
  private final String indent;
  private final String lineEnd;

  /** The indentation of each depth so far. */
  private String[] margins = new String[4];

  private int depth;
  private boolean open;
  private char terminator = NOTHING;

  /** The margin goes before the indentation of every line that this starts. */
  public Lines(Output out, Style style, String margin) {
    this.out = out;
    indent = style.indent();
    lineEnd = style.lineEnd();
    margins[0] = margin;
  }

  public void indent() {
    if (++depth == margins.length) {
      margins = Arrays.copyOf(margins, 2 * depth);
    }
    if (margins[depth] == null) {
      margins[depth] = margins[depth - 1].concat(indent);
    }
  }

  public void outdent() {
    depth--;
  }

  public String margin() {
    return margins[depth];
  }

  /** Takes it that the output is in the middle of a line. */
  void resume() {
    open = true;
  }

  /** Sets the character that the current line will end with. */
  public void terminate(char with) {
    terminator = with;
  }

  void dropTerminator() {
    terminator = NOTHING;
  }

  public void start() throws IOException {
    end();
    out.putAscii(margins[depth]);
    open = true;
  }

  /** Ends the current line, if there is one. */
  public void end() throws IOException {
    if (terminator != NOTHING) {
      out.put(terminator);
      terminator = NOTHING;
    }
    if (open) {
      out.putAscii(lineEnd);
      open = false;
    }
  }

  /** Writes a {@code #} comment for each line of a text, with escapes for what cannot be seen. */
  public void comment(String text, Escapes escapes) throws IOException {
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
    }
  }
}
