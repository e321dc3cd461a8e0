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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins texts, arrays and blocks. */
public final class Merging {
  /** The value of a key that both blocks have. It must not compute anything yet. */
  public interface Conflict {
    Step<Value> resolve(Step<Value> under, Step<Value> over, Site site);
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
                                conflict.resolve(lower.value(), upper.value(), site), site.at()),
                            upper.directive(),
                            List.of())));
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
