package io.confl.jackson.bind.internal.update;

import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The editor's path of each entry, in which an index picks an occurrence of a repeated key.
 *
 * <p>Paths stay right while occurrences come and go, as long as that is done from the last one
 * back.
 */
final class Addresses {
  /** A key of one block, and how often it stands there. */
  private static final class Key {
    final String name;
    int count;

    Key(String name) {
      this.name = name;
    }
  }

  /** An occurrence of a key, or with no key an element. */
  private record Address(Node holder, @Nullable Key key, int index) {}

  private final Map<Node, Address> addresses = new HashMap<>();
  private final Node root;

  Addresses(Node root) {
    this.root = root;
    Deque<Node> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      Node holder = unvisited.pop();
      Map<String, Key> keys = new HashMap<>();
      int index = 0;
      for (Node child : holder.children()) {
        Key key = holder.isBlock() ? keys.computeIfAbsent(child.key(), Key::new) : null;
        for (Node value : key == null ? List.of(child) : Repeats.occurrences(child)) {
          // The document itself has no name, so what has one was included.
          if (value.keyLocation().file() == null) {
            addresses.put(value, new Address(holder, key, key == null ? index++ : key.count++));
            unvisited.push(value);
          }
        }
      }
    }
  }

  /** Whether the entry stands in the document's own text. */
  boolean has(Node entry) {
    return entry == root || addresses.containsKey(entry);
  }

  boolean isOccurrence(Node entry) {
    Address address = addresses.get(entry);
    return address != null && address.key() != null;
  }

  /** Whether an occurrence is the only one of its key, so that its path has no index. */
  boolean isOnly(Node occurrence) {
    Address address = addresses.get(occurrence);
    return address != null && address.key() != null && address.key().count == 1;
  }

  KeyPath pathOf(Node entry) {
    Deque<KeyPath.Step> steps = new ArrayDeque<>();
    for (Address at = addresses.get(entry); at != null; at = addresses.get(at.holder())) {
      Key key = at.key();
      if (key == null || key.count > 1) {
        steps.push(new KeyPath.Index(at.index()));
      }
      if (key != null) {
        steps.push(new KeyPath.Key(key.name));
      }
    }
    return new KeyPath(List.copyOf(steps));
  }

  /** The path of the key that an entry is an occurrence of, or of the array that it is in. */
  KeyPath pathAround(Node entry) {
    List<KeyPath.Step> steps = pathOf(entry).steps();
    return new KeyPath(isOnly(entry) ? steps : steps.subList(0, steps.size() - 1));
  }

  /** Notes that a sibling of an occurrence was added or removed. */
  void count(Node entry, int change) {
    Address address = addresses.get(entry);
    if (address != null && address.key() != null) {
      address.key().count += change;
    }
  }
}
