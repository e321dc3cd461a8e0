package io.confl.dialect.internal.conflag;

import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ExternalValues;
import io.confl.resolve.internal.eval.Merging;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.eval.ValueComparison;
import io.confl.resolve.internal.parse.Operators;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import java.util.List;

/** Conflag's operators: arithmetic on doubles, shallow unions, and patches. */
final class ConflagOperators {
  static final Operators TABLE =
      new Operators()
          .level()
          .comparisons(ValueComparison.EQUAL, ValueComparison.UNEQUAL)
          .level()
          .comparisons(
              ValueComparison.LESS,
              ValueComparison.AT_MOST,
              ValueComparison.GREATER,
              ValueComparison.AT_LEAST)
          .level()
          .binary("+", ConflagOperators::plus)
          .binary("-", (left, right, site) -> onDoubles(Arithmetic.SUBTRACT, left, right, site))
          .level()
          .binary("*", (left, right, site) -> onDoubles(Arithmetic.MULTIPLY, left, right, site))
          .binary("/", (left, right, site) -> onDoubles(Arithmetic.DIVIDE, left, right, site))
          .level()
          .unary("-", Arithmetic::negate)
          .prefix("&", (change, at) -> new PatchOf(change, false, at))
          .prefix("&&", (change, at) -> new PatchOf(change, true, at));

  /** {@code &change}, or {@code &&change} for each element or value. */
  private record PatchOf(Expr change, boolean ofEach, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      Step<Value> lazy = scope.lazily(change);
      Site site = scope.site(at);
      return new Value.Patch(
          ofEach
              ? new Value.Function(
                  1,
                  (arguments, unused) ->
                      Builtins.map(arguments.get(0), element -> patch(element, lazy, site), site),
                  at)
              : lazy,
          at);
    }
  }

  private ConflagOperators() {}

  static Step<Value> lazyPlus(Step<Value> left, Step<Value> right, Site site) {
    return left.then(a -> right.then(b -> plus(a, b, site)));
  }

  private static Step<Value> plus(Value left, Value right, Site site) throws ConflException {
    if (right instanceof Value.Patch patch) {
      return patch(left, patch.change(), site);
    } else if (left instanceof BlockValue a && right instanceof BlockValue b) {
      return Merging.union(a, b, ConflagOperators::replace, site);
    }
    return left instanceof Numeric || right instanceof Numeric
        ? onDoubles(Arithmetic.ADD, left, right, site)
        : Merging.plus(left, right, site);
  }

  private static Step<Value> replace(Step<Value> old, Step<Value> replacement, Site site) {
    return replacement.then(
        value ->
            value instanceof Value.Patch patch
                ? patch(old, patch.change(), new Site(site.budget(), patch.at()))
                : value);
  }

  private static Step<Value> patch(Step<Value> target, Step<Value> change, Site site) {
    return target.then(
        old ->
            old instanceof Value.Patch first
                ? new Value.Patch(
                    new Thunk(compose(first.change(), change, site), site.at()), site.at())
                : change.then(value -> apply(old, value, site)));
  }

  private static Step<Value> apply(Value target, Value change, Site site) throws ConflException {
    site.spend(1);
    if (change instanceof Value.Function) {
      return Functions.call(change, List.of(target), site);
    } else if (change instanceof BlockValue || change instanceof Value.Patch) {
      return plus(target, change, site);
    }
    throw site.failure(
        "a patch must be a function or an object, but this is " + change.kind(),
        "remove the & to replace the value");
  }

  /** Two objects are united. After a function, the second change applies to its result. */
  private static Step<Value> compose(Step<Value> first, Step<Value> second, Site site) {
    return first.then(
        value ->
            value instanceof Value.Function
                ? new Value.Function(
                    1,
                    (arguments, unused) ->
                        patch(patch(arguments.get(0), value, site), second, site),
                    site.at())
                : patch(value, second, site));
  }

  /** A whole result is an integer, so that it binds to an int. */
  private static Value onDoubles(Arithmetic operation, Value left, Value right, Site site)
      throws ConflException {
    if (!(ExternalValues.typed(left, site) instanceof Numeric a
        && ExternalValues.typed(right, site) instanceof Numeric b)) {
      throw site.mismatch(operation.symbol(), left, right);
    }
    Numeric result =
        operation.apply(Numeric.of(a.toDouble(), a.at()), Numeric.of(b.toDouble(), b.at()), site);
    return Numeric.wholeIfExact(result.toDouble(), site.at());
  }
}
