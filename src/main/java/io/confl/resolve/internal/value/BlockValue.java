package io.confl.resolve.internal.value;

import io.confl.syntax.Location;
import io.confl.syntax.internal.tree.Layer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A block of lazy members. It is not changed once it is in use.
 *
 * @param written the occurrences in the order of the text; empty for a block that was computed
 * @param replacing whether it replaced a computed value, and so all that lay under that
 */
public record BlockValue(
    Map<String, Member> byKey,
    List<Occurrence> written,
    boolean replacing,
    Location at,
    Location end)
    implements Value {
  /**
   * A key as references see it.
   *
   * @param kept what the result has in the place of the value; empty for the value itself
   */
  public record Member(Trail trail, Step<Value> value, List<Occurrence> kept) {
    public Member(Trail trail, Step<Value> value) {
      this(trail, value, List.of());
    }

    public List<Occurrence> occurrences() {
      return kept.isEmpty()
          ? List.of(new Occurrence(trail, Layer.OWN, Need.CERTAIN, value, null))
          : kept;
    }
  }

  /** Whether a reader will need an occurrence. If it may not, a failure waits until it does. */
  public enum Need {
    CERTAIN,

    /** Another occurrence may replace it. */
    POSSIBLE,

    /** As {@link #POSSIBLE}, and it is no block, so even a block replaces it. */
    POSSIBLE_TEXT
  }

  /**
   * A member of the result.
   *
   * @param alone its value if it merges with no other block; null if that is no different
   */
  public record Occurrence(
      Trail trail, Layer layer, Need need, Step<Value> value, @Nullable Step<Value> alone) {
    /** This member in a stack of blocks, where another's may replace it. */
    public Occurrence within(int include) {
      Need stacked = need == Need.CERTAIN ? Need.POSSIBLE : need;
      return new Occurrence(trail, layer.within(include), stacked, value, alone);
    }
  }

  public BlockValue(Map<String, Member> byKey, Location at, Location end) {
    this(byKey, List.of(), false, at, end);
  }

  public BlockValue withReplacing(boolean on) {
    return on == replacing ? this : new BlockValue(byKey, written, on, at, end);
  }

  public @Nullable Step<Value> get(String key) {
    Member member = byKey.get(key);
    return member == null ? null : member.value();
  }

  /** The members of the result. */
  public List<Occurrence> occurrences() {
    return written.isEmpty()
        ? byKey.values().stream().flatMap(member -> member.occurrences().stream()).toList()
        : written;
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
