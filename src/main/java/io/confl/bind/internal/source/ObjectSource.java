package io.confl.bind.internal.source;

import io.confl.bind.internal.Binding;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The block that an object of a tree was read from. The object shows only the last of a repeated
 * key; when it is bound, the others come from here.
 *
 * @param <T> a node of the tree
 */
public final class ObjectSource<T> {
  /**
   * Jackson's parser of a tree gives no access to its nodes, so they have to ask who reads them.
   */
  private static final ThreadLocal<Boolean> BINDING = new ThreadLocal<>();

  /** A repeated key's value as it was read, and a copy that shows whether it was edited since. */
  private record Read<T>(T value, T copy, List<Node> occurrences) {}

  private final Node block;
  private final boolean isOrdered;
  private final Map<String, Read<T>> repeated = new HashMap<>();

  private ObjectSource(Node block, boolean isOrdered) {
    this.block = block;
    this.isOrdered = isOrdered;
  }

  /** Takes the members that the object has now. */
  public ObjectSource(Node block, Binding at, Map<String, T> members, UnaryOperator<T> copier) {
    this(block, at.hasDirectives());
    at.outlive();
    if (isOrdered) {
      at.cursor().ranks().keep(block.children());
      return;
    }
    Repeats.byKey(block)
        .forEach(
            (key, occurrences) -> {
              T value = members.get(key);
              if (value != null && occurrences.size() > 1) {
                repeated.put(key, new Read<>(value, copier.apply(value), occurrences));
              }
            });
  }

  /** False if a value's tree surely says all that the value does. */
  public static boolean mayBeNeeded(Node value, Binding at) {
    return at.hasDirectives() || value.mayRepeatKeys();
  }

  /** Whether an object with so many members says less than its block does. */
  public static boolean isNeeded(Node block, int members, Binding at) {
    DuplicateKeys policy = at.cursor().repeats().policy();
    return at.hasDirectives()
        ? policy == DuplicateKeys.COLLECT || policy == DuplicateKeys.FAIL
        : policy == DuplicateKeys.LAST_WINS && members < block.size();
  }

  /** The blocks and arrays among the members that the object of a block shows. */
  public static Collection<Node> shownContainers(Node block, Binding at) throws ConflException {
    Map<String, Node> last = new HashMap<>();
    for (Node member : at.cursor().repeats().members(block)) {
      last.compute(member.key(), (key, earlier) -> member.isScalar() ? null : member);
    }
    return last.values();
  }

  /** For a deep copy of the object, whose members these were and now are. */
  public ObjectSource<T> copied(Map<String, T> before, Map<String, T> after) {
    ObjectSource<T> copy = new ObjectSource<>(block, isOrdered);
    repeated.forEach(
        (key, read) -> {
          T value = isAsRead(read, before.get(key)) ? after.get(key) : null;
          copy.repeated.put(
              key, new Read<>(value == null ? read.value : value, read.copy, read.occurrences));
        });
    return copy;
  }

  @SuppressWarnings("ReferenceEquality") // An edit inside a value is no replacement of it.
  private static <T> boolean isAsRead(Read<T> read, @Nullable T value) {
    return read.value == value;
  }

  /** The block of directives, whose order the object keeps; null in another dialect. */
  public @Nullable Node orderedBlock() {
    return isOrdered ? block : null;
  }

  /** Runs a reader of trees that takes a {@link Node} for a member. */
  public static <R> R whileBinding(TreeCursor.Action<R> read) throws IOException {
    BINDING.set(true);
    try {
      return read.run();
    } finally {
      BINDING.remove();
    }
  }

  public boolean hasRepeats() {
    return !repeated.isEmpty();
  }

  /**
   * Iterates over the members; for a binding, over all their occurrences in the order of the text.
   * Which it is shows only at the first step, as a parser has the iterator before a binding starts.
   */
  public Iterator<Map.Entry<String, T>> iterator(Map<String, T> members, Function<Node, T> holder) {
    return new Iterator<>() {
      private @Nullable Iterator<Map.Entry<String, T>> chosen;

      private Iterator<Map.Entry<String, T>> chosen() {
        if (chosen == null) {
          chosen =
              (BINDING.get() == null ? members.entrySet() : occurrences(members, holder))
                  .iterator();
        }
        return chosen;
      }

      @Override
      public boolean hasNext() {
        return chosen().hasNext();
      }

      @Override
      public Map.Entry<String, T> next() {
        return chosen().next();
      }

      @Override
      public void remove() {
        chosen().remove();
      }
    };
  }

  private List<Map.Entry<String, T>> occurrences(Map<String, T> members, Function<Node, T> holder) {
    Map<String, T> rest = new LinkedHashMap<>(members);
    Map<String, Boolean> unchanged = new HashMap<>();
    List<Map.Entry<String, T>> all = new ArrayList<>();
    for (Node member : block.children()) {
      String key = member.key();
      T value = rest.get(key);
      Read<T> read = repeated.get(key);
      if (value == null) {
        continue;
      }
      boolean isLast = read == null || member == read.occurrences.get(read.occurrences.size() - 1);
      if (read != null
          && (unchanged.computeIfAbsent(key, unused -> read.copy.equals(value))
              || (!isLast && isAsRead(read, value) && showsOnlyLast(read.occurrences)))) {
        all.add(Map.entry(key, holder.apply(member)));
      } else if (isLast) {
        all.add(Map.entry(key, value));
      }
      if (isLast) {
        rest.remove(key);
      }
    }
    rest.forEach((key, value) -> all.add(Map.entry(key, value)));
    return all;
  }

  /** Labels, and the blocks of several files, show as one object, which an edit then replaces. */
  private static boolean showsOnlyLast(List<Node> occurrences) {
    Node last = occurrences.get(occurrences.size() - 1);
    return occurrences.stream()
        .allMatch(each -> !each.isLabelled() && each.layer().equals(last.layer()));
  }
}
