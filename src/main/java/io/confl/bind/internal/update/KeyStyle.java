package io.confl.bind.internal.update;

import java.util.Locale;
import java.util.regex.Pattern;

/** Learns from a document's keys what it puts between their words. */
final class KeyStyle {
  private static final Pattern WORD_START = Pattern.compile("(?<=[^\\p{Lu}_])(?=\\p{Lu})");

  private int snake;
  private int kebab;
  private int asNamed;

  /** Takes note of how the document spells a property. */
  void see(String name, String key) {
    String words = split(name, "_");
    if (!words.equals(name)) {
      snake += key.equals(words) ? 1 : 0;
      kebab += key.equals(split(name, "-")) ? 1 : 0;
      asNamed += key.equals(name) ? 1 : 0;
    }
  }

  /** Takes note of a key that is no spelling of its property's name. */
  void seeAny(String key) {
    snake += key.contains("_") ? 1 : 0;
    kebab += key.contains("-") ? 1 : 0;
  }

  private static String split(String name, String separator) {
    return WORD_START
        .matcher(name)
        .replaceAll("_")
        .toLowerCase(Locale.ROOT)
        .replace("_", separator);
  }

  /** The key for a property. */
  String key(String name) {
    boolean keeps = asNamed >= Math.max(snake, kebab) || name.contains("_");
    return keeps ? name : split(name, snake >= kebab ? "_" : "-");
  }
}
