package io.confl.bind.internal.update;

import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.BoundMember;
import io.confl.document.ConflDocument;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds a document, compares that with an object, edits the differences and checks the result. */
public final class Update {
  private final Mapping mapping;
  private final Type type;
  private final ClassDefaults defaults;

  public Update(Mapping mapping, Type type) {
    this.mapping = mapping;
    this.type = type;
    defaults = new ClassDefaults(mapping);
  }

  /** The type to read an object back as, if the caller names none. */
  public static Class<?> typeOf(Object value) {
    if (value instanceof Collection) {
      return value instanceof Set ? Set.class : List.class;
    }
    // A tree's objects may be of a class that only this module makes.
    Class<?> type = value.getClass();
    boolean isOwn = type.getName().startsWith("io.confl.") && type.getName().contains(".internal.");
    return value instanceof Map ? Map.class : isOwn ? type.getSuperclass() : type;
  }

  static void checkDialect(ConflDocument document, Mapping mapping) {
    if (document.dialect() != mapping.settings().dialectOrConfl()) {
      throw new IllegalArgumentException(
          "the document is "
              + document.dialect()
              + "; use a mapper whose factory has that dialect");
    }
  }

  /** Makes all the edits, or none. */
  public ConflDocument apply(ConflDocument document, Object value) throws IOException {
    checkDialect(document, mapping);
    Object wanted = mapping.snapshot(value, type);
    return document.atomically(whole -> edit(whole.collecting(), wanted));
  }

  private void edit(ConflDocument document, @Nullable Object wanted) throws IOException {
    Tree tree = mapping.parse(document.toString());
    if (tree.root().isBlock() && tree.root().size() == 0 && mapping.tryBind(tree, type) == null) {
      // An empty document that lacks required keys has nothing to compare with.
      NewValues values = new NewValues(document, tree.root(), mapping.binder());
      Object needed = defaults.needed(wanted);
      document.set("", values.spell(needed));
      values.complete(KeyPath.ROOT, needed);
    } else if (compare(document, tree, wanted) == null) {
      return;
    }
    // A reference, or a default that a constructor derives, follows the value that was edited. Only
    // reading shows that, so the check writes such values out, and they then have to stay.
    if (compare(document, mapping.parse(document.toString()), wanted) != null) {
      ConflException mismatch = compare(document, mapping.parse(document.toString()), wanted);
      if (mismatch != null) {
        throw mismatch;
      }
    }
  }

  /** Edits the differences, and returns the first of them as a failure; null if there were none. */
  private @Nullable ConflException compare(
      ConflDocument document, Tree tree, @Nullable Object wanted) throws IOException {
    BoundDocument<?> read =
        BoundDocument.read(mapping.binder(), tree, mapping.settings().dialect(), type);
    Object present = mapping.snapshot(read.value(), type);
    if (Objects.equals(present, wanted)) {
      return null;
    }
    NodeEdits edits = new NodeEdits(document, read, mapping, defaults);
    new Comparison(read, mapping, edits).compare(BoundMember.element(read.root()), present, wanted);
    return edits.mismatch();
  }
}
