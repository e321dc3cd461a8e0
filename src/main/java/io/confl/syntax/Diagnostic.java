package io.confl.syntax;

import java.io.Serializable;

/**
 * One failure: where it is, what is wrong and how to fix it.
 *
 * @param location the place
 * @param path the key path, such as {@code server[2].host}; empty at the root
 * @param cause what is wrong
 * @param mend the {@linkplain #hint() hint}
 */
public record Diagnostic(Location location, String path, String cause, String mend)
    implements Serializable {

  /** Returns what to do about it; empty if the cause says it all. */
  public String hint() {
    return mend;
  }

  /** Returns {@code place: cause; hint (at path)}, then the source line and a caret if known. */
  @Override
  public String toString() {
    StringBuilder summary = new StringBuilder().append(location).append(": ").append(cause);
    if (!mend.isEmpty()) {
      summary.append("; ").append(mend);
    }
    if (!path.isEmpty()) {
      summary.append(" (at ").append(path).append(')');
    }
    String message = printable(summary.toString());
    Location.SourceLine source = location.sourceLine();
    return source == null
        ? message
        : message + "\n  " + printable(source.text()) + "\n  " + caret(source);
  }

  private static String caret(Location.SourceLine source) {
    StringBuilder line = new StringBuilder();
    source
        .text()
        .substring(0, source.caret())
        .codePoints()
        .forEach(c -> line.append(c == '\t' ? '\t' : ' '));
    return line.append('^').toString();
  }

  /** A file's control characters must not steer the terminal or forge a log line. */
  private static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] != '\t' && Character.isISOControl(chars[i])) {
        chars[i] = '\uFFFD';
      }
    }
    return new String(chars);
  }
}
