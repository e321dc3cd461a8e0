package io.confl.bind.internal.load;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A named text from outside the files.
 *
 * @param origin what messages call it
 * @param name what follows the prefix
 */
record Variable(Style style, String origin, String prefix, String name, String value) {
  /** How a source spells its names. */
  enum Style {
    ENVIRONMENT("[^_]+", "_"),
    PROPERTY("(?<=\\[)[^\\]]+(?=])|[^.\\[\\]]+", "."),
    SECRET("[^._/-]+", ".");

    private final Pattern word;
    private final String separator;

    Style(String word, String separator) {
      this.word = Pattern.compile(word);
      this.separator = separator;
    }
  }

  List<MatchResult> words() {
    return style.word.matcher(name).results().toList();
  }

  /** A new key of a map. Capitals are the environment's custom, and so say nothing of the key. */
  String keyOf(MatchResult first, MatchResult last) {
    String key = name.substring(first.start(), last.end());
    boolean shouted = style != Style.PROPERTY && name.equals(name.toUpperCase(Locale.ROOT));
    return shouted ? key.toLowerCase(Locale.ROOT) : key;
  }

  /** The name that this source would give a path. */
  String nameOf(List<String> keys) {
    List<String> words = new ArrayList<>(keys);
    if (style == Style.ENVIRONMENT) {
      words.replaceAll(
          key ->
              key.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|[^\\p{L}\\d]+", "_")
                  .toUpperCase(Locale.ROOT));
    }
    return prefix + String.join(style.separator, words);
  }

  boolean isSecret() {
    return style != Style.PROPERTY;
  }

  Location place() {
    return new Location(origin, 1, 0, -1, -1, null);
  }

  Diagnostic says(String cause, String hint) {
    return new Diagnostic(place(), "", cause, hint);
  }

  /** Never shows the value. */
  @Override
  public String toString() {
    return origin;
  }
}
