package io.confl.spring;

import io.confl.spring.PropertyTable.Property;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/**
 * The properties of one document.
 *
 * <p>Their names have no index for a repeated key, as that may be meant to merge. A binder that
 * wants a list is shown the key's occurrences as its elements. Under {@link ListBindHandler} these
 * are also enumerated, which maps inside them and the check for unknown keys need.
 */
final class ConflProperties extends AbstractMap<String, Object> {
  /** Stands for a block, so that a binder looks into it although it finds no names below it. */
  private record Block() {
    @Override
    public String toString() {
      return "a block; to bind this one, use @ConfigurationProperties or put it in [ ]";
    }
  }

  /** Spring swallows what a source throws, but it reports a value that it cannot convert. */
  private record Refusal(UncheckedIOException failure) {
    @Override
    public String toString() {
      return String.valueOf(failure.getMessage());
    }
  }

  private final PropertyTable document;
  private final Resource resource;
  private final PendingWarnings warnings;
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<ConfigurationPropertyName, Optional<PropertyTable>> unlisted =
      new ConcurrentHashMap<>();

  /** The lists that the handler has met, while it binds on this thread. */
  @SuppressWarnings("ThreadLocalUsage") // It is set only for the length of a bind.
  private final ThreadLocal<@Nullable Map<ConfigurationPropertyName, PropertyTable>> listed =
      new ThreadLocal<>();

  ConflProperties(PropertyTable document, Resource resource, PendingWarnings warnings) {
    this.document = document;
    this.resource = resource;
    this.warnings = warnings;
    for (Property property : document.all()) {
      Node value = property.value();
      values.put(property.spelling(), tracked(value.isScalar() ? typed(value) : "", value));
    }
  }

  PendingWarnings warnings() {
    return warnings;
  }

  /** Starts a bind that names its lists, and returns what ends it. */
  Runnable beginBind() {
    Map<ConfigurationPropertyName, PropertyTable> outer = listed.get();
    listed.set(new LinkedHashMap<>());
    return outer == null ? listed::remove : () -> listed.set(outer);
  }

  /** Notes that a name is bound to a list, and returns whether that changes the names. */
  boolean bindAsList(ConfigurationPropertyName name, int elementDepth) {
    Map<ConfigurationPropertyName, PropertyTable> lists = listed.get();
    if (lists == null || lists.containsKey(name)) {
      return false;
    }
    PropertyTable list = listOf(tableOf(name), name, elementDepth);
    return list != null && lists.put(name, list) == null;
  }

  /** The keys of a map of lists that are written as blocks. */
  List<ConfigurationPropertyName> blocksIn(ConfigurationPropertyName map) {
    return tableOf(map).blocksIn(map);
  }

  /** Whether a name is a list's element that was written as a block with no value in it. */
  boolean isEmptyElement(ConfigurationPropertyName name) {
    PropertyTable table = tableOf(name);
    Property property = table == document ? null : table.find(name);
    return property != null && property.value().isBlock() && name.isLastElementIndexed();
  }

  private @Nullable PropertyTable listOf(
      PropertyTable table, ConfigurationPropertyName name, int elementDepth) {
    PropertyTable list = table.asList(name, elementDepth);
    if (list != null) {
      warnings.boundAsList(table.occurrences(name));
    }
    return list;
  }

  private @Nullable PropertyTable list(PropertyTable table, ConfigurationPropertyName name) {
    Map<ConfigurationPropertyName, PropertyTable> lists = listed.get();
    return lists != null
        ? lists.get(name)
        : unlisted
            .computeIfAbsent(name, unused -> Optional.ofNullable(listOf(table, name, 0)))
            .orElse(null);
  }

  /** The table of the innermost list that a name leads into. */
  private PropertyTable tableOf(ConfigurationPropertyName name) {
    PropertyTable table = document;
    int size = name.getNumberOfElements();
    for (int at = PropertyTable.firstIndex(name, 1);
        at < size;
        at = PropertyTable.firstIndex(name, at + 1)) {
      PropertyTable list = list(table, name.chop(at));
      table = list == null ? table : list;
    }
    return table;
  }

  @Override
  public @Nullable Object get(Object key) {
    if (!(key instanceof String spelling)) {
      return null;
    }
    ConfigurationPropertyName name = Flattener.parse(spelling);
    boolean indexed = PropertyTable.firstIndex(name, 1) < name.getNumberOfElements();
    // The stack is costly, so it is looked at only where the caller makes a difference.
    List<Node> written = document.occurrences(name);
    boolean isPlain =
        written.isEmpty()
            ? document.below(name).isEmpty()
            : written.size() == 1 && !written.get(0).isBlock() && values.containsKey(key);
    if (isPlain && !indexed) {
      return values.get(key);
    }
    Caller caller = Caller.current();
    if (!caller.isBinder()) {
      return values.get(key);
    }
    PropertyTable table = listed.get() != null || caller.isInList() ? tableOf(name) : document;
    try {
      if (caller.wantsList() && list(table, name) != null) {
        return null;
      }
    } catch (UncheckedIOException e) {
      return tracked(new Refusal(e), table.below(name).get(0).value());
    }
    Property property = table.find(name);
    if (property != null) {
      Node value = property.value();
      boolean emptyElement = table != document && value.isBlock() && name.isLastElementIndexed();
      return tracked(value.isScalar() ? typed(value) : emptyElement ? Map.of() : "", value);
    }
    List<Property> below = table.below(name);
    return table == document || listed.get() != null || below.isEmpty() || caller.wantsList()
        ? null
        : tracked(standIn(name, below), below.get(0).value());
  }

  /** Spring can convert a flat map, but it would not resolve the placeholders in it. */
  private static Object standIn(ConfigurationPropertyName block, List<Property> members) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Property member : members) {
      Node value = member.value();
      if (!block.isParentOf(member.name()) || !value.isScalar() || value.text().contains("${")) {
        return new Block();
      }
      map.put(member.name().getLastElement(Form.ORIGINAL), typed(value));
    }
    return map;
  }

  @Override
  public boolean containsKey(Object key) {
    return values.containsKey(key);
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public Set<String> keySet() {
    Map<ConfigurationPropertyName, PropertyTable> lists = listed.get();
    if (lists == null || lists.isEmpty()) {
      return Collections.unmodifiableSet(values.keySet());
    }
    Set<String> names = new LinkedHashSet<>();
    Set<ConfigurationPropertyName> added = new HashSet<>();
    addNames(document, 0, lists, added, names);
    // A list of empty blocks has no name in the table around it.
    lists.forEach(
        (name, list) -> {
          if (added.add(name)) {
            addNames(list, name.getNumberOfElements(), lists, added, names);
          }
        });
    return names;
  }

  /** A list's own names take the place of those below its key. */
  private static void addNames(
      PropertyTable table,
      int depth,
      Map<ConfigurationPropertyName, PropertyTable> lists,
      Set<ConfigurationPropertyName> added,
      Set<String> names) {
    for (Property property : table.all()) {
      PropertyTable list = null;
      int size = depth;
      while (list == null && size < property.name().getNumberOfElements()) {
        list = lists.get(property.name().chop(++size));
      }
      if (list == null) {
        names.add(property.spelling());
      } else if (added.add(property.name().chop(size))) {
        addNames(list, size, lists, added, names);
      }
    }
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return Collections.unmodifiableMap(values).entrySet();
  }

  private Object tracked(Object value, Node node) {
    Location at = node.location();
    var place = new TextResourceOrigin.Location(at.line() - 1, at.column() - 1);
    return OriginTrackedValue.of(value, new TextResourceOrigin(resource, place));
  }

  /**
   * An integer or a boolean has YAML's type where that prints as it was typed. A fraction stays
   * text: as a double it would lose digits, and Spring would cut it to an int without a word.
   */
  private static Object typed(Node scalar) {
    String text = scalar.text();
    Object typed =
        switch (scalar.type()) {
          case INTEGER -> narrowest(new BigInteger(text));
          case TRUE, FALSE -> scalar.type() == Event.TRUE;
          default -> text;
        };
    if (scalar.type() == Event.NULL) {
      return "";
    }
    return typed.toString().equals(text) ? typed : text;
  }

  private static Number narrowest(BigInteger number) {
    if (number.bitLength() < Integer.SIZE) {
      return number.intValue();
    }
    return number.bitLength() < Long.SIZE ? Long.valueOf(number.longValue()) : number;
  }
}
