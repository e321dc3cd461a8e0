package io.confl.syntax.internal.write;

import io.confl.syntax.internal.Quote;
import java.io.IOException;

/** How one syntax writes keys and scalars so that they read back as they were. */
public interface Spelling {
  /** Refuses a string that has no spelling. */
  void check(String text, Escapes escapes) throws UnwritableException;

  /** Refuses a key that has no spelling. */
  default void checkKey(String name, Escapes escapes) throws UnwritableException {
    check(name, escapes);
  }

  /** Refuses a document that is one scalar, if the syntax has none. */
  default void checkRootScalar() throws UnwritableException {}

  default void checkRootArray() throws UnwritableException {}

  /** Spells a JSON number, boolean or null, or refuses one that would not read back. */
  default String literal(String text) throws UnwritableException {
    return text;
  }

  /** Whether a space must part a number from the bracket that closes its array. */
  default boolean padsNumbers() {
    return false;
  }

  /** Whether a list may be written as repeats of its key. */
  default boolean repeatsKeys() {
    return true;
  }

  /** Whether this key means something else if no {@code =} follows it. */
  default boolean needsSeparator(String key) {
    return false;
  }

  void key(String name, Escapes escapes, Output out) throws IOException;

  /** Whether a string reads back the same without quotes. */
  boolean isBare(String text, Escapes escapes);

  void quoted(String text, Escapes escapes, Output out) throws IOException;

  /** Writes a string that is a whole document, or refuses it. */
  default void root(String text, Escapes escapes, Output out) throws IOException {
    checkRootScalar();
    quoted(text, escapes, out);
  }

  /** Whether a string has several lines, and reads back the same from {@link #block}. */
  boolean isBlock(String text, Style style);

  /** Writes a string over several lines; the margin is that of the line it starts on. */
  void block(String text, String margin, Style style, Output out) throws IOException;

  /**
   * A string in the preferred quotes, or in others if it would not read back from those. Only
   * {@link Quote#BLOCK} gives several lines.
   */
  String string(String text, Quote preferred, Style style, String margin) throws IOException;

  /** A key in the preferred quotes, or in others if it needs those. */
  default String key(String name, Quote preferred, Escapes escapes) throws IOException {
    checkKey(name, escapes);
    return Fragments.text(
        preferred == Quote.BARE
            ? out -> key(name, escapes, out)
            : out -> escapes.doubleQuote(name, out));
  }

  default String label(String name, Quote preferred, Escapes escapes) throws IOException {
    return key(name, preferred == Quote.BARE ? Quote.DOUBLE : preferred, escapes);
  }

  /** Whether a string may replace one that has no quotes, if the scanner then agrees. */
  default boolean mayStayBare(String text, Escapes escapes) {
    return isBare(text, escapes);
  }

  /** Whether a line may be indented after a comment that comes first in an array. */
  default boolean indentsAfterOpeningComment() {
    return true;
  }
}
