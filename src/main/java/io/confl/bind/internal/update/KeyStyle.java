package io.confl.bind.internal.update;

import java.util.List;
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

  /** Goes by keys that spell no property's name, if the others have shown no style. */
  void guessFrom(List<String> keys) {
    if (snake + kebab + asNamed == 0) {
      snake = (int) keys.stream().filter(key -> key.contains("_")).count();
      kebab = (int) keys.stream().filter(key -> key.contains("-")).count();
    }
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
