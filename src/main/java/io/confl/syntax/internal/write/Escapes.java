package io.confl.syntax.internal.write;

import java.io.IOException;
import java.io.Serializable;

/**
 * Which characters are written as backslash escapes, and how.
 *
 * @param highest the last character that may stand for itself
 * @param understood false if the reader keeps backslashes, so that no escape can be written
 */
public record Escapes(int highest, boolean slashes, boolean upperHex, boolean understood)
    implements Serializable {
  public static final Escapes DEFAULT = new Escapes(Character.MAX_VALUE, false, true, true);

  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final String LETTERS = "\"\\/bfnrt";

  /** Whether a character is a control, or would make text look other than it reads. */
  public static boolean isUnseen(char c) {
    if (c < 0x2028) {
      return c < ' ' || (c >= 0x7F && c <= 0x9F);
    }
    return c <= 0x202E || (c >= 0x2066 && c <= 0x2069) || c == 0xFEFF;
  }

  /** Whether the char at an index is half a surrogate pair, which no encoding can hold. */
  public static boolean isUnpaired(String text, int i) {
    char c = text.charAt(i);
    if (Character.isHighSurrogate(c)) {
      return i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1));
    }
    return Character.isLowSurrogate(c)
        && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
  }

  /** Whether no more is escaped than has to be. */
  public boolean areMinimal() {
    return highest >= Character.MAX_VALUE && !slashes;
  }

  /** Whether the char at an index needs an escape in any quotes. */
  public boolean needed(String text, int i) {
    char c = text.charAt(i);
    return isUnseen(c) || c > highest || (slashes && c == '/') || isUnpaired(text, i);
  }

  /** Whether text can be written with no escapes, if these control characters are let through. */
  public boolean spare(String text, String controls) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean printable = c >= ' ' && c < 0x7F && !slashes;
      if (!printable && needed(text, i) && controls.indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Writes a JSON string in which no <code>${</code> is left for a resolver to expand. */
  public void doubleQuote(String text, Output out) throws IOException {
    out.put('"');
    int i = 0;
    while (i < text.length()) {
      int end = !slashes && PlainChars.isText(text.charAt(i)) ? out.putPlain(text, i) : i;
      for (i = end; end < text.length() && !mustEscape(text, end); ) {
        end++;
      }
      out.put(text, i, end);
      if (end < text.length()) {
        escape(text.charAt(end), out);
      }
      i = end + 1;
    }
    out.put('"');
  }

  private boolean mustEscape(String text, int i) {
    char c = text.charAt(i);
    return c == '"' || c == '\\' || PlainChars.opensReference(text, i) || needed(text, i);
  }

  /** Writes one character as JSON's escape for it. */
  public void escape(char c, Output out) throws IOException {
    out.put('\\');
    int letter = ESCAPED.indexOf(c);
    if (letter >= 0) {
      out.put(LETTERS.charAt(letter));
      return;
    }
    out.put('u');
    String digits = upperHex ? "0123456789ABCDEF" : "0123456789abcdef";
    for (int shift = 12; shift >= 0; shift -= 4) {
      out.put(digits.charAt((c >> shift) & 0xF));
    }
  }
}
