package io.confl.syntax.internal.tree;

import io.confl.syntax.DuplicateKeys;
import java.util.ArrayList;
import java.util.List;

/**
 * What the occurrences of one key mean where no type is known: within a layer the duplicate policy
 * stands, and across layers the later is laid over the earlier.
 *
 * <p>{@link Repeats} applies it to nodes, and the evaluator to values that are not computed yet.
 */
public abstract class UntypedRule<T> {
  private final DuplicateKeys policy;

  protected UntypedRule(DuplicateKeys policy) {
    this.policy = policy;
  }

  protected abstract Layer layer(T occurrence);

  /** Whether an occurrence is known to be a block. */
  protected abstract boolean isBlock(T occurrence);

  /** One of several: blocks merge, and any other value replaces what came before it. */
  protected abstract T overlay(List<T> occurrences);

  /** An array of several. */
  protected abstract T collect(List<T> occurrences);

  /** Returns the occurrences that a reader is given. The last one is the key's value. */
  public final List<T> settle(List<T> occurrences) {
    return occurrences.size() == 1 ? occurrences : settle(occurrences, 0);
  }

  private List<T> settle(List<T> occurrences, int depth) {
    List<T> earlier = new ArrayList<>();
    List<T> stacked = new ArrayList<>();
    boolean afterOwn = false;
    for (int from = 0, to; from < occurrences.size(); from = to) {
      int include = layer(occurrences.get(from)).includeAt(depth);
      to = from + 1;
      if (include < 0) {
        if (afterOwn && policy != DuplicateKeys.MERGE) {
          earlier.add(flatten(stacked));
          stacked = new ArrayList<>();
        }
        stack(List.of(occurrences.get(from)), earlier, stacked);
      } else {
        while (to < occurrences.size() && layer(occurrences.get(to)).includeAt(depth) == include) {
          to++;
        }
        collectIfAsked(earlier, stacked);
        stack(settle(occurrences.subList(from, to), depth + 1), earlier, stacked);
      }
      afterOwn = include < 0;
    }
    collectIfAsked(earlier, stacked);
    earlier.add(flatten(stacked));
    return earlier;
  }

  /** A value that replaces another replaces that one's repeats too. */
  private void stack(List<T> added, List<T> earlier, List<T> stacked) {
    T top = added.get(added.size() - 1);
    if (!stacked.isEmpty() && !(isBlock(top) && isBlock(stacked.get(stacked.size() - 1)))) {
      earlier.clear();
    }
    if (earlier.isEmpty() && (stacked.isEmpty() || !isBlock(top))) {
      earlier.addAll(added.subList(0, added.size() - 1));
    }
    stacked.add(top);
  }

  private void collectIfAsked(List<T> earlier, List<T> stacked) {
    if (policy == DuplicateKeys.COLLECT && !earlier.isEmpty()) {
      earlier.add(flatten(stacked));
      stacked.clear();
      stacked.add(collect(List.copyOf(earlier)));
      earlier.clear();
    }
  }

  private T flatten(List<T> stacked) {
    return stacked.size() == 1 ? stacked.get(0) : overlay(stacked);
  }
}
