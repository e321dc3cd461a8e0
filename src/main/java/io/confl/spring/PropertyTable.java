package io.confl.spring;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.TextOrder;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;

/** The flat properties of a document, or of one of its keys when that is read as a list. */
final class PropertyTable {
  /** A value, and its name as the file spells it. */
  record Property(String spelling, ConfigurationPropertyName name, Node value) {}

  private final boolean keepsEmptyBlocks;
  private final Map<String, Property> bySpelling = new LinkedHashMap<>();
  private final Map<ConfigurationPropertyName, Property> byName = new HashMap<>();
  private final Map<ConfigurationPropertyName, List<Property>> descendants = new HashMap<>();
  private final Map<ConfigurationPropertyName, List<Node>> occurrences;

  private PropertyTable(Flattener flat, boolean keepsEmptyBlocks) {
    this.keepsEmptyBlocks = keepsEmptyBlocks;
    occurrences = flat.occurrences();
    flat.values().forEach((name, value) -> add(new Property(name, Flattener.parse(name), value)));
  }

  static PropertyTable of(List<Node> members, boolean keepsEmptyBlocks) {
    Flattener flat = new Flattener(keepsEmptyBlocks);
    flat.addMembers("", members);
    return new PropertyTable(flat, keepsEmptyBlocks);
  }

  private void add(Property property) {
    bySpelling.put(property.spelling, property);
    byName.merge(
        property.name,
        property,
        BinaryOperator.maxBy(Comparator.comparing(p -> p.value.location(), TextOrder.IN_ONE_FILE)));
    for (int size = 0; size < property.name.getNumberOfElements(); size++) {
      descendants
          .computeIfAbsent(property.name.chop(size), unused -> new ArrayList<>())
          .add(property);
    }
  }

  Iterable<Property> all() {
    return bySpelling.values();
  }

  /** Of several spellings of a name, the last. */
  @Nullable Property find(ConfigurationPropertyName name) {
    return byName.get(name);
  }

  @Nullable Property spelled(String spelling) {
    return bySpelling.get(spelling);
  }

  List<Property> below(ConfigurationPropertyName name) {
    return descendants.getOrDefault(name, List.of());
  }

  List<Node> occurrences(ConfigurationPropertyName name) {
    return occurrences.getOrDefault(name, List.of());
  }

  /** The names one level below a list or a map. */
  List<ConfigurationPropertyName> children(ConfigurationPropertyName name) {
    int size = name.getNumberOfElements() + 1;
    return below(name).stream().map(property -> property.name.chop(size)).distinct().toList();
  }

  /** The keys of a map of lists that are written as blocks. */
  List<ConfigurationPropertyName> blocksIn(ConfigurationPropertyName map, ElementType element) {
    int size = map.getNumberOfElements();
    List<ConfigurationPropertyName> keys = new ArrayList<>();
    for (Property property : below(map)) {
      int length = property.name.getNumberOfElements();
      int index = firstIndex(property.name, size + 1);
      int end = size + 1;
      while (end < index && occurrences(property.name.chop(end)).isEmpty()) {
        end++;
      }
      // An array in the block is either an element's own, or the list under a dotted key.
      if (index == length
          || (end < index && element.hasProperty(property.name.getElement(end, Form.UNIFORM)))) {
        keys.add(property.name.chop(end));
      }
    }
    return keys.stream().distinct().toList();
  }

  /** The position of the first index in a name from some position on, or else its length. */
  static int firstIndex(ConfigurationPropertyName name, int from) {
    int at = from;
    while (at < name.getNumberOfElements() && !name.isNumericIndex(at)) {
      at++;
    }
    return Math.min(at, name.getNumberOfElements());
  }

  /** A key's occurrences as the elements of a list; null if Spring reads it rightly as it is. */
  @Nullable PropertyTable asList(ConfigurationPropertyName name, ElementType element) {
    List<Node> written = occurrences(name);
    boolean hasBlocks = written.stream().anyMatch(Node::isBlock);
    boolean hasText = written.stream().anyMatch(n -> n.isScalar() && n.type() != Event.NULL);
    int size = name.getNumberOfElements();
    List<Property> loose = outside(written, below(name));
    boolean indexed =
        loose.stream().anyMatch(p -> isIndex(p.name, size))
            || written.stream().anyMatch(PropertyTable::hasIndexKey);
    // Spring takes indexed keys as they are, and so a text beside a block of the same name.
    if (indexed ? written.stream().allMatch(PropertyTable::isIndexed) : hasBlocks && hasText) {
      return null;
    } else if (hasBlocks ? indexed || !loose.isEmpty() : written.isEmpty() && !loose.isEmpty()) {
      throw mixed(name, loose.isEmpty() ? written.get(0) : loose.get(0).value);
    } else if (written.size() <= 1 && written.stream().noneMatch(n -> isMisread(n, element))) {
      return null;
    }
    Flattener flat = new Flattener(keepsEmptyBlocks);
    List<Node> elements = elements(written, element);
    flat.addElements(spell(name), elements);
    return elements.isEmpty() ? null : new PropertyTable(flat, keepsEmptyBlocks);
  }

  /** Spring would make 12 of the numbers {@code 1 2}, and end an array at an empty block. */
  private static boolean isMisread(Node value, ElementType element) {
    return value.isBlock()
        || (element.isNumber() && isSeveralWords(value))
        || (element.hasKeys()
            && value.isArray()
            && value.children().stream().anyMatch(PropertyTable::hasNoValue));
  }

  private static boolean hasNoValue(Node value) {
    return value.isBlock() && value.children().stream().allMatch(PropertyTable::hasNoValue);
  }

  /** Spring splits a text at its commas by itself, and a placeholder may bring some. */
  static boolean isOneValue(Node value) {
    return value.isScalar() && !value.text().contains(",") && !value.text().contains("${");
  }

  static boolean isSeveralWords(Node value) {
    return isOneValue(value)
        && value.quote() == Quote.BARE
        && value.text().chars().anyMatch(Character::isWhitespace);
  }

  static boolean isSeveralNumbers(Node value) {
    return isSeveralWords(value) && value.text().matches("[-+.0-9\\s]+");
  }

  /** The properties that are written in none of the values, but with longer keys. */
  private static List<Property> outside(List<Node> values, List<Property> properties) {
    TreeMap<Location, Location> spans = new TreeMap<>(TextOrder.IN_ONE_FILE);
    values.forEach(value -> spans.put(value.location(), value.end()));
    return properties.stream()
        .filter(
            property -> {
              Location at = property.value.location();
              Map.Entry<Location, Location> span = spans.floorEntry(at);
              return span == null || TextOrder.IN_ONE_FILE.compare(at, span.getValue()) > 0;
            })
        .toList();
  }

  private static boolean isIndex(ConfigurationPropertyName name, int position) {
    return name.getElement(position, Form.ORIGINAL).matches("[0-9]+");
  }

  /** Whether a block names elements, as in <code>a { 0 = x }</code>. */
  private static boolean hasIndexKey(Node value) {
    return value.isBlock()
        && value.children().stream()
            .anyMatch(m -> m.key().matches("(\\[[0-9]+]|[0-9]+)([.\\[].*)?"));
  }

  private static boolean isIndexed(Node value) {
    return !value.isBlock() || value.size() == 0 || hasIndexKey(value);
  }

  private static List<Node> elements(List<Node> written, ElementType element) {
    try {
      Node list = Repeats.LAST_WINS.resolve(Repeats.Target.LIST, written).value();
      List<Node> elements = new ArrayList<>();
      for (Node occurrence : Repeats.occurrences(list)) {
        if (occurrence.isArray()
            && (!element.isList() || occurrence.children().stream().anyMatch(Node::isArray))) {
          elements.addAll(occurrence.children());
        } else if (element.isNumber() && isSeveralWords(occurrence)) {
          for (String word : occurrence.text().split("\\s+", -1)) {
            elements.add(
                Node.scalar(
                    Event.STRING, word, Quote.BARE, occurrence.location(), occurrence.end()));
          }
        } else if (occurrence.type() != Event.NULL) {
          elements.add(occurrence);
        }
      }
      return elements;
    } catch (ConflException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String spell(ConfigurationPropertyName name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.getNumberOfElements(); i++) {
      String element = name.getElement(i, Form.ORIGINAL);
      if (name.chop(i + 1).isLastElementIndexed()) {
        text.append('[').append(element).append(']');
      } else {
        text.append(text.isEmpty() ? "" : ".").append(element);
      }
    }
    return text.toString();
  }

  private static UncheckedIOException mixed(ConfigurationPropertyName list, Node at) {
    ConflException failure =
        SpringCode.MIXED_LIST.failure(
            at.keyLocation(),
            at.keyEnd(),
            list + " is a list, and this key does not say which element it is for",
            "move it into that element's block, or give every element an index");
    return new UncheckedIOException(failure.getMessage(), failure);
  }
}
