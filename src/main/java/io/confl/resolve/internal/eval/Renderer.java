package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Budget;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes all of a value and turns it into nodes.
 *
 * <p>A container that is used twice becomes one shared node, but counts towards the limits each
 * time that it will be replayed.
 */
public final class Renderer {
  private record Rendered(Node node, long values, long characters, int height) {}

  private final Budget budget;
  private final IdentityHashMap<Value, Rendered> finished = new IdentityHashMap<>();

  /** The containers being rendered, each with the length of the way to it. */
  private final IdentityHashMap<Value, Integer> open = new IdentityHashMap<>();

  /** At each depth, the member or element being rendered, as it was written. */
  private final List<Trail> written = new ArrayList<>();

  private @Nullable Trail trail;
  private long values;
  private long characters;

  /** The greatest depth reached in the container being rendered. */
  private int deepest;

  Renderer(Budget budget) {
    this.budget = budget;
  }

  /** Renders a value in the course of evaluation, and pays for its size in steps. */
  public static Step<Node> snapshot(Value value, Site site) throws ConflException {
    Renderer renderer = new Renderer(site.budget());
    return renderer
        .render(value)
        .then(
            node -> {
              site.spend(2 * renderer.values);
              site.budget().spendInBulk(renderer.characters, site.at());
              return Step.done(node);
            });
  }

  Step<Node> render(Value value) throws ConflException {
    try {
      return value instanceof ArrayValue || value instanceof BlockValue
          ? container(value)
          : Step.done(counted(scalar(value, budget)));
    } catch (ConflException e) {
      throw Trail.addTo(e, trail);
    }
  }

  static Node scalar(Value value, Budget budget) throws ConflException {
    Location at = value.at();
    if (value instanceof TextValue text) {
      if (text.length() > budget.limits().stringLength()) {
        throw budget.limits().stringTooLong(at);
      }
      return leaf(Event.STRING, text.string(budget), text.quote(), at);
    } else if (value instanceof Numeric number) {
      String text = number.text();
      int most = budget.limits().numberLength();
      if (text.length() > most && text.chars().filter(Character::isDigit).count() > most) {
        throw budget.limits().numberTooLong(at);
      }
      budget.spendInBulk(number.typed() == null && number.isInteger() ? text.length() : 0, at);
      return leaf(number.isInteger() ? Event.INTEGER : Event.FLOAT, text, Quote.BARE, at);
    } else if (value instanceof Value.Bool bool) {
      return leaf(bool.value() ? Event.TRUE : Event.FALSE, bool.text(), Quote.BARE, at);
    } else if (value instanceof Value.Complex complex) {
      return leaf(Event.STRING, complex.text(), Quote.DOUBLE, at);
    } else if (value instanceof Value.Null) {
      return leaf(Event.NULL, "null", Quote.BARE, at);
    }
    throw Failures.at(
        at, value.kind() + " is not data", "apply it, or keep it in a member, which is left out");
  }

  private static Node leaf(Event type, String text, Quote quote, Location at) {
    return Node.scalar(type, text, quote, at, at);
  }

  private Node counted(Node scalar) throws LimitException {
    count(1, scalar.text().length(), scalar.location());
    return scalar;
  }

  private void count(long moreValues, long moreCharacters, Location at) throws LimitException {
    values += moreValues;
    characters += moreCharacters;
    budget.checkValues(values, place(at));
    budget.checkCharacters(characters, place(at));
  }

  /** A shared value is too much where it is used, not where it was written. */
  private Location place(Location written) {
    return trail == null ? written : trail.at();
  }

  private void reach(int depth, Location at) throws LimitException {
    if (depth > budget.limits().depth()) {
      throw budget.limits().tooDeep(place(at));
    }
    deepest = Math.max(deepest, depth);
  }

  private Step<Node> container(Value value) throws ConflException {
    int depth = open.size();
    Rendered known = finished.get(value);
    if (known != null) {
      reach(depth + known.height, value.at());
      count(known.values, known.characters, value.at());
      return Step.done(known.node);
    }
    Integer openedAt = open.putIfAbsent(value, depth);
    if (openedAt != null) {
      throw cycle(openedAt, value.at());
    }
    long valuesBefore = values;
    long charactersBefore = characters;
    int deepestBefore = deepest;
    deepest = 0;
    reach(depth + 1, value.at());
    count(1, 0, value.at());
    Trail outer = trail;
    Step<Node> content =
        value instanceof ArrayValue items ? array(items, outer) : block((BlockValue) value, outer);
    return content.then(
        node -> {
          open.remove(value);
          finished.put(
              value,
              new Rendered(
                  node, values - valuesBefore, characters - charactersBefore, deepest - depth));
          deepest = Math.max(deepest, deepestBefore);
          trail = outer;
          return Step.done(node);
        });
  }

  private Step<Node> array(ArrayValue items, @Nullable Trail outer) throws LimitException {
    budget.checkValues(values + items.size(), place(items.at()));
    List<Node> nodes = new ArrayList<>(items.size());
    return Step.each(
        items.elements(budget).iterator(),
        element ->
            element
                .then(
                    value -> {
                      Trail index =
                          Trail.index(outer, nodes.size(), outer == null ? items.at() : outer.at());
                      enter(index, index);
                      return render(value);
                    })
                .then(node -> Step.done(nodes.add(node))),
        () -> {
          Node array = Node.array(nodes, items.at(), items.end());
          return Step.done(items.isRepeats() ? array.asRepeats(nodes) : array);
        });
  }

  private Step<Node> block(BlockValue members, @Nullable Trail outer) throws LimitException {
    // Members that are left out cost time too.
    budget.spendInBulk(4L * members.byKey().size(), members.at());
    List<BlockValue.Member> all = new ArrayList<>(members.byKey().size());
    for (BlockValue.Member member : members.byKey().values()) {
      all.addAll(member.repeated());
      all.add(member);
    }
    List<Node> nodes = new ArrayList<>(all.size());
    return Step.each(
        all.iterator(),
        member -> member.value().then(value -> member(member, value, outer, nodes)),
        () -> Step.done(Node.block(nodes, members.at(), members.end())));
  }

  private Step<Boolean> member(
      BlockValue.Member member, Value value, @Nullable Trail outer, List<Node> nodes)
      throws ConflException {
    if (value instanceof Value.Function || value instanceof Value.Patch) {
      return Step.done(false);
    }
    String key = member.trail().name();
    Location at = member.trail().at();
    if (key.length() > budget.limits().keyLength()) {
      throw budget.limits().keyTooLong(at);
    }
    enter(Trail.key(outer, key, at), member.trail());
    characters += key.length();
    return render(value)
        .then(
            node ->
                Step.done(nodes.add(node.withKey(key, at, at).withDirective(member.directive()))));
  }

  private void enter(Trail inResult, Trail asWritten) {
    trail = inResult;
    written.subList(open.size() - 1, written.size()).clear();
    written.add(asWritten);
  }

  /** The container that was opened at a depth holds itself. */
  private ConflException cycle(int openedAt, Location at) {
    List<Trail> chain = new ArrayList<>(written.subList(Math.max(openedAt - 1, 0), written.size()));
    // The innermost link is the reference that closes the cycle, so it is the place to show.
    Collections.rotate(chain, 1);
    return Trail.cycle(chain, at);
  }
}
