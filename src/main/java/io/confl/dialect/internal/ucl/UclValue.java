package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A value that later members, includes and macros may still change. */
final class UclValue {
  /** The occurrences of one key, which all have one priority. */
  static final class Entry {
    final List<UclValue> values = new ArrayList<>(1);
    final int priority;

    /** Inherited values give way to any of the block's own. */
    boolean inherited;

    Entry(int priority) {
      this.priority = priority;
    }

    UclValue first() {
      return values.get(0);
    }

    /** The first value, as one that no other block holds. */
    UclValue firstToChange() {
      if (first().shared) {
        values.set(0, first().copy(UclValue::share));
      }
      return first();
    }

    Entry copy(UnaryOperator<UclValue> each) {
      Entry copy = new Entry(priority);
      copy.inherited = inherited;
      values.forEach(value -> copy.values.add(each.apply(value)));
      return copy;
    }
  }

  /** A scalar's event, or the one that starts a block or an array. */
  final Event type;

  final String text;
  final Quote quote;
  final Location location;
  final Location keyLocation;
  final Map<String, Entry> members;
  final List<UclValue> elements;
  Location end;

  /** How many readers are adding to it now. */
  int fillers;

  /** Whether another block holds it too, by inheritance, so that a change needs a copy. */
  private boolean shared;

  private @Nullable Node node;

  UclValue(Event type, String text, Quote quote, Location location, Location keyLocation) {
    this.type = type;
    this.text = text;
    this.quote = quote;
    this.location = location;
    this.keyLocation = keyLocation;
    end = location;
    members = isBlock() ? new LinkedHashMap<>() : Map.of();
    elements = isArray() ? new ArrayList<>() : List.of();
  }

  static UclValue of(ScannedToken token, Location keyLocation) {
    return new UclValue(token.event(), token.text(), token.quote(), token.location(), keyLocation);
  }

  /** A block or an array that has no brackets in the text. */
  static UclValue implied(Event start, Location location, Location keyLocation) {
    return new UclValue(start, "", Quote.BARE, location, keyLocation);
  }

  boolean isBlock() {
    return type == Event.START_BLOCK;
  }

  boolean isArray() {
    return type == Event.START_ARRAY;
  }

  boolean isScalar() {
    return !isBlock() && !isArray();
  }

  UclValue share() {
    shared = true;
    return this;
  }

  /** A copy of this block or array, with a function's result for each value in it. */
  UclValue copy(UnaryOperator<UclValue> each) {
    UclValue copy = implied(type, location, keyLocation);
    copy.end = end;
    elements.forEach(element -> copy.elements.add(each.apply(element)));
    members.forEach((key, entry) -> copy.members.put(key, entry.copy(each)));
    return copy;
  }

  /** Gives a key of this block one value, in the place of any that it has. */
  UclValue put(String key, UclValue value, int priority) {
    Entry entry = new Entry(priority);
    entry.values.add(value);
    members.put(key, entry);
    return value;
  }

  /** Turns this value into a node, without recursion. A key's occurrences stay apart. */
  Node toNode() {
    List<UclValue> parentsFirst = new ArrayList<>(List.of(this));
    for (int i = 0; i < parentsFirst.size(); i++) {
      UclValue parent = parentsFirst.get(i);
      parentsFirst.addAll(parent.elements);
      parent.members.values().forEach(entry -> parentsFirst.addAll(entry.values));
    }
    for (int i = parentsFirst.size() - 1; i >= 0; i--) {
      parentsFirst.get(i).finish();
    }
    return parentsFirst.stream().anyMatch(value -> value.shared)
        ? finished().unshared()
        : finished();
  }

  private void finish() {
    if (node != null) {
      return;
    } else if (isBlock()) {
      List<Node> list = new ArrayList<>(members.size());
      for (Map.Entry<String, Entry> member : members.entrySet()) {
        for (UclValue value : member.getValue().values) {
          list.add(value.finished().withKey(member.getKey(), value.keyLocation, value.keyLocation));
        }
      }
      node = Node.block(list, location, end);
    } else if (isArray()) {
      node = Node.array(elements.stream().map(UclValue::finished).toList(), location, end);
    } else {
      node = Node.scalar(type, text, quote, location, end);
    }
  }

  private Node finished() {
    return Objects.requireNonNull(node);
  }
}
