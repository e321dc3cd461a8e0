package io.confl.syntax.internal.input;

import io.confl.syntax.Location;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stack of places that outlive their bytes, such as open brackets. A push costs one int. */
public final class LocationStack {
  private static final Location[] NONE = {};

  private final Window window;
  private int[] indexes = new int[8];
  private @Nullable Location[] locations = NONE;
  private int size;
  private int located;

  LocationStack(Window window) {
    this.window = window;
  }

  public void push(int index) {
    if (size == indexes.length) {
      indexes = Arrays.copyOf(indexes, size * 2);
    }
    indexes[size++] = index;
  }

  public void pop() {
    located = Math.min(located, --size);
  }

  public void clear() {
    size = located = 0;
  }

  public Location top() {
    return get(size - 1);
  }

  /** The place of a pin, counted from 0 at the bottom. */
  public Location get(int pin) {
    if (pin >= locations.length) {
      locations = Arrays.copyOf(locations, indexes.length);
    }
    for (; located <= pin; located++) {
      locations[located] = window.location(indexes[located]);
    }
    return Objects.requireNonNull(locations[pin]);
  }

  void locateAll() {
    if (size > 0) {
      top();
    }
  }
}
