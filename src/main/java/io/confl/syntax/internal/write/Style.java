package io.confl.syntax.internal.write;

import java.io.Serializable;

/**
 * How output looks.
 *
 * @param indent one level of it
 * @param separator all that stands between a key and its value, spaces included
 */
public record Style(
    String indent,
    String separator,
    String lineEnd,
    boolean semicolons,
    boolean minimalQuotes,
    Escapes escapes)
    implements Serializable {
  public static final Style DEFAULT = new Style("  ", " = ", "\n");

  public Style(String indent, String separator, String lineEnd) {
    this(indent, separator, lineEnd, false, false, Escapes.DEFAULT);
  }

  public Style withSeparator(String separator) {
    return new Style(indent, separator, lineEnd, semicolons, minimalQuotes, escapes);
  }

  public Style with(boolean semicolons, boolean minimalQuotes, Escapes escapes) {
    return new Style(indent, separator, lineEnd, semicolons, minimalQuotes, escapes);
  }
}
