package io.confl.resolve.internal.value;

import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import java.util.ArrayList;
import java.util.List;

/** An array of lazy elements. */
public final class ArrayValue implements Value {
  private final Rope<List<Step<Value>>> rope;
  private final boolean repeats;
  private final Location at;
  private final Location end;

  /** See {@link io.confl.syntax.internal.tree.Node#isRepeats} for {@code repeats}. */
  public ArrayValue(List<Step<Value>> elements, boolean repeats, Location at, Location end) {
    this(new Rope<>(elements, elements.size()), repeats, at, end);
  }

  private ArrayValue(Rope<List<Step<Value>>> rope, boolean repeats, Location at, Location end) {
    this.rope = rope;
    this.repeats = repeats;
    this.at = at;
    this.end = end;
  }

  public static ArrayValue of(List<Step<Value>> elements, Location at) {
    return new ArrayValue(elements, false, at, at);
  }

  public ArrayValue append(ArrayValue other, Budget budget, Location place) throws LimitException {
    budget.checkValues((long) size() + other.size(), place);
    return new ArrayValue(rope.append(other.rope), false, place, place);
  }

  public List<Step<Value>> elements(Budget budget) throws LimitException {
    List<Step<Value>> whole = rope.whole();
    if (whole != null) {
      return whole;
    }
    budget.spendInBulk(2L * size(), at);
    List<Step<Value>> all = new ArrayList<>(size());
    rope.forEachPiece(all::addAll);
    return rope.joined(all);
  }

  public int size() {
    return rope.size;
  }

  public boolean isRepeats() {
    return repeats;
  }

  public Location end() {
    return end;
  }

  @Override
  public Location at() {
    return at;
  }

  @Override
  public String kind() {
    return "an array";
  }

  @Override
  public boolean isTruthy() {
    return size() > 0;
  }
}
