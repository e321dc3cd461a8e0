package io.confl.cli.migration;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import io.confl.cli.migration.CommentPlacer.SourceComment;
import io.confl.cli.migration.Setting.ValueForm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outline of a HOCON text that Typesafe Config has accepted. That library decodes each key and
 * scalar, but it shows neither their order, nor a substitution, nor every comment.
 *
 * <p>Nothing is merged yet. A value of several pieces is a {@link ValueForm#TEMPLATE} of them.
 */
final class HoconSyntax {
  /** A <code>${path}</code>; with an empty path, the earlier value that {@code +=} adds to. */
  record Substitution(List<String> path, boolean optional, int offset) {}

  /** An include as written; its kind is {@code file}, {@code classpath}, {@code url} or empty. */
  record Inclusion(Setting setting, String kind, boolean required) {}

  private static final Pattern INCLUDE =
      Pattern.compile("include\\s*+(required\\(\\s*+)?(?:(file|classpath|url)\\(\\s*+)?(?=\")");

  final Setting root;
  final Map<Setting, Substitution> substitutions = new LinkedHashMap<>();
  final List<Inclusion> inclusions = new ArrayList<>();

  private final OriginalText source;
  private final String text;
  private final List<SourceComment> comments = new ArrayList<>();

  /** The keys above the current value; an element has its offset. */
  private final List<String> trail = new ArrayList<>();

  private final Map<List<String>, Integer> substitutedRepeats = new HashMap<>();
  private int at;

  HoconSyntax(OriginalText source) throws IOException {
    this.source = source;
    text = source.text;
    skipLines();
    if (sees("[")) {
      throw source.refusal(at, "the file is an array, which is no config", "put a key before it");
    }
    at += sees("{") ? 1 : 0;
    root = members(0);
    skipLines();
    CommentPlacer.place(source, root, comments);
  }

  private boolean sees(String mark) {
    return text.startsWith(mark, at);
  }

  private boolean seesAny(String marks) {
    return at >= text.length() || marks.indexOf(text.charAt(at)) >= 0;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }

  /** Passes spaces, line ends, commas and comments. */
  private void skipLines() {
    while (at < text.length()) {
      if (sees("#") || sees("//")) {
        int end = source.endOf(source.lineOf(at));
        comments.add(new SourceComment(at, "#" + text.substring(at + (sees("#") ? 1 : 2), end)));
        at = end;
      } else if (isSpace(text.charAt(at)) || sees(",")) {
        at++;
      } else {
        return;
      }
    }
  }

  private Setting members(int depth) throws IOException {
    Setting block = Setting.block();
    for (skipLines(); !seesAny("}"); skipLines()) {
      Matcher include = INCLUDE.matcher(text).region(at, text.length());
      block.children.add(include.lookingAt() ? include(include) : member(depth));
    }
    at = Math.min(at + 1, text.length());
    return block;
  }

  private Setting include(Matcher opening) throws IOException {
    int start = at;
    at = opening.end();
    skipString();
    Setting include =
        new Setting(ValueForm.INCLUDE, "" + decode(opening.end(), at, "", "").unwrapped());
    while (at < text.length() && seesAny(") \t")) {
      at++;
    }
    String kind = Objects.requireNonNullElse(opening.group(2), "");
    inclusions.add(new Inclusion(include, kind, opening.group(1) != null));
    return include.at(start, at);
  }

  private Setting member(int depth) throws IOException {
    int start = at;
    skipText(":={+\n");
    List<String> path = path(start, at);
    skipLines();
    boolean appends = sees("+=");
    at += appends ? 2 : sees("{") ? 0 : 1;
    skipLines();
    trail.addAll(path);
    Setting value = value(depth + path.size());
    // The library's time to resolve such a chain grows with the cube of its length.
    if ((appends || value.form == ValueForm.REFERENCE || value.form == ValueForm.TEMPLATE)
        && substitutedRepeats.merge(List.copyOf(trail), 1, Integer::sum) > OriginalText.MAX_DEPTH) {
      throw source.refusal(
          start,
          "this key builds on its earlier value more than " + OriginalText.MAX_DEPTH + " times",
          "write the whole value at once");
    }
    trail.subList(trail.size() - path.size(), trail.size()).clear();
    if (appends) {
      Setting earlier = new Setting(ValueForm.REFERENCE, "");
      substitutions.put(earlier, new Substitution(List.of(), true, start));
      Setting added = Setting.array();
      added.children.add(value);
      value = new Setting(ValueForm.TEMPLATE, "").at(start, value.end);
      value.children.addAll(List.of(earlier, added));
    }
    value.start = start;
    for (int i = path.size() - 1; i > 0; i--) {
      Setting parent = Setting.block();
      parent.children.add(value.named(path.get(i)));
      value = parent;
    }
    return value.named(path.get(0));
  }

  private Setting value(int depth) throws IOException {
    int start = at;
    int end = at;
    source.checkDepth(depth, start);
    List<Setting> pieces = new ArrayList<>();
    while (!endsValue()) {
      int from = at;
      if (sees("${")) {
        pieces.add(substitution());
      } else if (seesAny("{[")) {
        Setting parent = text.charAt(at++) == '{' ? members(depth) : elements(depth);
        pieces.add(parent.at(from, at));
      } else {
        skipText("\n,{}[]$");
        int to = at;
        while (endsValue() && to > from && isSpace(text.charAt(to - 1))) {
          to--;
        }
        if (to > from) {
          pieces.add(pieces.isEmpty() && endsValue() ? scalar(from, to) : piece(from, to));
          end = to;
        } else if (at == from) {
          throw source.invalid(at, "this is not valid HOCON", "");
        }
        continue;
      }
      end = at;
    }
    if (pieces.isEmpty()) {
      throw source.invalid(at, "this is not valid HOCON", "");
    }
    Setting value = pieces.size() == 1 ? pieces.get(0) : new Setting(ValueForm.TEMPLATE, "");
    if (pieces.size() > 1) {
      value.children.addAll(pieces);
    }
    return value.at(start, end);
  }

  private boolean endsValue() {
    return seesAny("\n,}]#") || sees("//");
  }

  private Setting elements(int depth) throws IOException {
    Setting array = Setting.array();
    for (skipLines(); !seesAny("]"); skipLines()) {
      trail.add(String.valueOf(at));
      array.children.add(value(depth + 1));
      trail.remove(trail.size() - 1);
    }
    at++;
    return array;
  }

  private Setting substitution() throws IOException {
    int start = at;
    boolean optional = sees("${?");
    at += optional ? 3 : 2;
    int from = at;
    skipText("}");
    List<String> path = path(from, at++);
    Setting reference = new Setting(ValueForm.REFERENCE, ReferenceSpelling.path(path));
    substitutions.put(reference, new Substitution(path, optional, start));
    return reference;
  }

  /** Passes words and strings, up to a comment or one of the marks. */
  private void skipText(String marks) {
    while (!seesAny(marks) && !sees("#") && !sees("//")) {
      if (sees("\"")) {
        skipString();
      } else {
        at++;
      }
    }
  }

  private void skipString() {
    if (sees("\"\"\"")) {
      at = text.indexOf("\"\"\"", at + 3);
      while (sees("\"")) {
        at++;
      }
      return;
    }
    for (at++; !seesAny("\""); ) {
      at += sees("\\") ? 2 : 1;
    }
    at++;
  }

  private List<String> path(int from, int to) throws IOException {
    try {
      return keys(text.substring(from, to));
    } catch (ConfigException e) {
      throw source.refusal(from, "confl has no such path", "");
    }
  }

  /** A path is read as a key, as the library's reader of paths treats spaces differently. */
  private static List<String> keys(String written) {
    List<String> keys = new ArrayList<>();
    Object level =
        ConfigFactory.parseString("\"\"." + written.strip() + "=0").root().unwrapped().get("");
    while (level instanceof Map<?, ?> parent) {
      Map.Entry<?, ?> only = parent.entrySet().iterator().next();
      keys.add(only.getKey().toString());
      level = only.getValue();
    }
    return keys;
  }

  private Setting scalar(int from, int to) throws IOException {
    Object value = decode(from, to, "", "").unwrapped();
    String written = text.substring(from, to);
    if (!(value instanceof Number)) {
      return Setting.scalar(value);
    } else if (written.matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?")) {
      return new Setting(ValueForm.LITERAL, written);
    }
    source.warn(
        from,
        "HOCON reads this as a number, which confl spells differently",
        "quote it in the source if it is text");
    return Setting.scalar(value);
  }

  /** Text beside a substitution keeps its spaces, so it is decoded between two letters. */
  private Setting piece(int from, int to) {
    String padded = String.valueOf(decode(from, to, "\"x\"", "x").unwrapped());
    return new Setting(ValueForm.STRING, padded.substring(1, padded.length() - 1));
  }

  private ConfigValue decode(int from, int to, String before, String after) {
    String member = "v=" + before + text.substring(from, to) + after;
    return Objects.requireNonNull(ConfigFactory.parseString(member).root().get("v"));
  }
}
