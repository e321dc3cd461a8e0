package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A path into the document, or else into what lies outside it.
 *
 * @param path starts with a key
 * @param fallback the value if nothing has the name
 * @param advice the first thing to try if nothing has the name
 */
public record Reference(
    Reach reach, List<Selector> path, @Nullable Expr fallback, String advice, Location at)
    implements Expr {

  /** Where a name is looked up, in order. */
  public enum Reach {
    BLOCK,
    ROOT,
    ROOT_AND_VARIABLES,
    EVERYWHERE,
    /** Variables and the environment, and then the root. For {@code region = ${region}}. */
    OUTSIDE_FIRST
  }

  private static final String UNKNOWN = "";

  public Reference withFallback(Expr value) {
    return new Reference(reach, path, value, advice, at);
  }

  @Override
  public Step<Value> evaluate(Scope scope) throws IOException {
    return switch (reach) {
      case BLOCK -> inside(scope.block(), scope, problem -> missing(problem, scope));
      case ROOT -> inside(scope.root(), scope, problem -> missing(problem, scope));
      case ROOT_AND_VARIABLES, EVERYWHERE ->
          inside(
              scope.root(),
              scope,
              first -> outside(scope, second -> missing(first.isEmpty() ? second : first, scope)));
      case OUTSIDE_FIRST ->
          outside(
              scope,
              unused ->
                  fallback == null
                      ? inside(scope.root(), scope, problem -> missing(problem, scope))
                      : scope.evaluate(fallback));
    };
  }

  private Step<Value> inside(Step<Value> start, Scope scope, Step.Next<String, Value> missing) {
    return start.then(
        value -> {
          if (!(value instanceof BlockValue members)) {
            return missing.apply(UNKNOWN);
          }
          return follow(members::get, scope, missing);
        });
  }

  private Step<Value> outside(Scope scope, Step.Next<String, Value> missing) throws IOException {
    return follow(
        name -> ExternalValues.variable(name, scope, at),
        scope,
        problem -> {
          boolean granted =
              reach != Reach.ROOT_AND_VARIABLES
                  && scope.evaluation().grants().environment() != null;
          TextValue text =
              granted && keyCount() == path.size()
                  ? ExternalValues.environment(name(keyCount()), scope, at)
                  : null;
          // As in a shell, a default also stands in for a variable that is set but empty.
          return text == null || (fallback != null && text.length() == 0)
              ? missing.apply(problem)
              : text;
        });
  }

  private interface Table {
    @Nullable Step<Value> get(String name) throws IOException;
  }

  /** A key that holds the dots itself comes before the path that they spell. */
  private Step<Value> follow(Table table, Scope scope, Step.Next<String, Value> missing)
      throws IOException {
    int keys = keyCount();
    scope.budget().spend(keys, at);
    Step<Value> start = table.get(name(keys));
    if (start == null && keys > 1) {
      keys = 1;
      start = table.get(name(1));
    }
    return start == null
        ? missing.apply(UNKNOWN)
        : Selector.walk(start, path.listIterator(keys), scope, missing);
  }

  private int keyCount() {
    int count = 0;
    while (count < path.size() && path.get(count) instanceof Selector.Key) {
      count++;
    }
    return count;
  }

  /** The keys that the path starts with. */
  List<String> keys() {
    return path.stream().limit(keyCount()).map(key -> ((Selector.Key) key).name()).toList();
  }

  private String name(int keys) {
    return keys == 1
        ? ((Selector.Key) path.get(0)).name()
        : String.join(".", keys().subList(0, keys));
  }

  private Step<Value> missing(String problem, Scope scope) throws ConflException {
    if (fallback != null) {
      return scope.evaluate(fallback);
    }
    KeyPath keys = new KeyPath(keys().stream().<KeyPath.Step>map(KeyPath.Key::new).toList());
    String name = "'" + (reach == Reach.BLOCK ? "." : "") + keys.abbreviated() + "'";
    throw problem.isEmpty()
        ? ResolveCode.UNDEFINED_NAME.failure(at, name + " is not defined", hint(scope))
        : ResolveCode.UNDEFINED_NAME.failure(at, "cannot resolve " + name + ": " + problem, "");
  }

  private String hint(Scope scope) {
    if (reach == Reach.BLOCK) {
      return "a leading dot looks only in the current block";
    }
    Grants grants = scope.evaluation().grants();
    StringJoiner calls = new StringJoiner(" or .");
    if (reach != Reach.ROOT && grants.variables() == null) {
      calls.add("variables(map)");
    }
    if (reach.compareTo(Reach.EVERYWHERE) >= 0 && grants.environment() == null) {
      calls.add("environment(System.getenv())");
    }
    return calls.length() == 0
        ? advice
        : advice + "; if it comes from outside, " + Grants.add(calls.toString());
  }
}
