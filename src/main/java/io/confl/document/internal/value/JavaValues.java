package io.confl.document.internal.value;

import io.confl.document.internal.text.Token;
import java.io.IOException;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plain Java values: null, booleans, numbers, strings, lists, and maps with string keys. */
public final class JavaValues {
  /** The code that writes a caller's value recurses, so it is held to this depth. */
  private static final int DEEPEST = 1000;

  /** A value that the caller has spelled, and what it reads as. */
  public record Verbatim(Token first, Token last, @Nullable Object value) {
    public boolean hasBase() {
      return first.is(Token.Kind.BASE);
    }
  }

  /** Turns a scalar of some other type into a plain one. */
  public interface Leaves {
    @Nullable Object convert(@Nullable Object scalar) throws IOException;
  }

  private record Pair(@Nullable Object read, @Nullable Object wanted) {}

  private JavaValues() {}

  public static @Nullable Object of(Token scalar) {
    return switch (scalar.type) {
      case INTEGER -> narrowest(new BigInteger(scalar.value));
      case FLOAT -> decimal(scalar.value);
      case TRUE -> true;
      case FALSE -> false;
      case NULL -> null;
      default -> scalar.value;
    };
  }

  private static Number narrowest(BigInteger number) {
    if (number.bitLength() < Integer.SIZE) {
      return number.intValue();
    }
    return number.bitLength() < Long.SIZE ? (Number) number.longValue() : number;
  }

  private static Number decimal(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException exponentTooLarge) {
      return Double.valueOf(text);
    }
  }

  /** A checked copy of a caller's value. */
  public static @Nullable Object plain(@Nullable Object value, Leaves leaves) throws IOException {
    return plain(value, leaves, 0);
  }

  private static @Nullable Object plain(@Nullable Object value, Leaves leaves, int depth)
      throws IOException {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException(
          "the value holds itself, or is nested deeper than " + DEEPEST + " levels");
    } else if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        if (!(plain(member.getKey(), leaves, depth + 1) instanceof String key)) {
          throw new IllegalArgumentException("a map's keys must be strings");
        }
        members.put(key, plain(member.getValue(), leaves, depth + 1));
      }
      return members;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    if (value instanceof Collection<?> collection) {
      for (Object element : collection) {
        elements.add(plain(element, leaves, depth + 1));
      }
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        elements.add(plain(Array.get(value, i), leaves, depth + 1));
      }
    } else {
      return plainScalar(leaves.convert(value));
    }
    return elements;
  }

  private static @Nullable Object plainScalar(@Nullable Object value) {
    if (value == null || value instanceof Boolean || value instanceof Verbatim) {
      return value;
    } else if (value instanceof Number number) {
      boolean binary = number instanceof Double || number instanceof Float;
      // NaN and the infinities are strings, as Jackson writes them.
      return binary && !Double.isFinite(number.doubleValue()) ? number.toString() : number;
    } else if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    throw new IllegalArgumentException(
        "a "
            + value.getClass().getName()
            + " is no plain value; give a string, number, boolean, list or map,"
            + " or convert it with ObjectMapper.convertValue(value, Object.class)");
  }

  public static @Nullable Object meant(@Nullable Object value) {
    return value instanceof Verbatim verbatim ? verbatim.value() : value;
  }

  public static boolean isBlock(@Nullable Object value) {
    return meant(value) instanceof Map;
  }

  public static boolean holdsBlock(@Nullable Object value) {
    return value instanceof List<?> list
        ? list.stream().anyMatch(JavaValues::holdsBlock)
        : isBlock(value);
  }

  /** Whether what was read is what was wanted. Numbers compare by value and kind, not by class. */
  public static boolean same(@Nullable Object read, @Nullable Object wanted) {
    Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(read, wanted)));
    boolean same = true;
    while (same && !pending.isEmpty()) {
      Pair pair = pending.pop();
      same = sameOnTop(pair.read(), meant(pair.wanted()), pending);
    }
    return same;
  }

  private static boolean sameOnTop(
      @Nullable Object read, @Nullable Object wanted, Deque<Pair> below) {
    if (read instanceof Map<?, ?> left && wanted instanceof Map<?, ?> right) {
      right.forEach((key, value) -> below.push(new Pair(left.get(key), value)));
      return left.keySet().equals(right.keySet());
    } else if (read instanceof List<?> left && wanted instanceof List<?> right) {
      for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
        below.push(new Pair(left.get(i), right.get(i)));
      }
      return left.size() == right.size();
    } else if (read instanceof Number left && wanted instanceof Number right) {
      return sameNumber(left, right);
    }
    return Objects.equals(read, wanted);
  }

  private static boolean sameNumber(Number read, Number wanted) {
    if (read.equals(wanted)) {
      return true;
    }
    boolean whole = wanted.toString().chars().allMatch(c -> c == '-' || Character.isDigit(c));
    return whole != (read instanceof BigDecimal)
        && decimal(read.toString()) instanceof BigDecimal left
        && decimal(wanted.toString()) instanceof BigDecimal right
        && left.compareTo(right) == 0;
  }
}
