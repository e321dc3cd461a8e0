package io.confl.dialect.internal.conflag;

import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.eval.ValueComparison;
import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What {@code import("math")} and {@code import("core")} give. */
final class Libraries {
  private final Map<String, BlockValue.Member> functions = new LinkedHashMap<>();
  private final Site imported;

  private Libraries(Site imported) {
    this.imported = imported;
  }

  static @Nullable Value find(String name, Site site) throws LimitException {
    Libraries library = new Libraries(site);
    switch (name) {
      case "math" ->
          library.add("sqrt", 1, (args, call) -> args.get(0).then(value -> sqrt(value, call)));
      case "core" -> library.addCore();
      default -> {
        return null;
      }
    }
    site.spend(3L * library.functions.size());
    return new BlockValue(library.functions, site.at(), site.at());
  }

  private void addCore() {
    add("or", 2, (args, site) -> args.get(0).then(first -> first.isTruthy() ? first : args.get(1)));
    add(
        "and",
        2,
        (args, site) -> args.get(0).then(first -> first.isTruthy() ? args.get(1) : first));
    add("not", 1, (args, site) -> args.get(0).then(value -> site.bool(!value.isTruthy())));
    add("any", 1, (args, site) -> over(args.get(0), site, rest -> search(rest, true, site)));
    add("all", 1, (args, site) -> over(args.get(0), site, rest -> search(rest, false, site)));
    add(
        "contains",
        2,
        (args, site) ->
            over(args.get(0), site, rest -> ValueComparison.contains(rest, args.get(1), site)));
    add(
        "flatmap",
        2,
        (args, site) ->
            flatten(Builtins.map(args.get(1), Builtins.applying(args.get(0), site), site), site));
    add(
        "optionmap",
        2,
        (args, site) ->
            flatten(Builtins.map(args.get(1), withoutNull(args.get(0), site), site), site));
    add("sum", 1, (args, site) -> total(args.get(0), Numeric.of(BigInteger.ZERO, site.at()), site));
    add(
        "merge_all",
        1,
        (args, site) -> total(args.get(0), new BlockValue(Map.of(), site.at(), site.at()), site));
    add("flatten", 1, (args, site) -> flatten(args.get(0), site));
  }

  private void add(String name, int arity, Builtins.Native body) {
    functions.put(
        name,
        new BlockValue.Member(
            Trail.key(null, name, imported.at()), Builtins.function(arity, body, imported)));
  }

  private static Value sqrt(Value value, Site site) throws ConflException {
    if (value instanceof Numeric number) {
      return Numeric.wholeIfExact(
          Arithmetic.checked(Math.sqrt(number.toDouble()), site).toDouble(), site.at());
    }
    throw site.expected("a number", value);
  }

  private static Step<Value> over(
      Step<Value> array, Site site, Step.Next<Iterator<Step<Value>>, Value> action) {
    return array.then(value -> action.apply(Builtins.elements(value, site).iterator()));
  }

  /** Gives the wanted truth at the first element that has it, and otherwise its opposite. */
  private static Step<Value> search(Iterator<Step<Value>> rest, boolean wanted, Site site)
      throws LimitException {
    site.spend(1);
    return rest.hasNext()
        ? rest.next()
            .then(
                value ->
                    value.isTruthy() == wanted ? site.bool(wanted) : search(rest, wanted, site))
        : site.bool(!wanted);
  }

  private static UnaryOperator<Step<Value>> withoutNull(Step<Value> function, Site site) {
    return element ->
        Functions.call(function, List.of(element), site)
            .then(
                value ->
                    ArrayValue.of(
                        value instanceof Value.Null ? List.of() : List.of(value), site.at()));
  }

  private static Step<Value> flatten(Step<Value> arrays, Site site) {
    return total(arrays, ArrayValue.of(List.of(), site.at()), site);
  }

  private static Step<Value> total(Step<Value> array, Value start, Site site) {
    return Builtins.reduce(
        array, start, (sum, next) -> ConflagOperators.lazyPlus(sum, next, site), site);
  }
}
