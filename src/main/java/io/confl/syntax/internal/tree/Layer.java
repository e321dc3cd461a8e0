package io.confl.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * The include or source that a member came from, as seen from its block.
 *
 * @param path the includes that led to it, outermost first; empty for the block's own text
 */
public record Layer(List<Integer> path) {
  public static final Layer OWN = new Layer(List.of());

  /** This layer as seen from the block that includes it. */
  public Layer within(int include) {
    List<Integer> longer = new ArrayList<>(path.size() + 1);
    longer.add(include);
    longer.addAll(path);
    return new Layer(longer);
  }

  /** The include at a depth, or -1 if this is the own text there. */
  int includeAt(int depth) {
    return depth < path.size() ? path.get(depth) : -1;
  }
}
