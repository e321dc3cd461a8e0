package io.confl.syntax.internal.write;

import java.io.IOException;

/**
 * Takes one value a token at a time. The caller keeps the tokens in a valid order; any method may
 * throw {@link UnwritableException}.
 */
public interface Emitter {
  /** Changes the style of what is not yet written. */
  void style(Style style);

  void startBlock() throws IOException;

  void endBlock() throws IOException;

  void startArray() throws IOException;

  /** Starts a member's array, whose blocks may be written as repeats of its key. */
  default void startRepeats() throws IOException {
    startArray();
  }

  void endArray() throws IOException;

  void key(String name) throws IOException;

  /** Writes a string; if asked, without quotes where it reads back the same. */
  void string(String text, boolean preferBare) throws IOException;

  /** Writes a JSON number, {@code true}, {@code false} or {@code null}. */
  void literal(String text) throws IOException;

  default void integer(long value) throws IOException {
    literal(Long.toString(value));
  }

  /** Writes a finite number if there is a way that needs no text made for it. */
  default boolean tryDecimal(double value) throws IOException {
    return false;
  }

  /** Writes a comment above the member or element that is written next. */
  void comment(String text) throws IOException;

  /** Writes text, unchecked, in a value's place. */
  void rawValue(String text) throws IOException;

  /** Writes text, unchecked, right after what was written last. */
  void raw(String text) throws IOException;

  /** Gives the output what is still held back, though the value may be unfinished. */
  void finish() throws IOException;
}
