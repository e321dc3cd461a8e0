package io.confl.jackson.bind.internal.update;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits a document at the entries that were read from it. */
final class Edits {
  private final ConflDocument document;
  private final Addresses addresses;
  private final Places places;
  private final Style style;
  private final boolean resolves;
  private @Nullable Entry first;

  Edits(ConflDocument document, Entry root, Places places, Style style, boolean resolves) {
    this.resolves = resolves;
    this.document = document;
    this.addresses = new Addresses(root, places);
    this.places = places;
    this.style = style;
  }

  boolean isNginx() {
    return document.dialect() == Dialect.NGINX;
  }

  /** Whether a block or an array is only referred to here, and so has no parts to edit. */
  boolean isReference(Entry value) {
    return resolves
        && value.token().isStructStart()
        && addresses.has(value)
        && document.get(addresses.pathOf(value).toString()) instanceof String;
  }

  /** Whether any edit was asked for. */
  boolean any() {
    return first != null;
  }

  /** A failure at the first edit. */
  ConflException failure(String cause, String mend, Entry otherwise) {
    Entry at = first == null ? otherwise : first;
    return Failures.withPath(Failures.at(places.ofKey(at), cause, mend), addresses.pathOf(at));
  }

  private KeyPath path(Entry entry) throws ConflException {
    first = first == null ? entry : first;
    if (!addresses.has(entry)) {
      throw Failures.at(
          places.ofKey(entry),
          "a changed value is set here, in a file that the document only includes",
          "update that file");
    }
    return addresses.pathOf(entry);
  }

  /** Gives a key's occurrence, or the root, a new value. */
  void set(Entry old, @Nullable Object value) throws ConflException {
    document.set(path(old).toString(), style.spell(value));
  }

  /** Replaces one element of a list; in nginx, a list of words there is one directive. */
  void setElement(Entry old, @Nullable Object value) throws ConflException {
    set(old, isNginx() && value instanceof List && addresses.isOnly(old) ? List.of(value) : value);
  }

  void addMember(Entry block, String name, boolean isProperty, @Nullable Object value)
      throws ConflException {
    document.set(
        path(block).key(isProperty ? style.key(name) : name).toString(), style.spell(value));
  }

  /** Removes entries that are in document order. */
  void remove(List<Entry> entries) throws ConflException {
    for (int i = entries.size() - 1; i >= 0; i--) {
      document.remove(path(entries.get(i)).toString());
      addresses.count(entries.get(i), -1);
    }
  }

  /** Fills an array that is empty. */
  void fill(Entry array, List<?> values) throws ConflException {
    for (Object value : values) {
      document.append(path(array).toString(), style.spell(value));
    }
  }

  /** The text of an element that is about to move; null if it has none of its own. */
  @Nullable String sourceOf(Entry element) throws ConflException {
    return element.isBlock() ? document.source(path(element).toString()).orElse(null) : null;
  }

  /** Adds an element after the last one, in the way that that one is written. */
  void append(Entry last, @Nullable Object value, @Nullable String source) throws ConflException {
    path(last);
    KeyPath around = addresses.pathAround(last);
    if (addresses.isOccurrence(last)) {
      document.add(around.toString(), style.spell(value));
      addresses.count(last, 1);
    } else {
      document.append(around.toString(), style.spell(value));
    }
    restore(around.index(-1), source);
  }

  /** Puts an element in the place of another, which moves on; so insert the last one first. */
  void insert(Entry next, @Nullable Object value, @Nullable String source) throws ConflException {
    document.insertBefore(path(next).toString(), style.spell(value));
    addresses.count(next, 1);
    restore(path(next), source);
  }

  private void restore(KeyPath path, @Nullable String source) throws ConflException {
    if (source != null) {
      document.setSource(path.toString(), source);
    }
  }
}
