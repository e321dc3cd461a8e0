package io.confl.spring;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/**
 * Gives values the names that Boot's YAML loader would.
 *
 * <p>This is what a reader with no type sees: blocks merge, and a later value or array replaces an
 * earlier one. It goes by the flat names, because {@code a.b} and <code>a { b }</code> are one
 * property.
 */
final class Flattener {
  private final boolean keepsEmptyBlocks;
  private final Map<String, Node> values = new LinkedHashMap<>();
  private final Map<ConfigurationPropertyName, List<Node>> occurrences = new HashMap<>();
  private final Set<String> arrays = new HashSet<>();

  /** The names again, sorted so that those below one parent are a range. */
  private final NavigableSet<String> sorted = new TreeSet<>();

  Flattener(boolean keepsEmptyBlocks) {
    this.keepsEmptyBlocks = keepsEmptyBlocks;
  }

  static ConfigurationPropertyName parse(String name) {
    return ConfigurationPropertyName.adapt(name, '.');
  }

  /** The scalars by name, and the blocks and arrays that have nothing below them. */
  Map<String, Node> values() {
    values
        .entrySet()
        .removeIf(
            entry ->
                !entry.getValue().isScalar()
                    && !(namesAfter(entry.getKey(), '[').isEmpty()
                        && (entry.getValue().isArray()
                            || namesAfter(entry.getKey(), '.').isEmpty())));
    return values;
  }

  /** Every member that was written under a name, in any spelling. */
  Map<ConfigurationPropertyName, List<Node>> occurrences() {
    return occurrences;
  }

  void addMembers(String parent, List<Node> members) {
    for (Node member : members) {
      String name = nameOf(parent, member);
      List<Node> written = occurrences.computeIfAbsent(parse(name), unused -> new ArrayList<>(1));
      if (member.type() == Event.NULL && written.stream().anyMatch(Node::isBlock)) {
        clearBelow(parse(name));
      }
      written.add(member);
      add(name, member);
    }
  }

  private void clearBelow(ConfigurationPropertyName block) {
    occurrences.keySet().removeIf(block::isAncestorOf);
    values.keySet().removeIf(name -> block.isAncestorOf(parse(name)));
    sorted.retainAll(values.keySet());
  }

  /** An element with no value would end the list for Spring, so it stands for itself. */
  void addElements(String list, List<Node> elements) {
    for (int i = 0; i < elements.size(); i++) {
      String name = list + "[" + i + "]";
      put(name, elements.get(i));
      add(name, elements.get(i));
    }
  }

  /** As in YAML, a bare number or boolean as a key is bracketed, which keeps {@code 1.5} whole. */
  private static String nameOf(String parent, Node member) {
    String key = member.key();
    Event type = member.isKeyQuoted() ? Event.STRING : Literals.typeOf(key);
    if (type != Event.STRING && type != Event.NULL) {
      return parent + "[" + key + "]";
    }
    return parent.isEmpty() || key.startsWith("[") ? parent + key : parent + "." + key;
  }

  private void add(String name, Node value) {
    if (value.isBlock()) {
      if (keepsEmptyBlocks && !values.containsKey(name)) {
        put(name, value);
      }
      addMembers(name, value.children());
      return;
    }
    if (arrays.remove(name) || value.isArray()) {
      Set<String> elements = namesAfter(name, '[');
      elements.forEach(values::remove);
      elements.clear();
    }
    put(name, value);
    if (value.isArray()) {
      arrays.add(name);
      if (value.size() > 0) {
        values.remove(name);
        sorted.remove(name);
      }
      for (int i = 0; i < value.size(); i++) {
        add(name + "[" + i + "]", value.children().get(i));
      }
    }
  }

  private Set<String> namesAfter(String parent, char separator) {
    return sorted.subSet(parent + separator, parent + (char) (separator + 1));
  }

  private void put(String name, Node value) {
    values.put(name, value);
    sorted.add(name);
  }
}
