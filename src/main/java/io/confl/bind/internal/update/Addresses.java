package io.confl.bind.internal.update;

import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The editor's path of each node, in which an index picks an occurrence of a repeated key.
 *
 * <p>Paths stay right while occurrences come and go, as long as that is done from the last one
 * back.
 */
final class Addresses {
  /** A key of one block, and how often it stands there. */
  private static final class Key {
    final String name;
    int count;

    /** The one occurrence that all its labelled blocks make. */
    @Nullable Address labels;

    Key(String name) {
      this.name = name;
    }
  }

  /** An occurrence of a key, or with no key an element or the root. */
  private static final class Address {
    final Node node;
    final @Nullable Address holder;
    final @Nullable Key key;
    final int index;
    final Map<String, Key> keys = new HashMap<>(0);

    Address(Node node, @Nullable Address holder, @Nullable Key key, int index) {
      this.node = node;
      this.holder = holder;
      this.key = key;
      this.index = index;
    }
  }

  private final Map<Node, Address> addresses = new HashMap<>();

  /** Binding nests a dotted key's value in nodes of its own, which stand where that value does. */
  private final Map<Location, Address> dotted = new HashMap<>();

  /** Merging layers copies their members. Null for a place that a reference shows twice. */
  private final Map<Location, @Nullable Address> byKeyPlace = new HashMap<>();

  Addresses(Node root) {
    addresses.put(root, new Address(root, null, null, 0));
    Deque<Node> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      Node holder = unvisited.remove();
      int index = 0;
      for (Node child : holder.children()) {
        for (Node value : holder.isBlock() ? Repeats.occurrences(child) : List.of(child)) {
          // The document itself has no name, so what has one was included.
          if (value.keyLocation().file() == null) {
            add(value, addresses.get(holder), holder.isBlock() ? child.key() : null, index++);
            unvisited.add(value);
          }
        }
      }
    }
  }

  private void add(Node value, @Nullable Address holder, @Nullable String name, int index) {
    if (holder == null || name == null) {
      addresses.put(value, new Address(value, holder, null, index));
      return;
    }
    Key key = holder.keys.computeIfAbsent(name, Key::new);
    Address address = value.isLabelled() ? key.labels : null;
    if (address == null) {
      address = new Address(value, holder, key, key.count++);
    }
    key.labels = value.isLabelled() ? address : key.labels;
    addresses.put(value, address);
    byKeyPlace.put(
        value.keyLocation(), byKeyPlace.containsKey(value.keyLocation()) ? null : address);
    if (name.indexOf('.') > 0) {
      dotted.put(value.location(), address);
    }
  }

  /** The address of a node of the text, or of a copy of one of its members. */
  private @Nullable Address written(Node node) {
    Address address = addresses.get(node);
    if (address != null || !node.hasKey()) {
      return address;
    }
    address = byKeyPlace.get(node.keyLocation());
    return address != null && node.isCopyOf(address.node) ? address : null;
  }

  /** Also finds the block that binding makes of labelled ones, and the parts of a dotted key. */
  private @Nullable Address find(Node node) {
    Address address = written(node);
    if (address == null && node.isLabelled()) {
      for (Node label : node.children()) {
        Address inner = find(label);
        address = inner == null ? address : inner.holder;
      }
    }
    return address != null || dotted.isEmpty() ? address : dotted.get(node.location());
  }

  /** Whether the node stands in the document's own text. */
  boolean has(Node node) {
    return find(node) != null;
  }

  boolean isOccurrence(Node node) {
    Address address = find(node);
    return address != null && address.key != null;
  }

  /** Whether an occurrence is the only one of its key, so that its path has no index. */
  boolean isOnly(Node occurrence) {
    Address address = find(occurrence);
    return address != null && address.key != null && address.key.count <= 1;
  }

  /** The nodes that are different items of the text, or that it does not have. */
  List<Node> distinct(List<Node> nodes) {
    Map<Object, Node> items = new LinkedHashMap<>();
    for (Node node : nodes) {
      Address address = find(node);
      items.putIfAbsent(address == null ? node : address, node);
    }
    return new ArrayList<>(items.values());
  }

  /** The path of the member or element that a node is, or is a part of the dotted key of. */
  KeyPath pathOfItem(Node node) {
    Deque<KeyPath.Step> steps = new ArrayDeque<>();
    for (Address at = find(node); at != null && at.holder != null; at = at.holder) {
      if (at.key == null || at.key.count > 1) {
        steps.push(new KeyPath.Index(at.index));
      }
      if (at.key != null) {
        steps.push(new KeyPath.Key(at.key.name));
      }
    }
    return new KeyPath(List.copyOf(steps));
  }

  /** The start of a dotted key that a block stands for; null for any other node. */
  @Nullable String prefixOf(Node node) {
    Address address = written(node) != null || node.isLabelled() ? null : find(node);
    int rest = 0;
    for (Node at = node; address != null && isAbove(at, address.node); at = at.children().get(0)) {
      rest += at.children().get(0).key().length() + 1;
    }
    return address == null || address.key == null || rest == 0
        ? null
        : address.key.name.substring(0, address.key.name.length() - rest);
  }

  /** The key of the member that a node is, or is a part of; null for an element. */
  @Nullable String keyOf(Node node) {
    Address address = find(node);
    return address == null || address.key == null ? null : address.key.name;
  }

  private static boolean isAbove(Node part, Node written) {
    return part.isBlock() && part.size() > 0 && !part.children().equals(written.children());
  }

  KeyPath pathOf(Node node) {
    String prefix = prefixOf(node);
    return prefix == null ? pathOfItem(node) : pathOfHolder(node).key(prefix);
  }

  /** The path of the block that a member stands in. */
  KeyPath pathOfHolder(Node member) {
    List<KeyPath.Step> steps = pathAround(member).steps();
    return new KeyPath(steps.subList(0, steps.size() - 1));
  }

  /** The path of the key that a node is an occurrence of, or of the array that it is in. */
  KeyPath pathAround(Node node) {
    List<KeyPath.Step> steps = pathOfItem(node).steps();
    return new KeyPath(isOnly(node) ? steps : steps.subList(0, steps.size() - 1));
  }

  /** Notes that a sibling of an occurrence was added or removed. */
  void count(Node node, int change) {
    Address address = find(node);
    if (address != null && address.key != null) {
      address.key.count += change;
    }
  }
}
