package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays a node back as events, each with the place that it came from. */
public final class TreeEvents implements EventSource {
  private static final class Frame {
    final Node container;
    int next;

    Frame(Node container) {
      this.container = container;
    }
  }

  private final List<Frame> open = new ArrayList<>();
  private @Nullable Node pending;
  private Location location;
  private Location keyLocation;
  private String text = "";
  private Quote quote = Quote.BARE;
  private boolean directive;
  private boolean repeats;

  public TreeEvents(Node root) {
    pending = root;
    location = root.location();
    keyLocation = location;
  }

  @Override
  public Event next() {
    Node value = pending;
    if (value != null) {
      pending = null;
      return enter(value);
    } else if (open.isEmpty()) {
      return Event.END;
    }
    Frame top = open.get(open.size() - 1);
    if (top.container instanceof Node.Array array) {
      return top.next < array.elements().size()
          ? enter(array.elements().get(top.next++))
          : leave(array.end(), Event.END_ARRAY);
    }
    Node.Block block = (Node.Block) top.container;
    return top.next < block.members().size()
        ? key(block.members().get(top.next++))
        : leave(block.end(), Event.END_BLOCK);
  }

  /** Whether the root's last event has been returned. */
  boolean isFinished() {
    return pending == null && open.isEmpty();
  }

  private Event key(Node.Member member) {
    text = member.key();
    quote = Quote.BARE;
    location = member.location();
    keyLocation = location;
    directive = member.directive();
    pending = member.value();
    return Event.KEY;
  }

  private Event enter(Node value) {
    location = value.location();
    repeats = value instanceof Node.Array array && array.repeats();
    if (value instanceof Node.Scalar scalar) {
      text = scalar.text();
      quote = scalar.quote();
      return scalar.type();
    }
    open.add(new Frame(value));
    return value instanceof Node.Array ? Event.START_ARRAY : Event.START_BLOCK;
  }

  private Event leave(Location end, Event event) {
    open.remove(open.size() - 1);
    location = end;
    return event;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Quote quote() {
    return quote;
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public Location keyLocation() {
    return keyLocation;
  }

  @Override
  public Location openLocation(int depth) {
    return open.get(depth - 1).container.location();
  }

  @Override
  public boolean isDirective() {
    return directive;
  }

  @Override
  public boolean isRepeats() {
    return repeats;
  }
}
