package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value by its path, in any model of a document.
 *
 * <p>A key that holds dots answers to the steps that it spells, so {@code a.b.c} finds <code>
 * a { b.c = 1 }</code>. So does a key such as {@code hosts[0].name}. A negative index counts from
 * the end.
 */
public abstract class PathLookup<T> {
  /**
   * Where a walk ended.
   *
   * @param path the way there, with its keys as the model has them
   * @param taken how many steps of the path that is
   * @param missing the step that could not be taken from there, or null if it arrived
   */
  public record Found<T>(KeyPath path, T value, int taken, KeyPath.@Nullable Step missing) {}

  /** What a key gives in a value; null if that is no block, or has no such key. */
  protected abstract @Nullable T member(T parent, String key) throws ConflException;

  /** What an index picks from; empty if the value takes none. */
  protected abstract List<T> elements(T parent) throws ConflException;

  /** Looks in nodes. A key gives its untyped value, and an index may pick an occurrence. */
  public static PathLookup<Repeats.Outcome> of(Repeats repeats) {
    return new PathLookup<>() {
      @Override
      protected Repeats.@Nullable Outcome member(Repeats.Outcome parent, String key)
          throws ConflException {
        Node block = parent.value();
        List<Node> members =
            block.children().stream().filter(m -> block.isBlock() && m.key().equals(key)).toList();
        return members.isEmpty() ? null : repeats.resolve(Repeats.Target.UNTYPED, members);
      }

      @Override
      protected List<Repeats.Outcome> elements(Repeats.Outcome parent) throws ConflException {
        Node value = parent.value();
        if (value.isScalar() && parent.occurrences().size() == 1) {
          return List.of();
        }
        List<Node> elements =
            value.isArray()
                ? value.children()
                : Repeats.occurrences(
                    repeats.resolve(Repeats.Target.LIST, parent.occurrences()).value());
        return elements.stream().map(Repeats.Outcome::of).toList();
      }
    };
  }

  /**
   * Takes a literal key of the root, or else a path.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public final Found<T> find(T root, String path) throws ConflException {
    T literal = member(root, path);
    return literal == null
        ? walk(root, KeyPath.parse(path))
        : new Found<>(KeyPath.ROOT.key(path), literal, 1, null);
  }

  public final Found<T> walk(T root, KeyPath path) throws ConflException {
    return walk(new Found<>(KeyPath.ROOT, root, 0, null), path.steps());
  }

  /** Shorter keys are tried first. If no way arrives, the first is the one to report. */
  private Found<T> walk(Found<T> at, List<KeyPath.Step> steps) throws ConflException {
    int next = at.taken;
    if (next == steps.size()) {
      return at;
    }
    Found<T> stuck = new Found<>(at.path, at.value, next, steps.get(next));
    if (steps.get(next) instanceof KeyPath.Index step) {
      List<T> elements = elements(at.value);
      int index = step.index() < 0 ? elements.size() + step.index() : step.index();
      return index < 0 || index >= elements.size()
          ? stuck
          : walk(new Found<>(at.path.then(step), elements.get(index), next + 1, null), steps);
    }
    Found<T> first = null;
    String key = "";
    for (int i = next; i < steps.size(); i++) {
      key +=
          steps.get(i) instanceof KeyPath.Key step
              ? (i == next ? "" : ".") + step.name()
              : "[" + ((KeyPath.Index) steps.get(i)).index() + "]";
      T member = member(at.value, key);
      if (member != null) {
        Found<T> end = walk(new Found<>(at.path.key(key), member, i + 1, null), steps);
        if (end.missing == null) {
          return end;
        }
        first = first == null ? end : first;
      }
    }
    return first == null ? stuck : first;
  }
}
