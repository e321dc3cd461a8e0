package io.confl.jackson.bind.internal.entry;

import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives a copy of a value, or of a part of it, its places back. A tree that a deserializer has read
 * holds no trace of where it came from, so the part is found by its content.
 */
public final class Copies {
  private record Part(Entry value, KeyPath path) {}

  private final Part whole;
  private final Map<Long, Deque<Part>> parts = new HashMap<>();

  public Copies(Entry original, KeyPath path) {
    whole = new Part(original, path);
    fingerprint(original, path);
  }

  /** Sets the copy's places and returns its path. A changed copy is taken to be of the whole. */
  public KeyPath trace(Entry copy) {
    Deque<Part> alike = parts.get(fingerprint(copy, null));
    Part original = whole;
    if (alike != null) {
      // Equal parts are mostly bound in their order.
      original = alike.remove();
      alike.add(original);
    }
    place(copy, original.value());
    return original.path();
  }

  /** Also notes each block and array, if they have a path. */
  private long fingerprint(Entry value, @Nullable KeyPath path) {
    if (!value.token.isStructStart()) {
      return scalarPrint(value);
    }
    long print = value.token.id();
    Map<String, Entry> winners = value.lastOfEachKey();
    for (int i = 0; i < value.children.length; i++) {
      Entry child = value.children[i];
      if (value.isArray()) {
        print = mix(print + fingerprint(child, path == null ? null : path.index(i)));
      } else if (child.equals(winners.get(child.key()))) {
        long content = fingerprint(child, path == null ? null : path.key(child.key()));
        print += mix(mix(child.key().hashCode()) + content);
      }
    }
    if (path != null) {
      parts.computeIfAbsent(print, unused -> new ArrayDeque<>(1)).add(new Part(value, path));
    }
    return print;
  }

  /** A tree respells floats. */
  private static long scalarPrint(Entry value) {
    if (value.content instanceof Entry.TypedNumber number) {
      return Double.hashCode(number.value().doubleValue());
    }
    double quick = Double.longBitsToDouble(value.bits);
    return switch (value.token) {
      case VALUE_NUMBER_INT -> Double.hashCode((double) value.bits);
      case VALUE_NUMBER_FLOAT ->
          Double.hashCode(Double.isNaN(quick) ? Double.parseDouble(value.text()) : quick);
      default -> value.text().hashCode();
    };
  }

  private static long mix(long bits) {
    long spread = bits * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 29);
  }

  private static void place(Entry copy, Entry original) {
    copy.keyMark = original.keyMark;
    copy.mark = original.mark;
    Map<String, Entry> members = original.lastOfEachKey();
    for (int i = 0; i < copy.children.length; i++) {
      Entry child = copy.children[i];
      Entry source = i < original.children.length ? original.children[i] : null;
      if (copy.isBlock() && (source == null || !child.key().equals(source.key))) {
        source = members.get(child.key());
      }
      if (source != null) {
        place(child, source);
      }
    }
  }
}
