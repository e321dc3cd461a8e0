package io.confl.resolve.internal.eval;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import java.util.HashSet;
import java.util.Set;

/** Follows what comes from the environment or from secrets, so that no report shows it. */
public final class SecretValues {
  private final Set<String> texts = new HashSet<>();
  private final Set<Location> places = new HashSet<>();
  private final Set<Location> expressions = new HashSet<>();

  public void add(String text, Location at) {
    places.add(at);
    if (!text.isEmpty()) {
      texts.add(text);
    }
  }

  public void noteExpression(Location at) {
    expressions.add(at);
  }

  /**
   * A computed text is searched for each secret. A computed number would not show which it used.
   */
  Node mark(Node scalar, boolean isWritten) {
    Location at = scalar.location();
    if (places.isEmpty() || places.contains(at)) {
      return scalar.withSecret(!places.isEmpty());
    }
    boolean computed = !isWritten || expressions.contains(at);
    return scalar.withSecret(
        computed
            && (scalar.type() != Event.STRING || texts.stream().anyMatch(scalar.text()::contains)));
  }
}
