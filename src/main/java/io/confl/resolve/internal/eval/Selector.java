package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a path: a key, an index or a slice. */
public sealed interface Selector {
  /**
   * What a selector finds.
   *
   * @param problem why there is no value, if there is none
   */
  record Found(@Nullable Step<Value> value, String problem) {
    static Step<Found> value(Step<Value> value) {
      return Step.done(new Found(value, ""));
    }

    static Step<Found> nothing(String problem) {
      return Step.done(new Found(null, problem));
    }
  }

  Step<Found> select(Value target, Scope scope) throws IOException;

  /** Follows a path, and hands over the problem if a part of it is missing. */
  static Step<Value> walk(
      Step<Value> start, Iterator<Selector> path, Scope scope, Step.Next<String, Value> missing) {
    if (!path.hasNext()) {
      return start;
    }
    Selector selector = path.next();
    return start
        .then(target -> selector.select(target, scope))
        .then(
            found -> {
              Step<Value> value = found.value();
              return value == null
                  ? missing.apply(found.problem())
                  : walk(value, path, scope, missing);
            });
  }

  /** {@code .name} */
  record Key(String name, Location at) implements Selector {
    @Override
    public Step<Found> select(Value target, Scope scope) throws ConflException {
      scope.budget().spend(1, at);
      return member(target, name, "the key '" + name + "'", scope.site(at));
    }
  }

  /** {@code [0]}, {@code [-1]} or {@code ['name']} */
  record Index(Expr index, Location at) implements Selector {
    @Override
    public Step<Found> select(Value target, Scope scope) throws ConflException {
      Site site = scope.site(at);
      site.spend(1);
      return scope
          .evaluate(index)
          .then(
              value -> {
                if (target instanceof ArrayValue items) {
                  return element(items, integer(value, site), site);
                } else if (!(value instanceof TextValue
                    || target instanceof BlockValue
                    || target instanceof Value.Null)) {
                  throw site.expected("an array before the index", target);
                }
                String key =
                    target instanceof Value.Null
                        ? ""
                        : site.string(value, "text as the key of a block");
                // A computed key is a value, and so may be a secret.
                boolean written = index instanceof Expr.Literal && !key.isEmpty();
                return member(target, key, written ? "the key '" + key + "'" : "this key", site);
              });
    }

    private static Step<Found> element(ArrayValue items, int index, Site site)
        throws LimitException {
      long from = index < 0 ? (long) items.size() + index : index;
      return from < 0 || from >= items.size()
          ? Found.nothing("the index is out of range for an array of " + items.size())
          : Found.value(items.elements(site.budget()).get((int) from));
    }
  }

  /** {@code [from:to:step]}, as in Python. A part that was left out is null. */
  record Slice(Expr from, Expr to, Expr step, Location at) implements Selector {
    @Override
    public Step<Found> select(Value target, Scope scope) throws ConflException {
      Site site = scope.site(at);
      if (!(target instanceof ArrayValue items)) {
        throw site.expected("an array before the slice", target);
      }
      return scope
          .evaluate(from)
          .then(
              first ->
                  scope
                      .evaluate(to)
                      .then(
                          last ->
                              scope
                                  .evaluate(step)
                                  .then(by -> Found.value(cut(items, first, last, by, site)))));
    }

    private static ArrayValue cut(ArrayValue items, Value from, Value to, Value by, Site site)
        throws ConflException {
      int step = by instanceof Value.Null ? 1 : integer(by, site);
      if (step == 0) {
        throw site.failure("the step of a slice cannot be zero", "");
      }
      long low = step > 0 ? 0 : -1;
      long high = low + items.size();
      long start =
          from instanceof Value.Null
              ? (step > 0 ? low : high)
              : clamp(integer(from, site), low, high);
      long stop =
          to instanceof Value.Null ? (step > 0 ? high : low) : clamp(integer(to, site), low, high);
      List<Step<Value>> all = items.elements(site.budget());
      List<Step<Value>> part = new ArrayList<>();
      for (long i = start; step > 0 ? i < stop : i > stop; i += step) {
        part.add(all.get((int) i));
      }
      site.budget().spendInBulk(2L * part.size(), site.at());
      return ArrayValue.of(part, site.at());
    }

    private static long clamp(int index, long low, long high) {
      return Math.max(low, Math.min(high, index < 0 ? index + high - low : index));
    }
  }

  private static Step<Found> member(Value target, String key, String shown, Site site)
      throws ConflException {
    if (target instanceof BlockValue members) {
      Step<Value> value = members.get(key);
      return value == null ? Found.nothing("the block does not have " + shown) : Found.value(value);
    }
    String problem = "cannot look up " + shown + " in " + target.kind();
    if (target instanceof Value.Null) {
      return Found.nothing(problem);
    }
    throw site.failure(
        problem, target instanceof ArrayValue ? "an array takes an index, such as [0]" : "");
  }

  /** An index too large for an int is out of range either way. */
  private static int integer(Value value, Site site) throws ConflException {
    if (ExternalValues.typed(value, site) instanceof Numeric number && number.isInteger()) {
      return (int) number.toDouble();
    }
    throw site.expected("an integer as the index", value);
  }
}
