package io.confl.syntax;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A place in a config.
 *
 * @param file the file's name, or null for a string or a stream
 * @param line the line, from 1
 * @param column the column in chars, from 1; 0 for a source as a whole, such as a variable
 * @param byteOffset the offset in UTF-8 input, or -1 for other input
 * @param charOffset the offset in input that was not UTF-8 bytes, or else -1
 * @param sourceLine the text there; null unless asked for, as configs hold secrets
 */
public record Location(
    @Nullable String file,
    int line,
    int column,
    long byteOffset,
    long charOffset,
    @Nullable SourceLine sourceLine)
    implements Serializable {

  /**
   * The line that holds a place; of a long line, the part around it.
   *
   * @param text the text, without a line end
   * @param caret the place's index in the text
   */
  public record SourceLine(String text, int caret) implements Serializable {}

  /** Returns {@code file:line:column}, or {@code line 1, column 2} where there is no file. */
  @Override
  public String toString() {
    if (file != null && column == 0) {
      return file;
    }
    return file == null ? "line " + line + ", column " + column : file + ":" + line + ":" + column;
  }
}
