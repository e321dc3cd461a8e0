package io.confl.syntax.internal.input.guess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines that show a text's format: no blank ones, no comments, and not the bodies of long
 * strings, in which any format may hold any other.
 */
final class SampleLines {
  private static final int LONGEST = 200;
  private static final Pattern HEREDOC = Pattern.compile("<<([A-Z]+)$");
  private static final Pattern YAML_TEXT = Pattern.compile("(:|^\\h*-) [|>][+-]?\\d?$");
  private static final Pattern BLOCK_STRING = Pattern.compile("(^|[\\h=:\\[,])\\((\\h*(#|//).*)?$");
  private static final Pattern QUOTED =
      Pattern.compile("^\\h*+[\\w.\"-]++\\h*+[=:]?\\h*+(\"\"\"|'''|\"|')");

  private final List<String> lines = new ArrayList<>();
  private final BitSet opensText = new BitSet();

  SampleLines(String text) {
    List<String> all = text.lines().map(String::stripTrailing).toList();
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      String content = line.strip();
      if (content.startsWith("/*")) {
        i = content.contains("*/") ? i : lastOfBody(all, i, next -> next.contains("*/"));
      } else if (!content.isEmpty() && !content.startsWith("#") && !content.startsWith("//")) {
        // Short lines keep the patterns quick.
        lines.add(line.length() <= LONGEST ? line : shortened(line));
        int last = lastOfValue(all, i);
        opensText.set(lines.size() - 1, last > i);
        i = last;
      }
    }
  }

  private static String shortened(String line) {
    return line.substring(0, LONGEST / 2) + line.substring(line.length() - LONGEST / 2);
  }

  private static int lastOfValue(List<String> all, int first) {
    String line = all.get(first);
    Matcher heredoc = HEREDOC.matcher(line);
    Matcher quoted = QUOTED.matcher(line);
    if (heredoc.find()) {
      return lastOfBody(all, first, next -> next.startsWith(heredoc.group(1)));
    } else if (BLOCK_STRING.matcher(line).find()) {
      return lastOfBody(all, first, next -> next.strip().matches("\\)[,;]?(\\h*(#|//).*)?"));
    } else if (quoted.find() && line.indexOf(quoted.group(1), quoted.end()) < 0) {
      return lastOfBody(all, first, next -> next.contains(quoted.group(1)));
    } else if (YAML_TEXT.matcher(line).find()) {
      int indent = indent(line);
      return lastOfBody(all, first, next -> !next.isEmpty() && indent(next) <= indent) - 1;
    }
    return first;
  }

  /** The index of the line that closes a body, or the number of lines if none does. */
  private static int lastOfBody(List<String> all, int opening, Predicate<String> closes) {
    int i = opening + 1;
    while (i < all.size() && !closes.test(all.get(i))) {
      i++;
    }
    return i;
  }

  static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  int size() {
    return lines.size();
  }

  /** A line, or the empty string outside the text. */
  String get(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : "";
  }

  /** Whether a line's value goes on in lines that were left out. */
  boolean opensText(int index) {
    return opensText.get(index);
  }

  boolean has(int index, Pattern pattern) {
    return pattern.matcher(get(index)).find();
  }

  int count(Pattern pattern) {
    return (int) lines.stream().filter(pattern.asPredicate()).count();
  }

  boolean any(Pattern pattern) {
    return lines.stream().anyMatch(pattern.asPredicate());
  }
}
