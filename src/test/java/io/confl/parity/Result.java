package io.confl.parity;

import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A bound value or a failure.
 *
 * @param text the value with its classes and shared objects spelled out, or null after a failure
 */
record Result(Object value, String text, Exception failure) {
  interface Call {
    Object run() throws IOException;
  }

  static Result of(Call call) {
    Object value;
    try {
      value = call.run();
    } catch (IOException | RuntimeException e) {
      return new Result(null, null, e);
    }
    return new Result(value, describe(value, new IdentityHashMap<>()), null);
  }

  boolean isBound() {
    return failure == null;
  }

  boolean isCrash() {
    return failure instanceof RuntimeException;
  }

  boolean agreesWith(Result other) {
    return Objects.equals(text, other.text);
  }

  @Override
  public String toString() {
    return isBound()
        ? text
        : failure.getClass().getSimpleName()
            + ": "
            + String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  private static String describe(Object value, IdentityHashMap<Object, Integer> seen) {
    if (value == null) {
      return "null";
    }
    Class<?> type = value.getClass();
    boolean model = type.getPackage() == Result.class.getPackage() && !(value instanceof Enum);
    if (model && seen.putIfAbsent(value, seen.size()) != null) {
      return "#" + seen.get(value);
    }
    List<String> parts = new ArrayList<>();
    for (Object part : contents(value, model)) {
      parts.add(part == value ? "'" + part + "'" : describe(part, seen));
    }
    for (Class<?> each = type;
        model && each.getPackage() == type.getPackage();
        each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          parts.add(field.getName() + "=" + describe(read(field, value), seen));
        }
      }
    }
    // A tree that remembers its text is a subclass, and equal to the plain one.
    return (value instanceof ObjectNode ? "ObjectNode" : type.getSimpleName()) + parts;
  }

  /** The values inside one of the JDK's or Jackson's types; a scalar is its own content. */
  private static List<?> contents(Object value, boolean model) {
    List<Object> contents = new ArrayList<>();
    if (value instanceof Collection<?> collection) {
      contents.addAll(collection);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, each) -> contents.addAll(Arrays.asList(key, each)));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      contents.addAll(Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(contents::add);
    } else if (value instanceof AtomicReference<?> reference) {
      contents.add(reference.get());
    } else if (value instanceof ContainerNode<?> node) {
      node.fieldNames().forEachRemaining(contents::add);
      node.forEach(contents::add);
    } else if (value instanceof Calendar calendar) {
      contents.add(calendar.toInstant() + " " + calendar.getTimeZone().getID());
    } else if (value instanceof Date date) {
      contents.add(date.toInstant());
    } else if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      contents.add(bytes);
    } else if (value instanceof Throwable thrown) {
      contents.add(thrown.getMessage());
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        contents.add(Array.get(value, i));
      }
    } else if (!model) {
      contents.add(value);
    }
    return contents;
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
