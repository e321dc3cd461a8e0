package io.confl.dialect.internal.cfg;

import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ExternalValues;
import io.confl.resolve.internal.eval.Merging;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.eval.ValueComparison;
import io.confl.resolve.internal.parse.Operators;
import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.function.BinaryOperator;

/** CFG's operators, which are Python's. */
final class CfgOperators {
  private CfgOperators() {}

  /**
   * The operand of {@code @} names a file beside the one that holds it, so each file has a table.
   */
  static Operators table(Operators.Wrapper include) {
    Operators.Joiner or = (left, right, at) -> new Expr.Logical(true, left, right, at);
    Operators.Joiner and = (left, right, at) -> new Expr.Logical(false, left, right, at);
    Expr.UnaryOperation not = (value, site) -> site.bool(!value.isTruthy());
    Expr.Operation notIn =
        (left, right, site) -> in(left, right, site).then(found -> not.apply(found, site));
    return new Operators()
        .level()
        .infix("or", or)
        .infix("||", or)
        .level()
        .infix("and", and)
        .infix("&&", and)
        .level()
        .unary("not", not)
        .unary("!", not)
        .level(Operators.Grouping.NONE)
        .comparisons(ValueComparison.values())
        .binary("<>", ValueComparison.UNEQUAL)
        .binary("is", ValueComparison.EQUAL)
        .binary("is not", ValueComparison.UNEQUAL)
        .binary("in", CfgOperators::in)
        .binary("not", notIn)
        .binary("not in", notIn)
        .level()
        .binary("|", CfgOperators::bar)
        .level()
        .binary("^", bitwise("^", BigInteger::xor))
        .level()
        .binary("&", bitwise("&", BigInteger::and))
        .level()
        .binary("<<", (left, right, site) -> shift("<<", left, right, site))
        .binary(">>", (left, right, site) -> shift(">>", left, right, site))
        .level()
        .binary("+", Complexes.or(Arithmetic.ADD, Merging::plus))
        .binary("-", Complexes.or(Arithmetic.SUBTRACT, CfgOperators::minus))
        .level()
        .binary("*", Complexes.or(Arithmetic.MULTIPLY, Arithmetic.MULTIPLY))
        .binary("/", Complexes.or(Arithmetic.DIVIDE, Arithmetic.DIVIDE))
        .arithmetic(Arithmetic.FLOOR_DIVIDE, Arithmetic.MODULO)
        .level()
        .unary("-", Complexes::negate)
        .unary("+", (value, site) -> Complexes.negate(Complexes.negate(value, site), site))
        .unary("~", (value, site) -> bitwise("~", (x, unused) -> x.not()).apply(value, value, site))
        .prefix("@", include)
        .level(Operators.Grouping.RIGHT)
        .binary("**", Complexes.or(Arithmetic.POWER, Arithmetic.POWER));
  }

  private static Value minus(Value left, Value right, Site site) throws ConflException {
    return left instanceof BlockValue a && right instanceof BlockValue b
        ? Merging.without(a, b, site)
        : Arithmetic.SUBTRACT.apply(left, right, site);
  }

  private static Step<Value> bar(Value left, Value right, Site site) throws IOException {
    return left instanceof BlockValue && right instanceof BlockValue
        ? Merging.plus(left, right, site)
        : bitwise("|", BigInteger::or).apply(left, right, site);
  }

  private static Step<Value> in(Value wanted, Value container, Site site) throws ConflException {
    if (container instanceof ArrayValue items) {
      return ValueComparison.contains(items.elements(site.budget()).iterator(), wanted, site);
    } else if (container instanceof BlockValue members && wanted instanceof TextValue) {
      return site.bool(members.get(site.string(wanted, "a key")) != null);
    } else if (container instanceof TextValue whole && wanted instanceof TextValue part) {
      // A plain search may compare the part at every position.
      site.spend((long) whole.length() * part.length() / 256);
      return site.bool(site.string(whole, "text").contains(site.string(part, "text")));
    }
    throw site.mismatch("in", wanted, container);
  }

  private static Expr.Operation bitwise(String symbol, BinaryOperator<BigInteger> operator) {
    return (left, right, site) ->
        Arithmetic.checked(
            operator.apply(integer(symbol, left, site), integer(symbol, right, site)), site);
  }

  private static Value shift(String symbol, Value left, Value right, Site site)
      throws ConflException {
    BigInteger value = integer(symbol, left, site);
    double distance = integer(symbol, right, site).doubleValue();
    if (distance < 0) {
      throw site.failure("cannot shift by a negative count", "");
    } else if (symbol.equals(">>") || value.signum() == 0) {
      return Arithmetic.checked(value.shiftRight((int) distance), site);
    }
    Arithmetic.reserveBits(distance, site);
    return Arithmetic.checked(value.shiftLeft((int) distance), site);
  }

  private static BigInteger integer(String symbol, Value value, Site site) throws ConflException {
    if (ExternalValues.typed(value, site) instanceof Numeric number
        && number.number() instanceof BigInteger whole) {
      return whole;
    }
    throw site.expected("an integer beside " + symbol, value);
  }
}
