package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A node of the expression tree. A dialect adds the few kinds that only it has. */
public interface Expr {
  Location at();

  /** Called by {@link Scope#evaluate} alone, which is also how to evaluate a part. */
  Step<Value> evaluate(Scope scope) throws IOException;

  /** What an operator does with one value. */
  interface UnaryOperation {
    Step<Value> apply(Value operand, Site site) throws IOException;
  }

  /** What an operator does with two values. */
  interface Operation {
    Step<Value> apply(Value left, Value right, Site site) throws IOException;
  }

  /** A scalar as written. */
  record Literal(Value value) implements Expr {
    @Override
    public Location at() {
      return value.at();
    }

    @Override
    public Step<Value> evaluate(Scope scope) {
      return value;
    }
  }

  /** An element of an array. */
  record Element(Trail trail, Expr value) {}

  /** An array as written. */
  record Array(List<Element> elements, Location at, Location end) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) throws LimitException {
      scope.budget().spend(2L * elements.size(), at);
      List<Step<Value>> values = new ArrayList<>(elements.size());
      for (Element element : elements) {
        values.add(scope.lazily(element.value(), element.trail()));
      }
      return new ArrayValue(values, false, at, end);
    }
  }

  /** A prefix operator. */
  record Unary(UnaryOperation operation, Expr operand, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return scope.evaluate(operand).then(value -> operation.apply(value, scope.site(at)));
    }
  }

  /** An operator that needs both of its operands. */
  record Binary(Operation operation, Expr left, Expr right, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) throws LimitException {
      scope.budget().spend(1, at);
      return scope
          .evaluate(left)
          .then(l -> scope.evaluate(right).then(r -> operation.apply(l, r, scope.site(at))));
    }
  }

  /** {@code or} if a true left operand decides, {@code and} if a false one does. */
  record Logical(boolean decidedBy, Expr left, Expr right, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return scope.evaluate(left).then(l -> l.isTruthy() == decidedBy ? l : scope.evaluate(right));
    }
  }

  /** Evaluates only the branch that is taken. */
  record Conditional(Expr condition, Expr yes, Expr no, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return scope.evaluate(condition).then(value -> scope.evaluate(value.isTruthy() ? yes : no));
    }
  }

  /** A member, an element or a slice of any value. */
  record Select(Expr target, List<Selector> path, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return Selector.walk(
          scope.evaluate(target),
          path.iterator(),
          scope,
          problem -> {
            throw ResolveCode.UNDEFINED_NAME.failure(at, problem, "");
          });
    }
  }

  /** Text with values in it. Each part gives text or a scalar. */
  record Template(List<Expr> parts, Quote quote, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return append(TextValue.of("", quote, at), 0, scope);
    }

    private Step<Value> append(TextValue start, int index, Scope scope) {
      if (index == parts.size()) {
        return start;
      }
      return scope
          .evaluate(parts.get(index))
          .then(
              part -> {
                scope.budget().spend(1, at);
                return append(
                    start.append(textOf(part, scope), scope.budget(), at), index + 1, scope);
              });
    }

    private TextValue textOf(Value part, Scope scope) throws ConflException {
      if (part instanceof TextValue text) {
        return text;
      } else if (part instanceof Numeric || part instanceof Value.Bool) {
        return TextValue.of(Renderer.scalar(part, scope.budget()).text(), at);
      }
      throw ResolveCode.BAD_OPERAND.failure(
          at,
          part.kind() + " cannot be part of a text",
          "refer to text, a number or a boolean, or let the reference stand alone without quotes");
    }
  }
}
