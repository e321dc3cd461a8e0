package io.confl.dialect.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open blocks, arrays and labels, kept up from the events that pass. */
public final class Levels {
  private static final class Level {
    final ScannedToken opener;
    @Nullable String key;
    int elements;

    Level(ScannedToken opener) {
      this.opener = opener;
    }
  }

  private final List<Level> open = new ArrayList<>();
  private final Limits limits;
  private final KeyPath root;

  Levels(Limits limits, KeyPath root) {
    this.limits = limits;
    this.root = root;
  }

  public int depth() {
    return open.size();
  }

  /** The event that opened the innermost block or array. */
  public ScannedToken opener() {
    return top().opener;
  }

  void clear() {
    open.clear();
  }

  void follow(ScannedToken token) throws LimitException {
    switch (token.event()) {
      case KEY -> top().key = token.text();
      case LABEL -> {
        push(token);
        top().key = token.text();
      }
      case START_BLOCK, START_ARRAY -> push(token);
      case END_BLOCK, END_ARRAY -> {
        do {
          open.remove(open.size() - 1);
        } while (!open.isEmpty() && opener().event() == Event.LABEL);
        endValue();
      }
      default -> endValue();
    }
  }

  /** The path to the member or element being read, or else to what holds it. */
  KeyPath path() {
    List<KeyPath.Step> steps = new ArrayList<>(root.steps());
    for (Level level : open) {
      if (level.opener.event() == Event.START_ARRAY) {
        steps.add(new KeyPath.Index(level.elements));
      } else if (level.key != null) {
        steps.add(new KeyPath.Key(level.key));
      }
    }
    return new KeyPath(steps);
  }

  private void push(ScannedToken opener) throws LimitException {
    if (root.steps().size() + open.size() >= limits.depth()) {
      throw limits.tooDeep(opener.location());
    }
    open.add(new Level(opener));
  }

  private void endValue() {
    if (!open.isEmpty()) {
      top().key = null;
      top().elements++;
    }
  }

  private Level top() {
    return open.get(open.size() - 1);
  }
}
