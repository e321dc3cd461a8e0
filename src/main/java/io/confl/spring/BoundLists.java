package io.confl.spring;

import io.confl.spring.PropertyTable.Property;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** The keys of a document that one bind takes as lists, and the property names that result. */
final class BoundLists {
  private final PropertyTable document;
  private final Map<ConfigurationPropertyName, PropertyTable> lists = new LinkedHashMap<>();

  /** Kept, as Spring asks for them at almost every step. */
  private @Nullable Set<String> names;

  BoundLists(PropertyTable document) {
    this.document = document;
  }

  @Nullable PropertyTable get(ConfigurationPropertyName name) {
    return lists.get(name);
  }

  void add(ConfigurationPropertyName name, PropertyTable list) {
    lists.put(name, list);
    names = null;
  }

  /**
   * Takes the indexes off the lists of values that the bind never came to. They lie in elements
   * that a profile replaced, where Spring would call a name that ends in an index unbound.
   */
  boolean dropUnvisited(Set<ConfigurationPropertyName> visited) {
    names = null;
    return lists
        .entrySet()
        .removeIf(
            list ->
                !visited.contains(list.getKey())
                    && list.getValue().below(list.getKey()).stream()
                        .allMatch(element -> list.getKey().isParentOf(element.name())));
  }

  /** Takes the names from a list that a profile has emptied, as Spring would call them unbound. */
  boolean clear(ConfigurationPropertyName list) {
    if (!lists.containsKey(list)) {
      return false;
    }
    lists.keySet().removeIf(list::isAncestorOf);
    add(list, PropertyTable.of(List.of(), false));
    return true;
  }

  Set<String> names() {
    if (names == null) {
      Set<String> found = new LinkedHashSet<>();
      Set<ConfigurationPropertyName> added = new HashSet<>();
      addNames(document, 0, added, found);
      // A list of empty blocks has no name in the table around it.
      lists.forEach(
          (name, list) -> {
            if (added.add(name)) {
              addNames(list, name.getNumberOfElements(), added, found);
            }
          });
      names = found;
    }
    return names;
  }

  /** A list's own names take the place of those below its key. */
  private void addNames(
      PropertyTable table, int depth, Set<ConfigurationPropertyName> added, Set<String> found) {
    for (Property property : table.all()) {
      PropertyTable list = null;
      int size = depth;
      while (list == null && size < property.name().getNumberOfElements()) {
        list = lists.get(property.name().chop(++size));
      }
      if (list == null) {
        found.add(property.spelling());
      } else if (added.add(property.name().chop(size))) {
        addNames(list, size, added, found);
      }
    }
  }
}
