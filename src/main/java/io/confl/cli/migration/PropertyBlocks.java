package io.confl.cli.migration;

import io.confl.syntax.ConflException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gathers neighbouring properties into blocks and arrays, so that Spring gives them the same names.
 * The order stays, and no key repeats: where {@code a { }} would, {@code a.b { }} is written.
 */
final class PropertyBlocks {
  /** A name, cut before each dot and bracket that starts a part of it. */
  private record SplitName(List<String> parts, Setting value) {}

  /** The name of a logger or a package is one key, however many dots it has. */
  private static final Pattern JAVA_NAME =
      Pattern.compile("(?<=logging\\.level)\\.|\\.(org|com|net|io)\\.");

  /** How many properties of the document lie below each name. */
  private final Map<String, Integer> below = new HashMap<>();

  /** The names that a value, a block or an array has. */
  private final Set<String> taken = new HashSet<>();

  private PropertyBlocks() {}

  static Setting gather(OriginalText source, Setting flat) throws ConflException {
    PropertyBlocks blocks = new PropertyBlocks();
    List<SplitName> properties = new ArrayList<>();
    for (Setting value : flat.children) {
      SplitName property = new SplitName(parts(value.name()), value);
      source.checkDepth(property.parts.size(), value.start);
      properties.add(property);
      blocks.taken.add(value.name());
      for (int i = 1; i < property.parts.size(); i++) {
        blocks.below.merge(name(property, 0, i), 1, Integer::sum);
      }
    }
    Setting root = Setting.block();
    root.footer.addAll(flat.footer);
    blocks.fill(root, properties, 0, 0);
    return root;
  }

  private static List<String> parts(String name) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    int brackets = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean starts =
          c == '[' || (c == '.' && i + 1 < name.length() && ".[".indexOf(name.charAt(i + 1)) < 0);
      boolean whole =
          c == '.'
              && JAVA_NAME
                  .matcher(name)
                  .region(from, name.length())
                  .useTransparentBounds(true)
                  .lookingAt();
      if (starts && brackets == 0 && i > 0 && name.charAt(i - 1) != '.' && !whole) {
        parts.add(name.substring(from, i));
        from = i;
      }
      brackets = Math.max(0, brackets + (c == '[' ? 1 : c == ']' ? -1 : 0));
    }
    parts.add(name.substring(from));
    return parts;
  }

  private static String name(SplitName property, int from, int to) {
    String name = String.join("", property.parts.subList(from, to));
    return from > 0 && name.startsWith(".") ? name.substring(1) : name;
  }

  /** Adds properties whose keys start at one part, and which share all parts before another. */
  private void fill(Setting block, List<SplitName> properties, int keyStart, int shared) {
    for (List<SplitName> run : runs(properties, shared)) {
      SplitName first = run.get(0);
      int length = shared + 1;
      Setting array = null;
      while (length < first.parts.size() && (array = array(run, length)) == null) {
        if (runs(run, length).size() > 1) {
          break;
        }
        length++;
      }
      if (array != null) {
        block.children.add(array.path(name(first, keyStart, length)));
      } else if (run.size() == 1) {
        block.children.add(first.value.path(name(first, keyStart, first.parts.size())));
      } else if (run.stream().noneMatch(isIndexedAt(length)) && taken.add(name(first, 0, length))) {
        Setting inner = Setting.block().path(name(first, keyStart, length));
        fill(inner, run, length, length);
        block.children.add(inner);
      } else {
        fill(block, run, keyStart, length);
      }
    }
  }

  private static Predicate<SplitName> isIndexedAt(int part) {
    return property -> part < property.parts.size() && property.parts.get(part).matches("\\[\\d+]");
  }

  /** Cuts the list wherever a part changes. A name that has no such part stands alone. */
  private static List<List<SplitName>> runs(List<SplitName> properties, int part) {
    List<List<SplitName>> runs = new ArrayList<>();
    String current = null;
    for (SplitName property : properties) {
      String next = part < property.parts.size() ? property.parts.get(part) : null;
      if (next == null || !next.equals(current)) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(property);
      current = next;
    }
    return runs;
  }

  /** An array, if these are all of a name's properties and their indexes count up from 0. */
  private @Nullable Setting array(List<SplitName> properties, int part) {
    String name = name(properties.get(0), 0, part);
    List<List<SplitName>> elements = runs(properties, part);
    if (taken.contains(name) || below.getOrDefault(name, 0) != properties.size()) {
      return null;
    }
    for (int i = 0; i < elements.size(); i++) {
      List<SplitName> element = elements.get(i);
      if (!element.get(0).parts.get(part).equals("[" + i + "]")
          || (element.size() > 1 && taken.contains(name + "[" + i + "]"))) {
        return null;
      }
    }
    Setting array = Setting.array();
    for (List<SplitName> element : elements) {
      Setting value =
          element.get(0).parts.size() == part + 1 ? element.get(0).value : array(element, part + 1);
      if (value == null) {
        value = Setting.block();
        fill(value, element, part + 1, part + 1);
      }
      value.key = null;
      array.children.add(value);
    }
    return array;
  }

  /** The name that Spring gives to a member. */
  static String join(String parent, String key) {
    return parent.isEmpty() || key.startsWith("[") ? parent + key : parent + "." + key;
  }

  /** Gives each scalar of maps and lists as text, under Spring's name for it. */
  static void flatten(String name, @Nullable Object value, Map<String, String> properties) {
    if (value instanceof Map<?, ?> members) {
      members.forEach((key, member) -> flatten(join(name, key + ""), member, properties));
    } else if (value instanceof List<?> elements) {
      for (int i = 0; i < elements.size(); i++) {
        flatten(name + "[" + i + "]", elements.get(i), properties);
      }
    } else {
      properties.put(name, String.valueOf(value));
    }
  }
}
