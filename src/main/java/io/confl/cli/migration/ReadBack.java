package io.confl.cli.migration;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.resolve.Resolver;
import io.confl.syntax.ConflException;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what was written as a program would, and compares it with the source's value. */
final class ReadBack {
  private ReadBack() {}

  /** Gives maps, lists and scalars. */
  static @Nullable Object read(
      OriginalText source, Setting root, String confl, @Nullable Resolver resolver)
      throws IOException {
    var factory = ConflFactory.builder().duplicateKeys(DuplicateKeys.FAIL);
    if (resolver != null) {
      factory.resolver(resolver);
    }
    try {
      return new ObjectMapper(factory.build()).readValue(confl, Object.class);
    } catch (JsonProcessingException e) {
      Throwable failure = e instanceof ConflFailure ? e : e.getCause();
      if (!(failure instanceof ConflFailure ours)) {
        throw e;
      }
      Problem problem = ours.problems().get(0);
      throw source.refusal(
          find(root, problem.path()).place(),
          "the result would not read back: " + problem.cause(),
          "convert this by hand");
    }
  }

  /** The nearest setting to a path, which a message may have cut short. */
  private static Setting find(Setting root, String path) {
    Setting found = root;
    try {
      for (KeyPath.Step step : KeyPath.parse(path).steps()) {
        Setting member = step instanceof KeyPath.Key key ? found.member(key.name()) : null;
        if (member == null) {
          break;
        }
        found = member;
      }
      return found;
    } catch (IllegalArgumentException cutShort) {
      return root;
    }
  }

  /** Fails at the innermost setting whose value is not the expected one. */
  static void compare(
      OriginalText source, Setting setting, @Nullable Object expected, @Nullable Object actual)
      throws ConflException {
    if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> got) {
      Set<Object> keys = new LinkedHashSet<>(wanted.keySet());
      keys.addAll(got.keySet());
      for (Object key : keys) {
        if (wanted.containsKey(key) != got.containsKey(key)) {
          throw differs(source, Objects.requireNonNullElse(setting.member(key + ""), setting));
        } else if (!same(wanted.get(key), got.get(key))) {
          Setting member = Objects.requireNonNullElse(setting.member(key + ""), setting);
          compare(source, member, wanted.get(key), got.get(key));
        }
      }
    } else if (!same(expected, actual)) {
      throw differs(source, setting);
    }
  }

  static boolean same(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> got) {
      return wanted.keySet().equals(got.keySet())
          && wanted.keySet().stream().allMatch(key -> same(wanted.get(key), got.get(key)));
    } else if (expected instanceof List<?> wanted && actual instanceof List<?> got) {
      boolean same = wanted.size() == got.size();
      for (int i = 0; same && i < wanted.size(); i++) {
        same = same(wanted.get(i), got.get(i));
      }
      return same;
    } else if (expected instanceof Double wanted) {
      return actual instanceof Number got
          ? wanted == got.doubleValue()
          : !Double.isFinite(wanted) && wanted.toString().equals(actual);
    } else if (expected instanceof Number wanted && actual instanceof Number got) {
      return got instanceof Double
          ? wanted.doubleValue() == got.doubleValue()
          : new BigDecimal(wanted.toString()).compareTo(new BigDecimal(got.toString())) == 0;
    }
    return Objects.equals(expected, actual);
  }

  static ConflException differs(OriginalText source, Setting setting) {
    return source.refusal(
        setting.place(), "this would read back with another value", "convert it by hand");
  }
}
