package io.confl.dialect.internal.nginx.write;

import io.confl.dialect.internal.nginx.NginxEscapes;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.UnwritableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * nginx's quoting. Variables in a value are nginx's own, so they are written as they are.
 *
 * @param escapes whether values are as nginx sees them; if not, their backslashes are its own too
 */
public record NginxQuoting(boolean escapes) {
  private static final Set<String> MODIFIERS = Set.of("=", "~", "~*", "^~");
  private static final Set<String> COMPARISONS = Set.of("=", "!=", "~", "~*", "!~", "!~*");
  private static final Set<String> FILE_TESTS =
      Set.of("-f", "-d", "-e", "-x", "!-f", "!-d", "!-e", "!-x");

  /** A name or an argument in the preferred quotes, or in others if it needs those. */
  public String word(String value, Quote preferred) throws UnwritableException {
    String text = escapes ? NginxEscapes.encode(value) : value;
    checkCharacters(text);
    if (preferred == Quote.BARE && isBare(text)) {
      return text;
    }
    boolean single =
        preferred == Quote.SINGLE
            || (preferred == Quote.BARE && text.indexOf('"') >= 0 && text.indexOf('\'') < 0);
    for (char quote : single ? new char[] {'\'', '"'} : new char[] {'"', '\''}) {
      if (fits(text, quote)) {
        return quote + text.replace(String.valueOf(quote), "\\" + quote) + quote;
      }
    }
    throw new UnwritableException(
        "in nginx a backslash escapes what follows it, so a word cannot end in one, or have one"
            + " before both kinds of quote",
        "double the backslash");
  }

  static void checkCharacters(String text) throws UnwritableException {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0) {
        throw new UnwritableException(
            "nginx has no way to write the character U+0000", "leave it out");
      } else if (text.charAt(i) == '\r') {
        throw new UnwritableException(
            "a carriage return would read back as a line feed", "write it as \\r");
      } else if (Escapes.isUnpaired(text, i)) {
        throw UnwritableException.unpaired();
      }
    }
  }

  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (";{}#\"'".indexOf(c) >= 0 || Escapes.isUnseen(c) || Character.isSpaceChar(c)) {
        return false;
      }
    }
    return !text.isEmpty() && fits(text, '"');
  }

  /** Whether no backslash would escape this quote, in the text or at its end. */
  private static boolean fits(String text, char quote) {
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 2)) {
      if (i + 1 == text.length() || text.charAt(i + 1) == quote) {
        return false;
      }
    }
    return true;
  }

  /** The arguments of a directive. Those of an {@code if} block are given without parentheses. */
  String arguments(String name, List<String> arguments, boolean block) throws UnwritableException {
    List<String> words = new ArrayList<>();
    for (String word : arguments) {
      words.add(word(word, Quote.BARE));
    }
    String text = String.join(" ", words);
    if (!block || !name.equals("if")) {
      return text;
    }
    // A quote opens only at the start of a word.
    return (text.startsWith("\"") || text.startsWith("'") ? "( " : "(") + text + ")";
  }

  /** Splits a label at the spaces that its directive has between arguments; the rest are text. */
  public static List<String> split(String name, String label) {
    List<String> words = List.of(label.split(" ", -1));
    int count = words.size();
    return switch (name) {
      case "location" -> List.of(label.split(" ", MODIFIERS.contains(words.get(0)) ? 2 : 1));
      case "if" -> {
        boolean comparison = count > 2 && COMPARISONS.contains(words.get(1));
        yield List.of(
            label.split(" ", FILE_TESTS.contains(words.get(0)) ? 2 : comparison ? 3 : -1));
      }
      case "map", "split_clients" ->
          count > 2
              ? List.of(String.join(" ", words.subList(0, count - 1)), words.get(count - 1))
              : words;
      default -> words;
    };
  }
}
