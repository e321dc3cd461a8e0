package io.confl.resolve.internal.value;

import io.confl.resolve.internal.ResolveCode;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The way from the root to a member or an element, and its place.
 *
 * @param parent null at the root
 * @param key null for an element, which has the index instead
 * @param written the member in a confl text, if it is one
 */
public record Trail(
    @Nullable Trail parent, @Nullable String key, int index, Location at, @Nullable Node written) {
  private static final int SHOWN_AT_EACH_END = 8;

  public static Trail key(@Nullable Trail parent, String key, Location at) {
    return new Trail(parent, key, 0, at, null);
  }

  public static Trail member(@Nullable Trail parent, Node member) {
    return new Trail(parent, member.key(), 0, member.keyLocation(), member);
  }

  public static Trail index(@Nullable Trail parent, int index, Location at) {
    return new Trail(parent, null, index, at, null);
  }

  public boolean isLabelled() {
    return written != null && written.isLabelled();
  }

  public String name() {
    return Objects.requireNonNull(key);
  }

  public static ConflException addTo(ConflException failure, @Nullable Trail trail) {
    return trail == null ? failure : Failures.withPath(failure, trail.path());
  }

  private KeyPath path() {
    List<KeyPath.Step> steps = new ArrayList<>();
    for (Trail trail = this; trail != null; trail = trail.parent) {
      steps.add(trail.key == null ? new KeyPath.Index(trail.index) : new KeyPath.Key(trail.key));
    }
    Collections.reverse(steps);
    return new KeyPath(steps);
  }

  /** The failure for values that each need the next, and the last the first. */
  public static ConflException cycle(List<Trail> chain, Location at) {
    if (chain.isEmpty()) {
      return ResolveCode.REFERENCE_CYCLE.failure(at, "this value depends on itself", "");
    }
    Trail first = chain.get(0);
    boolean oneFile = chain.stream().allMatch(t -> Objects.equals(t.at.file(), first.at.file()));
    StringJoiner names = new StringJoiner(" -> ");
    for (int i = 0; i < chain.size(); i++) {
      Trail link = chain.get(i);
      if (i < SHOWN_AT_EACH_END || i >= chain.size() - SHOWN_AT_EACH_END) {
        names.add(link.path().abbreviated() + (oneFile ? "" : " (" + link.at + ")"));
      } else if (i == SHOWN_AT_EACH_END) {
        names.add("(" + (chain.size() - 2 * SHOWN_AT_EACH_END) + " more)");
      }
    }
    return addTo(
        ResolveCode.REFERENCE_CYCLE.failure(
            first.at,
            "the references form a cycle: " + names.add(first.path().abbreviated()),
            "give one of them a value of its own"),
        first);
  }
}
