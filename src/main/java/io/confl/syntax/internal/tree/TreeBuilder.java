package io.confl.syntax.internal.tree;

import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Limits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Buffers events as nodes, and folds labels into keys.
 *
 * <p>{@code COLLECT} and {@code MERGE} are applied here; the other policies leave repeats as they
 * are.
 */
public final class TreeBuilder {
  private final EventSource events;
  private final DuplicateKeys policy;
  private final Limits limits;
  private final Deque<Draft> open = new ArrayDeque<>();
  private String key = "";
  private @Nullable Location keyLocation;
  private @Nullable Draft labels;
  private Node.@Nullable Scalar base;

  public TreeBuilder(EventSource events, DuplicateKeys policy, Limits limits) {
    this.events = events;
    this.policy = policy;
    this.limits = limits;
  }

  /** Reads the next value, which for a fresh source is the document. */
  public Node value() throws IOException {
    return value(events.next());
  }

  /** Reads the value whose first event has just been returned. */
  public Node value(Event first) throws IOException {
    return switch (first) {
      case START_BLOCK, START_ARRAY -> fill(draft(first), events.next());
      default -> scalar(first);
    };
  }

  /** At a label: reads the enclosing block from this label's member to its end. */
  Node restOfBlock(String labelledKey, Location opened) throws IOException {
    key = labelledKey;
    keyLocation = events.keyLocation();
    return fill(new Draft(Draft.Kind.BLOCK, opened), Event.LABEL);
  }

  private Node fill(Draft root, Event first) throws IOException {
    open.push(root);
    long tokens = 0;
    for (Event event = first; ; event = events.next()) {
      if (++tokens > limits.tokens()) {
        throw limits.tooManyTokens(events.location());
      }
      accept(event);
      if (open.isEmpty()) {
        return root.finish();
      }
    }
  }

  private void accept(Event event) {
    Draft parent = labels == null ? open.element() : labels;
    switch (event) {
      case KEY -> takeKey();
      case LABEL -> {
        labels = parent.labelsOf(slot(), events.location(), policy);
        takeKey();
      }
      case BASE -> base = scalar(Event.STRING);
      case START_BLOCK, START_ARRAY -> {
        open.push(parent.open(slot(), draft(event), policy));
        labels = null;
      }
      case END_BLOCK, END_ARRAY -> open.pop().end = events.location();
      case END -> throw new IllegalStateException("the events ended inside a value");
      default -> {
        Draft.Slot slot = slot();
        slot.value = scalar(event);
        parent.add(slot, policy);
      }
    }
  }

  private void takeKey() {
    key = events.text();
    keyLocation = events.location();
  }

  private Draft.Slot slot() {
    return new Draft.Slot(
        key,
        keyLocation == null ? events.location() : keyLocation,
        labels == null && events.isDirective());
  }

  private Draft draft(Event start) {
    Draft.Kind kind =
        start == Event.START_BLOCK
            ? Draft.Kind.BLOCK
            : events.isRepeats() ? Draft.Kind.REPEATS : Draft.Kind.ARRAY;
    Draft draft = new Draft(kind, events.location());
    draft.base = base;
    base = null;
    return draft;
  }

  private Node.Scalar scalar(Event type) {
    return new Node.Scalar(type, events.text(), events.quote(), events.location());
  }
}
