package io.confl.dialect.internal.conflag;

import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ExternalValues;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import java.util.List;
import java.util.Map;

/** Names, closures and calls. */
final class Functions {
  private Functions() {}

  /** A member or an argument in an enclosing scope, a built-in function, or a variable. */
  record Name(String name, ConfigFile file, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) throws ConflException {
      Step<Value> value = scope.find(name, at);
      value = value != null ? value : Builtins.find(name, file, scope, at);
      value = value != null ? value : ExternalValues.variable(name, scope, at);
      if (value == null) {
        throw ResolveCode.UNDEFINED_NAME.failure(
            at,
            "'" + name + "' is not defined",
            "define it in an enclosing object, or put text in quotes"
                + (scope.evaluation().grants().variables() == null
                    ? "; if it comes from outside, " + Grants.add("variables(map)")
                    : ""));
      }
      return value;
    }
  }

  /** {@code (a, b) => body}, with the position of each parameter. */
  record Lambda(Map<String, Integer> parameters, Expr body, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return new Value.Function(
          parameters.size(),
          (arguments, site) ->
              scope
                  .inner(
                      name -> {
                        Integer position = parameters.get(name);
                        return position == null ? null : arguments.get(position);
                      })
                  .evaluate(body),
          at);
    }
  }

  /** {@code f(a, b)} */
  record Call(Expr function, List<Expr> arguments, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return call(
          scope.evaluate(function), arguments.stream().map(scope::lazily).toList(), scope.site(at));
    }
  }

  static Step<Value> call(Step<Value> function, List<Step<Value>> arguments, Site site) {
    return function.then(
        value -> {
          site.spend(2 + 2L * arguments.size());
          if (!(value instanceof Value.Function callee)) {
            throw site.expected("a function", value);
          } else if (callee.arity() != arguments.size()) {
            throw site.failure(
                "the function takes "
                    + callee.arity()
                    + (callee.arity() == 1 ? " argument" : " arguments")
                    + " but is given "
                    + arguments.size(),
                "");
          }
          return callee.body().call(arguments, site.at());
        });
  }
}
