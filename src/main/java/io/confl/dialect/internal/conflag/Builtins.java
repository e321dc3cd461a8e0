package io.confl.dialect.internal.conflag;

import io.confl.resolve.internal.PlainData;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Renderer;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions that every Conflag file has. */
final class Builtins {
  /** A function in Java. Its arguments are lazy, and the site is the call's. */
  interface Native {
    Step<Value> call(List<Step<Value>> arguments, Site site) throws IOException;
  }

  private Builtins() {}

  static Value function(int arity, Native body, Site site) {
    return new Value.Function(
        arity, (arguments, at) -> body.call(arguments, new Site(site.budget(), at)), site.at());
  }

  static @Nullable Value find(String name, ConfigFile file, Scope scope, Location at) {
    Site here = scope.site(at);
    Evaluation evaluation = scope.evaluation();
    return switch (name) {
      case "if" ->
          function(
              3, (args, site) -> args.get(0).then(test -> args.get(test.isTruthy() ? 1 : 2)), here);
      case "bool" ->
          function(1, (args, site) -> args.get(0).then(value -> site.bool(value.isTruthy())), here);
      case "map" ->
          function(2, (args, site) -> map(args.get(1), applying(args.get(0), site), site), here);
      case "reduce" ->
          function(
              3,
              (args, site) ->
                  reduce(
                      args.get(1),
                      args.get(2),
                      (sum, next) -> Functions.call(args.get(0), List.of(sum, next), site),
                      site),
              here);
      case "displayed" ->
          function(
              1, (args, site) -> args.get(0).then(value -> display(value, evaluation, site)), here);
      case "import" ->
          function(
              1,
              (args, site) -> args.get(0).then(what -> load(what, file, evaluation, site)),
              here);
      default -> null;
    };
  }

  static UnaryOperator<Step<Value>> applying(Step<Value> function, Site site) {
    return argument -> Functions.call(function, List.of(argument), site);
  }

  /** Over the elements of an array or the values of an object, each when it is needed. */
  static Step<Value> map(Step<Value> container, UnaryOperator<Step<Value>> change, Site site) {
    return container.then(
        value -> {
          if (value instanceof BlockValue members) {
            site.spend(4L * members.byKey().size());
            Map<String, BlockValue.Member> changed = new LinkedHashMap<>();
            members
                .byKey()
                .forEach(
                    (key, member) ->
                        changed.put(
                            key,
                            new BlockValue.Member(
                                member.trail(),
                                new Thunk(change.apply(member.value()), site.at()))));
            return new BlockValue(changed, members.at(), members.end());
          } else if (!(value instanceof ArrayValue)) {
            throw site.expected("an array or an object", value);
          }
          List<Step<Value>> changed = new ArrayList<>();
          for (Step<Value> element : elements(value, site)) {
            site.spend(3);
            changed.add(new Thunk(change.apply(element), site.at()));
          }
          return ArrayValue.of(changed, site.at());
        });
  }

  static Step<Value> reduce(
      Step<Value> array, Step<Value> start, BinaryOperator<Step<Value>> combine, Site site) {
    return array.then(
        value -> {
          Step<Value> sum = start;
          for (Step<Value> element : elements(value, site)) {
            site.spend(3);
            sum = new Thunk(combine.apply(sum, element), site.at());
          }
          return sum;
        });
  }

  static List<Step<Value>> elements(Value array, Site site) throws ConflException {
    if (array instanceof ArrayValue items) {
      return items.elements(site.budget());
    }
    throw site.expected("an array", array);
  }

  private static Step<Value> load(Value name, ConfigFile file, Evaluation evaluation, Site site)
      throws IOException {
    String text = site.string(name, "the name of a file or a library");
    Value library = Libraries.find(text, site);
    return library != null
        ? library
        : evaluation.valueOf(Include.of(text, site.at(), file), ConflagReader.syntax(evaluation));
  }

  private static Step<Value> display(Value value, Evaluation evaluation, Site site)
      throws ConflException {
    BiConsumer<Location, @Nullable Object> listener = evaluation.grants().listener();
    if (listener == null) {
      return value;
    }
    boolean data = !(value instanceof Value.Function || value instanceof Value.Patch);
    return Renderer.snapshot(data ? value : TextValue.of("<" + value.kind() + ">", site.at()), site)
        .then(
            node -> {
              listener.accept(site.at(), PlainData.of(node));
              return value;
            });
  }
}
