package io.confl.bind.internal.update;

import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.BoundMember;
import io.confl.bind.internal.KeyUsage;
import io.confl.dialect.internal.Dialects;
import io.confl.document.ConflDocument;
import io.confl.document.internal.edit.NewMember;
import io.confl.document.internal.text.EditCode;
import io.confl.jackson.bind.NginxBlock;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Edits a document at the nodes that were read from it. */
final class NodeEdits {
  /** What an element takes along to its new place; a scalar has no source worth keeping. */
  record Moved(@Nullable String source, @Nullable String comment) {}

  final NewValues values;
  final ClassDefaults defaults;
  private final ConflDocument document;
  private final Addresses addresses;
  private final boolean resolves;
  private @Nullable Node first;

  NodeEdits(
      ConflDocument document, BoundDocument<?> read, Mapping mapping, ClassDefaults defaults) {
    this.document = document;
    this.defaults = defaults;
    resolves = mapping.settings().resolver() != null;
    addresses = new Addresses(read.root());
    values = new NewValues(document, read.root(), mapping.binder());
    for (KeyUsage.Use use : read.usage().uses()) {
      values.style.see(use.name(), use.members().get(0).key());
    }
  }

  /** Whether a member is a name and some words, so that a list of them is one member. */
  boolean hasDirectives() {
    return Dialects.of(document.dialect()).hasDirectives();
  }

  /** Whether a block or an array is only referred to here, and so has no parts to edit. */
  boolean isReference(Node value) {
    return resolves
        && !value.isScalar()
        && addresses.has(value)
        && document.get(addresses.pathOf(value).toString()) instanceof String;
  }

  /** Whether the node stands in the document's own text. */
  boolean has(Node node) {
    return addresses.has(node);
  }

  /** A member whose used occurrences are those of the text, also if a policy has merged them. */
  BoundMember asWritten(BoundMember site) {
    List<Node> blocks = new ArrayList<>();
    site.members().forEach(member -> blocks.addAll(Repeats.occurrences(member)));
    int first = blocks.stream().map(Node::location).toList().indexOf(site.used().get(0).location());
    List<Node> used = addresses.distinct(blocks.subList(Math.max(first, 0), blocks.size()));
    return new BoundMember(site.name(), site.members(), used, site.value(), site.listed());
  }

  /** The failure for a pass that should have found nothing to edit; null if it did not. */
  @Nullable ConflException mismatch() {
    if (first == null) {
      return null;
    }
    ConflException failure =
        EditCode.UNSAFE_EDIT.failure(
            first.keyLocation(),
            first.keyEnd(),
            "this value would not read back as the object has it",
            "check that its type reads what it writes");
    return Failures.withPath(failure, addresses.pathOf(first));
  }

  private KeyPath path(Node node) throws ConflException {
    first = first == null ? node : first;
    if (!addresses.has(node)) {
      throw included(node);
    }
    return addresses.pathOf(node);
  }

  private static ConflException included(Node node) {
    return EditCode.NO_SUCH_PATH.failure(
        node.keyLocation(),
        node.keyEnd(),
        "a changed value is set here, in a file that the document only includes",
        "update that file");
  }

  /** Gives a key's occurrence, or the root, a new value. */
  void set(Node old, @Nullable Object value) throws IOException {
    Object needed = defaults.needed(value);
    KeyPath path = path(old);
    if (addresses.prefixOf(old) != null) {
      remove(List.of(old));
    }
    document.set(path.toString(), values.spell(needed));
    values.complete(path, needed);
  }

  /** Replaces one element of a list, where a list of words may be one directive. */
  void setElement(Node old, @Nullable Object value) throws IOException {
    set(
        old,
        hasDirectives() && value instanceof List && addresses.isOnly(old) ? List.of(value) : value);
  }

  /**
   * Adds a member to the last of a key's blocks that the document has itself.
   *
   * @param block the snapshot that the member is from
   * @param old the default that it replaces
   */
  void addMember(
      List<Node> blocks, Map<?, ?> block, String name, boolean isProperty, @Nullable Object old)
      throws IOException {
    Node last =
        blocks.stream().filter(this::has).reduce((a, b) -> b).orElse(blocks.get(blocks.size() - 1));
    Object needed = defaults.neededFor(block, name, old);
    String key = isProperty ? values.style.key(name) : name;
    KeyPath path = path(last).key(key);
    String prefix = addresses.prefixOf(last);
    // In a map, a dotted key before a block or an array would be a key of its own.
    if (prefix != null && isProperty && !(needed instanceof Map || needed instanceof List)) {
      path = addresses.pathOfHolder(last).key(prefix + "." + key);
      document.set(
          path.toString(),
          new NewMember(NewMember.Neighbour.above(addresses.keyOf(last)), values.spell(needed)));
    } else {
      document.set(path.toString(), values.spell(needed));
    }
    values.complete(path, needed);
    values.comment(path, values.commentOf(block, name));
  }

  void changeDirectives(List<Node> blocks, NginxBlock before, NginxBlock after) throws IOException {
    Node block = blocks.get(0);
    if (blocks.size() > 1 || !new DirectiveUpdate(document).change(path(block), before, after)) {
      throw EditCode.AMBIGUOUS_PATH.failure(
          block.keyLocation(),
          block.keyEnd(),
          "the directives that changed come from several blocks or files",
          "update each by itself, with a mapper that has no resolver");
    }
  }

  /** Removes nodes that are in document order. */
  void remove(List<Node> nodes) throws IOException {
    List<Node> items = addresses.distinct(nodes);
    for (int i = items.size() - 1; i >= 0; i--) {
      path(items.get(i));
      document.remove(addresses.pathOfItem(items.get(i)).toString());
      addresses.count(items.get(i), -1);
    }
  }

  /** Fills an array that is empty. */
  void fill(Node array, List<?> elements) throws IOException {
    KeyPath path = path(array);
    for (Object element : elements) {
      add(
          element,
          null,
          spelled -> document.append(path.toString(), spelled),
          () -> path.index(-1));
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
    Addition addition =
        addresses.isOccurrence(last)
            ? spelled -> document.add(around.toString(), spelled)
            : spelled -> document.append(around.toString(), spelled);
    add(value, moved, addition, () -> around.index(-1));
    addresses.count(last, 1);
  }

  /** The path of the key that a block is an occurrence of, which outlasts the block. */
  KeyPath keyOf(Node occurrence) throws IOException {
    path(occurrence);
    return addresses.pathAround(occurrence);
  }

  /** Adds a block with one label. The editor may fold it into the others, so it is asked where. */
  void addLabelled(KeyPath key, @Nullable Object value, @Nullable Moved moved) throws IOException {
    if (value instanceof Map<?, ?> wrapper && wrapper.size() == 1) {
      String label = (String) wrapper.keySet().iterator().next();
      add(
          wrapper.get(label),
          moved,
          spelled -> document.add(key.toString(), Collections.singletonMap(label, spelled)),
          () -> lastOf(lastOf(key).key(label)));
    } else {
      document.add(key.toString(), values.spell(value));
    }
  }

  private KeyPath lastOf(KeyPath key) {
    return document.get(key.toString()) instanceof List ? key.index(-1) : key;
  }

  /** Puts an element in the place of another, which moves on; so insert the last one first. */
  void insert(Node next, @Nullable Object value, @Nullable Moved moved) throws IOException {
    String before = path(next).toString();
    addresses.count(next, 1);
    add(
        value,
        moved,
        spelled -> document.insertBefore(before, spelled),
        () -> addresses.pathOf(next));
  }

  private interface Addition {
    void of(@Nullable Object spelled) throws IOException;
  }

  /** Adds an element, and then what it had in its old place, or else what a new one gets. */
  private void add(
      @Nullable Object value, @Nullable Moved moved, Addition addition, Supplier<KeyPath> place)
      throws IOException {
    Object needed = defaults.needed(value);
    addition.of(values.spell(needed));
    KeyPath path = place.get();
    if (moved != null && moved.comment() != null) {
      document.setComment(path.toString(), moved.comment());
    }
    if (moved != null && moved.source() != null) {
      document.setSource(path.toString(), moved.source());
    } else {
      values.complete(path, needed);
    }
  }
}
