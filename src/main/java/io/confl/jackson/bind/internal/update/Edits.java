package io.confl.jackson.bind.internal.update;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Edits a document at the entries that were read from it. */
final class Edits {
  /** What an element takes along to its new place; a scalar has no source worth keeping. */
  record Moved(@Nullable String source, @Nullable String comment) {}

  private final ConflDocument document;
  private final Addresses addresses;
  private final Style style;
  private final @Nullable Defaults defaults;
  private final boolean resolves;
  private @Nullable Node first;

  /** With no defaults, new blocks are written whole. */
  Edits(
      ConflDocument document,
      Node root,
      Style style,
      @Nullable Defaults defaults,
      boolean resolves) {
    this.defaults = defaults;
    this.resolves = resolves;
    this.document = document;
    this.addresses = new Addresses(root);
    this.style = style;
  }

  boolean isNginx() {
    return document.dialect() == Dialect.NGINX;
  }

  /** Whether a block or an array is only referred to here, and so has no parts to edit. */
  boolean isReference(Node value) {
    return resolves
        && !value.isScalar()
        && addresses.has(value)
        && document.get(addresses.pathOf(value).toString()) instanceof String;
  }

  /** Whether the entry stands in the document's own text. */
  boolean has(Node entry) {
    return addresses.has(entry);
  }

  /** Whether any edit was asked for. */
  boolean any() {
    return first != null;
  }

  /** A failure at the first edit. */
  ConflException failure(String cause, String hint, Node otherwise) {
    Node at = first == null ? otherwise : first;
    return Failures.withPath(Failures.at(at.keyLocation(), cause, hint), addresses.pathOf(at));
  }

  private KeyPath path(Node entry) throws IOException {
    first = first == null ? entry : first;
    if (!addresses.has(entry)) {
      throw Failures.at(
          entry.keyLocation(),
          "a changed value is set here, in a file that the document only includes",
          "update that file");
    }
    return addresses.pathOf(entry);
  }

  private @Nullable Object spell(@Nullable Object value) throws IOException {
    return style.spell(defaults == null ? value : defaults.removeFrom(value));
  }

  /** Gives a key's occurrence, or the root, a new value. */
  void set(Node old, @Nullable Object value) throws IOException {
    document.set(path(old).toString(), spell(value));
  }

  /** Replaces one element of a list; in nginx, a list of words there is one directive. */
  void setElement(Node old, @Nullable Object value) throws IOException {
    set(old, isNginx() && value instanceof List && addresses.isOnly(old) ? List.of(value) : value);
  }

  void addMember(Node block, String name, boolean isProperty, @Nullable Object value)
      throws IOException {
    document.set(path(block).key(isProperty ? style.key(name) : name).toString(), spell(value));
  }

  /** Removes entries that are in document order. */
  void remove(List<Node> entries) throws IOException {
    for (int i = entries.size() - 1; i >= 0; i--) {
      document.remove(path(entries.get(i)).toString());
      addresses.count(entries.get(i), -1);
    }
  }

  /** Fills an array that is empty. */
  void fill(Node array, List<?> values) throws IOException {
    for (Object value : values) {
      document.append(path(array).toString(), spell(value));
    }
  }

  /** Takes note of an element that is about to move. */
  Moved lift(Node element) throws IOException {
    String path = path(element).toString();
    String source = element.isBlock() ? document.source(path).orElse(null) : null;
    String comment = document.comment(path).orElse(null);
    // A comment behind the opening brace comes with the source.
    boolean inside =
        source != null
            && comment != null
            && source.lines().limit(1).anyMatch(line -> line.stripTrailing().endsWith(comment));
    return new Moved(source, inside ? null : comment);
  }

  /** Adds an element after the last one, in the way that that one is written. */
  void append(Node last, @Nullable Object value, @Nullable Moved moved) throws IOException {
    path(last);
    KeyPath around = addresses.pathAround(last);
    if (addresses.isOccurrence(last)) {
      document.add(around.toString(), spell(value));
      addresses.count(last, 1);
    } else {
      document.append(around.toString(), spell(value));
    }
    restore(around.index(-1), moved);
  }

  /** The path of the key that a block is an occurrence of, which outlasts the block. */
  KeyPath keyOf(Node occurrence) throws IOException {
    path(occurrence);
    return addresses.pathAround(occurrence);
  }

  /** Adds a block with one label. The editor may fold it into the others, so it is asked where. */
  void addLabelled(KeyPath key, @Nullable Object value, @Nullable Moved moved) throws IOException {
    document.add(key.toString(), spell(value));
    if (moved != null && value instanceof Map<?, ?> wrapper) {
      restore(lastOf(lastOf(key).key((String) wrapper.keySet().iterator().next())), moved);
    }
  }

  private KeyPath lastOf(KeyPath key) {
    return document.get(key.toString()) instanceof List ? key.index(-1) : key;
  }

  /** Puts an element in the place of another, which moves on; so insert the last one first. */
  void insert(Node next, @Nullable Object value, @Nullable Moved moved) throws IOException {
    document.insertBefore(path(next).toString(), spell(value));
    addresses.count(next, 1);
    restore(path(next), moved);
  }

  private void restore(KeyPath path, @Nullable Moved moved) throws IOException {
    if (moved != null && moved.comment() != null) {
      document.setComment(path.toString(), moved.comment());
    }
    if (moved != null && moved.source() != null) {
      document.setSource(path.toString(), moved.source());
    }
  }
}
