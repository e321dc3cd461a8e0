package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Equality of any two values, and the order of numbers and of texts. */
public enum ValueComparison implements Expr.Operation {
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">=");

  private record Pair(Step<Value> left, Step<Value> right) {}

  private final String symbol;

  ValueComparison(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  @Override
  public Step<Value> apply(Value left, Value right, Site site) throws IOException {
    if (this == EQUAL || this == UNEQUAL) {
      return equal(left, right, site).then(same -> site.bool(same == (this == EQUAL)));
    }
    Value a = ExternalValues.typed(left, site);
    Value b = ExternalValues.typed(right, site);
    int order;
    if (a instanceof Numeric x && b instanceof Numeric y) {
      order = compare(x, y);
    } else if (left instanceof TextValue && right instanceof TextValue) {
      order = site.string(left, "text").compareTo(site.string(right, "text"));
    } else {
      throw site.mismatch(symbol, left, right);
    }
    return site.bool(
        order == 0
            ? this == AT_MOST || this == AT_LEAST
            : (order < 0) == (this == LESS || this == AT_MOST));
  }

  /** Deep equality, which computes no more than it needs. */
  public static Step<Boolean> equal(Step<Value> left, Step<Value> right, Site site) {
    return left.then(a -> right.then(b -> equalValues(a, b, site)));
  }

  /** Whether an array holds a value. */
  public static Step<Value> contains(
      Iterator<Step<Value>> elements, Step<Value> wanted, Site site) {
    return elements.hasNext()
        ? equal(elements.next(), wanted, site)
            .then(same -> same ? site.bool(true) : contains(elements, wanted, site))
        : site.bool(false);
  }

  private static Step<Boolean> equalValues(Value left, Value right, Site site)
      throws ConflException {
    site.spend(2);
    if (left instanceof ArrayValue a && right instanceof ArrayValue b && a.size() == b.size()) {
      List<Step<Value>> xs = a.elements(site.budget());
      List<Step<Value>> ys = b.elements(site.budget());
      site.spend(2);
      return all(
          IntStream.range(0, xs.size()).mapToObj(i -> new Pair(xs.get(i), ys.get(i))).iterator(),
          site);
    } else if (left instanceof BlockValue a && right instanceof BlockValue b) {
      site.spend(a.byKey().size());
      List<Pair> pairs = new ArrayList<>();
      a.byKey()
          .forEach(
              (key, member) -> {
                Step<Value> other = b.get(key);
                if (other != null) {
                  pairs.add(new Pair(member.value(), other));
                }
              });
      boolean sameKeys = pairs.size() == a.byKey().size() && pairs.size() == b.byKey().size();
      return sameKeys ? all(pairs.iterator(), site) : Step.done(false);
    } else if (left instanceof TextValue && right instanceof TextValue) {
      return Step.done(site.string(left, "text").equals(site.string(right, "text")));
    }
    return Step.done(
        equalScalars(ExternalValues.typed(left, site), ExternalValues.typed(right, site)));
  }

  private static Step<Boolean> all(Iterator<Pair> pairs, Site site) {
    if (!pairs.hasNext()) {
      return Step.done(true);
    }
    Pair pair = pairs.next();
    return equal(pair.left, pair.right, site)
        .then(same -> same ? all(pairs, site) : Step.done(false));
  }

  private static boolean equalScalars(Value left, Value right) {
    if (left instanceof Numeric a && right instanceof Numeric b) {
      return compare(a, b) == 0;
    } else if (left instanceof Value.Bool a && right instanceof Value.Bool b) {
      return a.value() == b.value();
    } else if (left instanceof Value.Complex a && right instanceof Value.Complex b) {
      return a.real() == b.real() && a.imaginary() == b.imaginary();
    }
    return left instanceof Value.Null && right instanceof Value.Null;
  }

  private static int compare(Numeric a, Numeric b) {
    if (a.number() instanceof BigInteger x && b.number() instanceof BigInteger y) {
      return x.compareTo(y);
    }
    // Adding zero makes the two zeros one.
    return Double.compare(a.toDouble() + 0.0, b.toDouble() + 0.0);
  }
}
