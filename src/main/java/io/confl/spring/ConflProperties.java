package io.confl.spring;

import io.confl.spring.PropertyTable.Property;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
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
  private final ThreadLocal<@Nullable BoundLists> listed = new ThreadLocal<>();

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
    BoundLists outer = listed.get();
    listed.set(new BoundLists(document));
    return outer == null ? listed::remove : () -> listed.set(outer);
  }

  /** Notes that a name is bound to a list, and returns whether that changes the names. */
  boolean bindAsList(ConfigurationPropertyName name, ElementType element) {
    BoundLists lists = listed.get();
    if (lists == null || lists.get(name) != null) {
      return false;
    }
    PropertyTable list = listOf(tableOf(name), name, element);
    if (list != null) {
      lists.add(name, list);
    }
    return list != null;
  }

  /** Returns whether that changes the names. */
  boolean dropUnvisitedLists(Set<ConfigurationPropertyName> visited) {
    BoundLists lists = listed.get();
    return lists != null && lists.dropUnvisited(visited);
  }

  /** Returns whether that changes the names. */
  boolean clearList(ConfigurationPropertyName name) {
    BoundLists lists = listed.get();
    return lists != null && lists.clear(name);
  }

  /** The keys of a map of lists that are written as blocks. */
  List<ConfigurationPropertyName> blocksIn(ConfigurationPropertyName map, ElementType element) {
    return tableOf(map).blocksIn(map, element);
  }

  boolean isWritten(ConfigurationPropertyName name) {
    return !tableOf(name).occurrences(name).isEmpty();
  }

  /** Whether a block is written under a name, but no value at any depth. */
  boolean holdsOnlyBlocks(ConfigurationPropertyName name) {
    return isWritten(name) && tableOf(name).below(name).isEmpty();
  }

  /** The elements of a list, or the entries of a map. */
  List<ConfigurationPropertyName> children(ConfigurationPropertyName name) {
    return tableOf(name.append("[0]")).children(name);
  }

  /** Whether a name is a list's element that was written as a block with no value in it. */
  boolean isEmptyElement(ConfigurationPropertyName name) {
    PropertyTable table = tableOf(name);
    Property property = table == document ? null : table.find(name);
    return property != null && property.value().isBlock() && name.isLastElementIndexed();
  }

  private @Nullable PropertyTable listOf(
      PropertyTable table, ConfigurationPropertyName name, ElementType element) {
    List<Node> written = table.occurrences(name);
    written.forEach(value -> warnings.checkElements(value, element));
    // To Spring a-b and ab are one name, but in a map they are two keys.
    if (written.stream().noneMatch(Node::isBlock)
        && written.stream().map(n -> Flattener.parse(n.key()).toString()).distinct().count() > 1
        && written.stream().map(n -> Flattener.parse(n.key())).distinct().count() == 1
        && Caller.current().wantsEntry()) {
      return null;
    }
    PropertyTable list = table.asList(name, element);
    if (list != null) {
      warnings.boundAsList(written);
    }
    return list;
  }

  private @Nullable PropertyTable list(
      @Nullable BoundLists lists, PropertyTable table, ConfigurationPropertyName name) {
    return lists != null
        ? lists.get(name)
        : unlisted
            .computeIfAbsent(
                name, unused -> Optional.ofNullable(listOf(table, name, ElementType.UNKNOWN)))
            .orElse(null);
  }

  /** The table of the innermost list that a name leads into. */
  private PropertyTable tableOf(ConfigurationPropertyName name) {
    return tableOf(listed.get(), name);
  }

  private PropertyTable tableOf(@Nullable BoundLists lists, ConfigurationPropertyName name) {
    PropertyTable table = document;
    int size = name.getNumberOfElements();
    for (int at = PropertyTable.firstIndex(name, 1);
        at < size;
        at = PropertyTable.firstIndex(name, at + 1)) {
      PropertyTable list = list(lists, table, name.chop(at));
      table = list == null ? table : list;
    }
    return table;
  }

  /** For a placeholder or {@code getProperty}, an index says that a repeated key is a list. */
  private @Nullable Object inOccurrence(ConfigurationPropertyName name) {
    try {
      PropertyTable table = tableOf(null, name);
      Property property = table == document ? null : table.find(name);
      return property == null || !property.value().isScalar()
          ? null
          : tracked(typed(property.value()), property.value());
    } catch (UncheckedIOException noList) {
      return null;
    }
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
            : written.size() == 1
                && !written.get(0).isBlock()
                && !PropertyTable.isSeveralNumbers(written.get(0))
                && values.containsKey(key);
    BoundLists lists = listed.get();
    if (isPlain && !indexed && (lists == null || lists.get(name) == null)) {
      return values.get(key);
    }
    Caller caller = Caller.current();
    if (!caller.isBinder()) {
      return indexed && !values.containsKey(key) ? inOccurrence(name) : values.get(key);
    }
    PropertyTable table = lists != null || caller.isInList() ? tableOf(name) : document;
    try {
      if (caller.wantsList() && list(lists, table, name) != null) {
        return null;
      }
    } catch (UncheckedIOException e) {
      return tracked(new Refusal(e), table.below(name).get(0).value());
    }
    Property property = table.find(name);
    if (property != null) {
      Property exact = caller.isInMap() ? table.spelled(spelling) : null;
      if (exact != null && (caller.wantsEntry() || !parentOf(exact).equals(parentOf(property)))) {
        property = exact;
      }
      Node value = property.value();
      // Spring makes no bean of the empty text that stands for a null.
      if (value.type() == Event.NULL
          && table.occurrences(name).stream().anyMatch(Node::isBlock)
          && !caller.wantsList()) {
        return null;
      }
      boolean emptyElement = table != document && value.isBlock() && name.isLastElementIndexed();
      return tracked(value.isScalar() ? typed(value) : emptyElement ? Map.of() : "", value);
    }
    List<Property> below = table.below(name);
    return table == document || lists != null || below.isEmpty() || caller.wantsList()
        ? null
        : tracked(standIn(name, below), below.get(0).value());
  }

  /** As a text, in which a dash counts. */
  private static String parentOf(Property property) {
    return property.name().getParent().toString();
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
    BoundLists lists = listed.get();
    return Collections.unmodifiableSet(lists == null ? values.keySet() : lists.names());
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
