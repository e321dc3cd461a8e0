package io.confl.resolve.internal;

import io.confl.syntax.internal.tree.Node;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Data as a caller gives and takes it: strings, booleans, big numbers, nulls, maps and lists. */
public final class PlainData {
  private static final int DEEPEST = 200;

  private PlainData() {}

  public static @Nullable Object copyOf(@Nullable Object value) {
    return copy(value, 0);
  }

  /** Without recursion, as only the read's own limit bounds a node's depth. */
  public static @Nullable Object of(Node root) {
    Deque<Runnable> unfilled = new ArrayDeque<>();
    Object data = shallow(root, unfilled);
    while (!unfilled.isEmpty()) {
      unfilled.pop().run();
    }
    return data;
  }

  private static @Nullable Object shallow(Node node, Deque<Runnable> unfilled) {
    if (node.isBlock()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      unfilled.push(() -> node.children().forEach(m -> members.put(m.key(), shallow(m, unfilled))));
      return members;
    } else if (node.isArray()) {
      List<@Nullable Object> elements = new ArrayList<>();
      unfilled.push(() -> node.children().forEach(e -> elements.add(shallow(e, unfilled))));
      return elements;
    }

    return switch (node.type()) {
      case INTEGER, FLOAT -> number(node.text());
      case TRUE -> true;
      case FALSE -> false;
      case NULL -> null;
      default -> node.text();
    };
  }

  private static @Nullable Object copy(@Nullable Object value, int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException(
          "a value holds itself, or nests deeper than " + DEEPEST + " levels");
    } else if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(String.valueOf(key), copy(member, depth + 1)));
      return members;
    } else if (value instanceof Collection<?> collection) {
      List<@Nullable Object> elements = new ArrayList<>();
      collection.forEach(element -> elements.add(copy(element, depth + 1)));
      return elements;
    } else if (value != null && value.getClass().isArray()) {
      return copy(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList(),
          depth);
    } else if (value instanceof Number number) {
      return number(number.toString());
    }
    return value == null || value instanceof Boolean ? value : value.toString();
  }

  private static Object number(String text) {
    try {
      return text.chars().allMatch(c -> c == '-' || Character.isDigit(c))
          ? new BigInteger(text)
          : new BigDecimal(text);
    } catch (NumberFormatException notFinite) {
      return text;
    }
  }
}
