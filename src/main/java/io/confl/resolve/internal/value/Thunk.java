package io.confl.resolve.internal.value;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first needed, and only once. */
public final class Thunk implements Step<Value> {
  final @Nullable Trail trail;
  final Location at;
  @Nullable Step<Value> work;
  @Nullable Value value;
  @Nullable ConflException failure;

  /** The value of a member or an element, which messages name. */
  public Thunk(Step<Value> work, Trail trail) {
    this.work = work;
    this.trail = trail;
    at = trail.at();
  }

  public Thunk(Step<Value> work, Location at) {
    this.work = work;
    this.at = at;
    trail = null;
  }
}
