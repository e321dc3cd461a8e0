package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/** The way from the root to the value that is being rendered. */
final class OpenContainers {
  private final List<Value> containers = new ArrayList<>();
  private final IdentityHashMap<Value, Integer> times = new IdentityHashMap<>();

  /** At each depth, the member or element being rendered, as it was written. */
  private final List<Trail> written = new ArrayList<>();

  int depth() {
    return containers.size();
  }

  /** How often the way passes a container. */
  int times(Value container) {
    return times.getOrDefault(container, 0);
  }

  void enter(Value container) {
    containers.add(container);
    times.merge(container, 1, Integer::sum);
  }

  /** Moves to a member or an element of the innermost container. */
  void at(Trail child) {
    written.subList(depth() - 1, written.size()).clear();
    written.add(child);
  }

  void leaveTo(int depth) {
    while (depth() > depth) {
      times.computeIfPresent(
          containers.remove(depth() - 1), (unused, count) -> count == 1 ? null : count - 1);
    }
  }

  /** The failure for an open container that holds itself. */
  @SuppressWarnings("ReferenceEquality") // Comparing their content would never end.
  ConflException cycle(Value container) {
    int openedAt = depth() - 1;
    while (containers.get(openedAt) != container) {
      openedAt--;
    }
    List<Trail> chain = new ArrayList<>(written.subList(Math.max(openedAt - 1, 0), written.size()));
    // The innermost link is the reference that closes the cycle, so it is the place to show.
    Collections.rotate(chain, 1);
    return Trail.cycle(chain, container.at());
  }
}
