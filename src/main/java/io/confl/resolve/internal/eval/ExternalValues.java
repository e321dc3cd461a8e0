package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.scan.Literals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values from the caller: variables, the environment and converters. They are only ever data. */
public final class ExternalValues {
  private ExternalValues() {}

  /** Null if there is no such variable, or none is granted. */
  public static @Nullable Value variable(String name, Scope scope, Location at)
      throws LimitException {
    Map<String, @Nullable Object> variables = scope.evaluation().grants().variables();
    return variables == null || !variables.containsKey(name)
        ? null
        : valueOf(variables.get(name), null, scope.site(at));
  }

  /** Null if the environment does not have the name. Refused if it is not granted. */
  public static @Nullable TextValue environment(String name, Scope scope, Location at)
      throws ConflException {
    Map<String, String> environment = scope.evaluation().grants().environment();
    if (environment == null) {
      throw ResolveCode.ENVIRONMENT_NOT_GRANTED.failure(
          at,
          "cannot read " + name + ": the environment is not granted",
          Grants.add("environment(System.getenv())"));
    }
    String text = environment.get(name);
    if (text == null) {
      return null;
    }
    scope.evaluation().secrets().add(text, at);
    return TextValue.untyped(text, at);
  }

  /** From {@code PlainData}, whose depth is bounded. */
  public static Value valueOf(@Nullable Object data, @Nullable Trail trail, Site site)
      throws LimitException {
    Location at = site.at();
    site.spend(2);
    if (data instanceof Map<?, ?> map) {
      Map<String, BlockValue.Member> members = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Trail key = Trail.key(trail, entry.getKey().toString(), at);
        members.put(key.name(), new BlockValue.Member(key, valueOf(entry.getValue(), key, site)));
      }
      return new BlockValue(members, at, at);
    } else if (data instanceof List<?> list) {
      List<Step<Value>> elements = new ArrayList<>();
      for (Object element : list) {
        elements.add(valueOf(element, Trail.index(trail, elements.size(), at), site));
      }
      return ArrayValue.of(elements, at);
    } else if (data instanceof Number number) {
      return Numeric.parse(number.toString(), at);
    } else if (data instanceof Boolean flag) {
      return site.bool(flag);
    }
    return data == null ? new Value.Null(at) : TextValue.untyped(data.toString(), at);
  }

  /** For an operator: the number or boolean that outside text spells, or else the value itself. */
  public static Value typed(Value value, Site site) throws LimitException {
    if (!(value instanceof TextValue text
        && text.isUntyped()
        && text.length() <= site.budget().limits().numberLength())) {
      return value;
    }
    String string = text.string(site.budget());
    site.budget().spendInBulk(string.length(), site.at());
    return switch (Literals.typeOf(string)) {
      case INTEGER, FLOAT -> Numeric.parse(string, value.at());
      case TRUE -> site.bool(true);
      case FALSE -> site.bool(false);
      default -> value;
    };
  }
}
