package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.value.Budget;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;

/** Where an operation takes place, and what it may spend. */
public record Site(Budget budget, Location at) {
  public ConflException failure(String cause, String hint) {
    return ResolveCode.BAD_OPERAND.failure(at, cause, hint);
  }

  public ConflException mismatch(String operator, Value left, Value right) {
    return failure(operator + " does not apply to " + left.kind() + " and " + right.kind(), "");
  }

  public ConflException expected(String what, Value given) {
    return failure("expected " + what + " but this is " + given.kind(), "");
  }

  public Value bool(boolean value) {
    return Value.Bool.of(value, at);
  }

  public void spend(long steps) throws LimitException {
    budget.spend(steps, at);
  }

  /** The string of a value that must be text. */
  public String string(Value value, String what) throws ConflException {
    if (value instanceof TextValue text) {
      budget.spendInBulk(text.length(), at);
      return text.string(budget);
    }
    throw expected(what, value);
  }
}
