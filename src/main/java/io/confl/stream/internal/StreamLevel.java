package io.confl.stream.internal;

import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The root, a block or an array that is being read or written. Each Jackson's stream context
 * implements it, as its final methods answer from its own fields.
 */
public interface StreamLevel {
  /** What is seldom needed of a block, and so is made on demand. */
  final class Notes {
    /** Where each key stood first, while duplicates are refused; a written key has no place. */
    final Map<String, @Nullable Location> keys = new HashMap<>();

    /** The first key whose value databind has set aside. */
    @Nullable Location bufferedKey;
  }

  boolean inRoot();

  boolean inArray();

  boolean inObject();

  int getEntryCount();

  int getNestingDepth();

  /** Starts a level inside this one. Levels are reused. */
  StreamLevel enter(boolean array);

  /** Ends this level, and returns the one around it. */
  StreamLevel leave();

  @Nullable StreamLevel getParent();

  /** The level that was last entered from this one. */
  @Nullable StreamLevel inner();

  /** Counts a member or an element. */
  void count();

  @Nullable String getCurrentName();

  void setCurrentName(String name);

  /** The object that databind reads or writes here. */
  @Nullable Object getCurrentValue();

  void setCurrentValue(@Nullable Object value);

  Notes notes();

  default KeyPath path() {
    Deque<KeyPath.Step> steps = new ArrayDeque<>();
    for (StreamLevel level = this; level != null; level = level.getParent()) {
      String key = level.getCurrentName();
      if (key != null) {
        steps.push(new KeyPath.Key(key));
      } else if (level.inArray() && level.getEntryCount() > 0) {
        steps.push(new KeyPath.Index(level.getEntryCount() - 1));
      }
    }
    return new KeyPath(List.copyOf(steps));
  }
}
