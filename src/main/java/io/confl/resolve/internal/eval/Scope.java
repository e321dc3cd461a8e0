package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Budget;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an expression can see: its file's root, its block, and the names around it. */
public final class Scope {
  /** The members of a block or the arguments of a call. */
  public interface Names {
    @Nullable Step<Value> get(String name);
  }

  private final Evaluation evaluation;
  private final @Nullable Scope outer;
  private final Names names;
  private Step<Value> root;
  private Step<Value> block;

  private Scope(
      Evaluation evaluation,
      @Nullable Scope outer,
      Names names,
      Step<Value> root,
      Step<Value> block) {
    this.evaluation = evaluation;
    this.outer = outer;
    this.names = names;
    this.root = root;
    this.block = block;
  }

  /** A scope with no document, where only variables and the environment have names. */
  public static Scope empty(Evaluation evaluation, Location at) {
    BlockValue nothing = new BlockValue(Map.of(), at, at);
    return new Scope(evaluation, null, nothing::get, nothing, nothing);
  }

  static Step<Value> valueOfFile(Evaluation evaluation, Expr content) {
    Scope scope = empty(evaluation, content.at());
    scope.root = new Thunk(scope.evaluate(content), content.at());
    return scope.root;
  }

  public Scope inner(Names added) {
    return new Scope(evaluation, this, added, root, block);
  }

  void setBlock(Step<Value> value) {
    block = value;
  }

  Step<Value> root() {
    return root;
  }

  Step<Value> block() {
    return block;
  }

  public Evaluation evaluation() {
    return evaluation;
  }

  public Budget budget() {
    return evaluation.budget();
  }

  public Site site(Location at) {
    return new Site(budget(), at);
  }

  /** The innermost member or argument of a name. */
  public @Nullable Step<Value> find(String name, Location at) throws LimitException {
    long searched = 0;
    Step<Value> value = null;
    for (Scope scope = this; scope != null && value == null; scope = scope.outer) {
      value = scope.names.get(name);
      searched++;
    }
    budget().spendInBulk(2 * searched + name.length(), at);
    return value;
  }

  /** The only way to evaluate a part: it counts a step, and leaves the recursion to the machine. */
  public Step<Value> evaluate(Expr expr) {
    return expr instanceof Expr.Literal literal
        ? literal.value()
        : Step.later(
            () -> {
              budget().spend(1, expr.at());
              return expr.evaluate(this);
            });
  }

  /** A value that is computed at most once, and only if it is needed. */
  public Step<Value> lazily(Expr expr) {
    return expr instanceof Expr.Literal literal
        ? literal.value()
        : new Thunk(evaluate(expr), expr.at());
  }

  Step<Value> lazily(Expr expr, Trail trail) {
    return expr instanceof Expr.Literal literal
        ? literal.value()
        : new Thunk(evaluate(expr), trail);
  }
}
