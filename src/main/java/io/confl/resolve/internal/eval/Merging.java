package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Joins texts, arrays and blocks. */
public final class Merging {
  /** The value of a key that both blocks have. It must not compute anything yet. */
  public interface Conflict {
    Step<Value> resolve(Step<Value> under, Step<Value> over, Site site);
  }

  /** Marks a layer's value as one that a reference gave. */
  record Computed(Step<Value> start) implements Step.Later<Value> {
    static Step<Value> when(boolean computed, Step<Value> value) {
      return computed && !(value instanceof Computed) ? new Computed(value) : value;
    }
  }

  private Merging() {}

  /** {@code +}: adds numbers, joins texts and arrays, and merges blocks deeply. */
  public static Value plus(Value left, Value right, Site site) throws ConflException {
    if (left instanceof TextValue a && right instanceof TextValue b) {
      return a.append(b, site.budget(), site.at());
    } else if (left instanceof ArrayValue a && right instanceof ArrayValue b) {
      return a.append(b, site.budget(), site.at());
    } else if (left instanceof BlockValue a && right instanceof BlockValue b) {
      return union(a, b, Merging::overlay, site);
    }
    return Arithmetic.ADD.apply(left, right, site);
  }

  /** As {@link #plus}, but two texts from outside add if both spell numbers, as they multiply. */
  public static Value plusTyped(Value left, Value right, Site site) throws ConflException {
    if (ExternalValues.typed(left, site) instanceof Numeric a
        && ExternalValues.typed(right, site) instanceof Numeric b) {
      return Arithmetic.ADD.apply(a, b, site);
    }
    return plus(left, right, site);
  }

  /** Blocks merge deeply; any other value replaces, and what it replaces is never computed. */
  static Step<Value> overlay(Step<Value> under, Step<Value> over, Site site) {
    return over.then(
        upper ->
            upper instanceof BlockValue b
                ? under.then(
                    lower ->
                        lower instanceof BlockValue a ? union(a, b, Merging::overlay, site) : b)
                : upper);
  }

  /** As {@link #overlay}, where the base has itself replaced or merged with earlier layers. */
  static Step<Value> overBase(Step<Value> base, Step<Value> over, Site site) {
    return over.then(
        upper ->
            upper instanceof BlockValue b
                ? base.then(
                    lower ->
                        lower instanceof BlockValue a
                            ? union(a, b, Merging::overBase, site)
                            : b.withReplacing(true))
                : upper);
  }

  /** As {@link #overlay}, but the result keeps each occurrence of a key, in its block's layer. */
  static Step<Value> layers(List<Step<Value>> values, Site site) {
    return values.size() == 1
        ? values.get(0)
        : Step.later(() -> blocksOnTop(values, new ArrayDeque<>(), site));
  }

  private static Step<Value> blocksOnTop(
      List<Step<Value>> values, Deque<BlockValue> found, Site site) {
    int index = values.size() - 1 - found.size();
    return values
        .get(index)
        .then(
            value -> {
              if (value instanceof BlockValue block) {
                found.addFirst(block);
                if (index > 0 && !block.replacing()) {
                  return blocksOnTop(values, found, site);
                }
              } else if (found.isEmpty()) {
                return value;
              }
              int from = values.size() - found.size();
              boolean replacing =
                  found.getFirst().replacing()
                      || (values.get(index) instanceof Computed
                          && !(values.get(from) instanceof Computed));
              replacing &= values.stream().skip(from + 1L).noneMatch(Computed.class::isInstance);
              return (found.size() == 1
                      ? found.getFirst()
                      : stack(found, values.subList(from, values.size()), site))
                  .withReplacing(replacing);
            });
  }

  private static BlockValue stack(Deque<BlockValue> blocks, List<Step<Value>> sources, Site site)
      throws LimitException {
    Map<String, List<Step<Value>>> values = new HashMap<>();
    Map<String, List<BlockValue.Occurrence>> occurrences = new LinkedHashMap<>();
    List<BlockValue.Occurrence> written = new ArrayList<>();
    int layer = 0;
    for (BlockValue block : blocks) {
      boolean computed = sources.get(layer) instanceof Computed;
      block
          .byKey()
          .forEach(
              (key, member) ->
                  values
                      .computeIfAbsent(key, unused -> new ArrayList<>(1))
                      .add(Computed.when(computed, member.value())));
      for (BlockValue.Occurrence occurrence : block.occurrences()) {
        site.spend(3);
        written.add(occurrence.within(layer));
        occurrences
            .computeIfAbsent(occurrence.trail().name(), unused -> new ArrayList<>(1))
            .add(written.get(written.size() - 1));
      }
      layer++;
    }
    boolean keeps = blocks.stream().anyMatch(block -> !block.written().isEmpty());
    Map<String, BlockValue.Member> all = new LinkedHashMap<>();
    occurrences.forEach(
        (key, kept) -> {
          List<Step<Value>> each = Objects.requireNonNull(values.get(key));
          Step<Value> value =
              Computed.when(
                  each.get(each.size() - 1) instanceof Computed,
                  new Thunk(layers(each, site), site.at()));
          all.put(
              key,
              new BlockValue.Member(
                  kept.get(kept.size() - 1).trail(), value, keeps ? kept : List.of()));
        });
    return new BlockValue(
        all, keeps ? written : List.of(), false, blocks.getFirst().at(), blocks.getFirst().end());
  }

  /** The keys of both blocks, in the order of their first appearance. */
  public static BlockValue union(BlockValue under, BlockValue over, Conflict conflict, Site site)
      throws LimitException {
    site.spend(under.byKey().size() + 3L * over.byKey().size());
    Map<String, BlockValue.Member> all = new LinkedHashMap<>(under.byKey());
    over.byKey()
        .forEach(
            (key, member) ->
                all.merge(
                    key,
                    member,
                    (lower, upper) ->
                        new BlockValue.Member(
                            upper.trail(),
                            new Thunk(
                                conflict.resolve(lower.value(), upper.value(), site), site.at()))));
    return new BlockValue(all, over.at(), over.end());
  }

  /** A block without the keys of another. */
  public static BlockValue without(BlockValue block, BlockValue keys, Site site)
      throws LimitException {
    site.spend(block.byKey().size());
    Map<String, BlockValue.Member> rest = new LinkedHashMap<>(block.byKey());
    rest.keySet().removeIf(keys.byKey()::containsKey);
    return new BlockValue(rest, block.at(), block.end());
  }
}
