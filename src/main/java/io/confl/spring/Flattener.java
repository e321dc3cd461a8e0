package io.confl.spring;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Literals;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/**
 * Turns events into properties, named as Boot's YAML loader names them.
 *
 * <p>Repeats are settled on the flat names and not in a tree, because {@code a.b} and <code>
 * a { b }</code> are one property: blocks merge, and a later value or list replaces an earlier one.
 */
final class Flattener {
  /** An open block or list. */
  private static final class Parent {
    final String name;
    final boolean isList;
    int size;

    Parent(String name, boolean isList) {
      this.name = name;
      this.isList = isList;
    }
  }

  private final EventSource events;
  private final Resource resource;
  private final boolean keepsEmptyBlocks;
  private final Deque<Parent> open = new ArrayDeque<>();
  private final Map<String, Object> properties = new LinkedHashMap<>();
  private final Set<String> lists = new HashSet<>();
  private final Set<String> emptyBlocks = new HashSet<>();

  /** The names again, sorted so that those below one parent are a range. */
  private final NavigableSet<String> sorted = new TreeSet<>();

  private String member = "";

  Flattener(EventSource events, Resource resource, boolean keepsEmptyBlocks) {
    this.keepsEmptyBlocks = keepsEmptyBlocks;
    this.events = events;
    this.resource = resource;
  }

  Map<String, Object> read() throws IOException {
    if (events.next() != Event.START_BLOCK) {
      throw Failures.at(
          events.location(),
          "the file is one value or one array, which has no property name",
          "put a key before it");
    }
    open.push(new Parent("", false));
    for (Event event = events.next(); event != Event.END; event = events.next()) {
      switch (event) {
        case KEY -> member = below(open.element().name);
        case LABEL -> member = below(member);
        case START_BLOCK -> startBlock(nextName());
        case START_ARRAY -> startList(nextName());
        case END_BLOCK, END_ARRAY -> open.pop();
        default -> replace(nextName(), value(event));
      }
    }
    for (String block : emptyBlocks) {
      if (!namesAfter(block, '.').isEmpty() || !namesAfter(block, '[').isEmpty()) {
        properties.remove(block);
      }
    }
    for (String list : lists) {
      // Spring would bind the empty string, and overlook the element of a later a[0] = x.
      if (!namesAfter(list, '[').isEmpty()) {
        remove(list);
      }
    }
    return properties;
  }

  /** As in YAML, a bare number or boolean as a key is bracketed, which keeps {@code 1.5} whole. */
  private String below(String parent) {
    String key = events.text();
    Event type = events.quote() == Quote.BARE ? Literals.typeOf(key) : Event.STRING;
    if (type != Event.STRING && type != Event.NULL) {
      return parent + "[" + key + "]";
    }
    return parent.isEmpty() || key.startsWith("[") ? parent + key : parent + "." + key;
  }

  private String nextName() {
    Parent parent = open.element();
    if (!parent.isList) {
      return member;
    } else if (parent.size == 0) {
      remove(parent.name);
    }
    return parent.name + "[" + parent.size++ + "]";
  }

  /** Whether a block stays empty is known only at the end, as a repeat may add to it. */
  private void startBlock(String name) {
    if (keepsEmptyBlocks && !properties.containsKey(name)) {
      put(name, "");
      emptyBlocks.add(name);
    }
    open.push(new Parent(name, false));
  }

  /** Until it has an element a list is the empty string, which overrides lower sources. */
  private void startList(String name) {
    removeElements(name);
    replace(name, "");
    lists.add(name);
    open.push(new Parent(name, true));
  }

  private void replace(String name, Object value) {
    if (lists.remove(name)) {
      removeElements(name);
    }
    emptyBlocks.remove(name);
    put(name, value);
  }

  private void removeElements(String list) {
    Set<String> elements = namesAfter(list, '[');
    elements.forEach(properties::remove);
    elements.clear();
  }

  private Set<String> namesAfter(String parent, char separator) {
    return sorted.subSet(parent + separator, parent + (char) (separator + 1));
  }

  private void put(String name, Object value) {
    Location at = events.location();
    var place = new TextResourceOrigin.Location(at.line() - 1, at.column() - 1);
    properties.put(name, OriginTrackedValue.of(value, new TextResourceOrigin(resource, place)));
    sorted.add(name);
  }

  private void remove(String name) {
    properties.remove(name);
    sorted.remove(name);
  }

  /**
   * An integer or a boolean has YAML's type where that prints as it was typed. A fraction stays
   * text: as a double it would lose digits, and Spring would cut it to an int without a word.
   */
  private Object value(Event type) {
    String text = events.text();
    Object typed =
        switch (type) {
          case INTEGER -> narrowest(new BigInteger(text));
          case TRUE, FALSE -> type == Event.TRUE;
          default -> text;
        };
    if (type == Event.NULL) {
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
