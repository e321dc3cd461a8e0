package io.confl.syntax.internal;

import java.util.ArrayList;
import java.util.List;

/** The way from the root to a value, written {@code a.b[0]} or {@code a."x.y"}. */
public record KeyPath(List<Step> steps) {
  public static final KeyPath ROOT = new KeyPath(List.of());

  private static final int SHOWN_AT_EACH_END = 100;

  /** One step down. */
  public sealed interface Step {}

  /** To a block's member. */
  public record Key(String name) implements Step {}

  /** To an array's element; a negative index counts from the end. */
  public record Index(int index) implements Step {}

  public KeyPath {
    steps = List.copyOf(steps);
  }

  /**
   * Reads what {@link #toString} writes, and also {@code a.'k'} and {@code a['k']}.
   *
   * @throws IllegalArgumentException if the text is no path
   */
  public static KeyPath parse(String text) {
    return new KeyPathParser(text).parse();
  }

  public KeyPath key(String name) {
    return then(new Key(name));
  }

  public KeyPath index(int index) {
    return then(new Index(index));
  }

  public KeyPath then(Step step) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    return new KeyPath(longer);
  }

  /** The text for a message, without the middle of a very long path. */
  public String abbreviated() {
    String text = toString();
    return text.length() <= 2 * SHOWN_AT_EACH_END
        ? text
        : text.substring(0, SHOWN_AT_EACH_END)
            + " ... "
            + text.substring(text.length() - SHOWN_AT_EACH_END);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      if (step instanceof Index index) {
        text.append('[').append(index.index()).append(']');
      } else if (step instanceof Key key) {
        appendKey(text.isEmpty() ? text : text.append('.'), key.name());
      }
    }
    return text.toString();
  }

  private static void appendKey(StringBuilder text, String name) {
    if (!name.isEmpty() && name.chars().noneMatch(c -> c <= ' ' || ".[]\"'".indexOf(c) >= 0)) {
      text.append(name);
      return;
    }
    text.append('"');
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int escape = KeyPathParser.ESCAPED.indexOf(c);
      if (escape < 0) {
        text.append(c);
      } else {
        text.append('\\').append(KeyPathParser.ESCAPES.charAt(escape));
      }
    }
    text.append('"');
  }
}
