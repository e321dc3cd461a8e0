package io.confl.syntax.internal;

import java.util.ArrayList;
import java.util.List;

/** Reads the text of a {@link KeyPath}. */
final class KeyPathParser {
  static final String ESCAPED = "\"\\\n\r\t";
  static final String ESCAPES = "\"\\nrt";

  private final String text;
  private int at;

  KeyPathParser(String text) {
    this.text = text;
  }

  KeyPath parse() {
    List<KeyPath.Step> steps = new ArrayList<>();
    while (at < text.length()) {
      if (take('[')) {
        steps.add(atQuote() ? quoted() : index());
        expect(']');
      } else {
        if (!steps.isEmpty()) {
          expect('.');
        }
        steps.add(atQuote() ? quoted() : bare());
      }
    }
    return new KeyPath(steps);
  }

  private KeyPath.Step bare() {
    String name = upTo(".[]");
    if (name.isEmpty()) {
      throw expected("a key");
    }
    return new KeyPath.Key(name);
  }

  private KeyPath.Step index() {
    int start = at;
    try {
      return new KeyPath.Index(Integer.parseInt(upTo("]")));
    } catch (NumberFormatException e) {
      at = start;
      throw expected("an index or a quoted key");
    }
  }

  private KeyPath.Step quoted() {
    char quote = text.charAt(at++);
    StringBuilder name = new StringBuilder();
    while (at < text.length() && text.charAt(at) != quote) {
      char c = text.charAt(at++);
      int escape =
          c == '\\' && quote == '"' && at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
      if (escape >= 0) {
        c = ESCAPED.charAt(escape);
        at++;
      }
      name.append(c);
    }
    expect(quote);
    return new KeyPath.Key(name.toString());
  }

  private String upTo(String stops) {
    int start = at;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean atQuote() {
    return text.startsWith("\"", at) || text.startsWith("'", at);
  }

  private boolean take(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw expected(String.valueOf(c));
    }
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "the path "
            + text
            + " needs "
            + what
            + " at character "
            + (at + 1)
            + "; a path looks like a.b[0] or a.\"x.y\"");
  }
}
