package io.confl.resolve.internal.value;

import io.confl.syntax.Location;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block of lazy members. Its map is not changed once the block is in use. */
public record BlockValue(Map<String, Member> byKey, Location at, Location end) implements Value {
  /**
   * A key and its value.
   *
   * @param directive whether the key was bare and had no separator
   * @param repeated the earlier occurrences of the key, which are passed on but not referred to
   */
  public record Member(Trail trail, Step<Value> value, boolean directive, List<Member> repeated) {
    public Member(Trail trail, Step<Value> value) {
      this(trail, value, false, List.of());
    }
  }

  public @Nullable Step<Value> get(String key) {
    Member member = byKey.get(key);
    return member == null ? null : member.value();
  }

  @Override
  public String kind() {
    return "a block";
  }

  @Override
  public boolean isTruthy() {
    return !byKey.isEmpty();
  }
}
