package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a value by its path, in any model of a document.
 *
 * <p>A key that holds dots answers to the steps that it spells, so {@code a.b.c} finds <code>
 * a { b.c = 1 }</code>. A negative index counts from the end.
 */
public abstract class PathLookup<T> {
  /**
   * Where a walk ended.
   *
   * @param path the way there, with its keys as the model has them
   * @param missing the step that could not be taken from there, or null if it arrived
   */
  public record Found<T>(KeyPath path, T value, KeyPath.@Nullable Step missing) {}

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
        : new Found<>(KeyPath.ROOT.key(path), literal, null);
  }

  public final Found<T> walk(T root, KeyPath path) throws ConflException {
    return walk(new Found<>(KeyPath.ROOT, root, null), path.steps(), 0);
  }

  /** Shorter keys are tried first. If no way arrives, the first is the one to report. */
  private Found<T> walk(Found<T> at, List<KeyPath.Step> steps, int next) throws ConflException {
    if (next == steps.size()) {
      return at;
    }
    Found<T> stuck = new Found<>(at.path, at.value, steps.get(next));
    if (steps.get(next) instanceof KeyPath.Index step) {
      List<T> elements = elements(at.value);
      int index = step.index() < 0 ? elements.size() + step.index() : step.index();
      return index < 0 || index >= elements.size()
          ? stuck
          : walk(new Found<>(at.path.then(step), elements.get(index), null), steps, next + 1);
    }
    Found<T> first = null;
    String key = "";
    for (int i = next; i < steps.size() && steps.get(i) instanceof KeyPath.Key step; i++) {
      key = i == next ? step.name() : key + "." + step.name();
      T member = member(at.value, key);
      if (member != null) {
        Found<T> end = walk(new Found<>(at.path.key(key), member, null), steps, i + 1);
        if (end.missing == null) {
          return end;
        }
        first = first == null ? end : first;
      }
    }
    return first == null ? stuck : first;
  }
}
