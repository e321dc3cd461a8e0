package io.confl.document.internal.spell;

import java.util.List;
import java.util.Locale;

/** The words for true and false, in pairs, so that an edit keeps the pair that a file uses. */
public final class BooleanWords {
  private static final List<String> PAIRS = List.of("true", "false", "on", "off", "yes", "no");

  private BooleanWords() {}

  /** The word for a value in the vocabulary and the letter case of another, if that is a switch. */
  public static String like(String old, boolean value, String otherwise) {
    int index = PAIRS.indexOf(old.toLowerCase(Locale.ROOT));
    if (index < 0) {
      return otherwise;
    }
    String word = PAIRS.get((index & ~1) + (value ? 0 : 1));
    int capitals =
        Character.isUpperCase(old.charAt(1))
            ? word.length()
            : Character.isUpperCase(old.charAt(0)) ? 1 : 0;
    return word.substring(0, capitals).toUpperCase(Locale.ROOT) + word.substring(capitals);
  }
}
