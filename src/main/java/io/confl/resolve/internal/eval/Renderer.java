package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Budget;
import io.confl.resolve.internal.value.Machine;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Computes all of a value and turns it into nodes.
 *
 * <p>A container that is used twice counts towards the limits each time, but is copied only once
 * the whole document has kept within them.
 */
public final class Renderer {
  private record Rendered(Node node, long values, long characters, int height) {}

  /** How often a block may be shown inside itself, for a later block to break the cycle. */
  private static final int MOST_UNROLLS = 4;

  /** Each cycle that is put off multiplies the work, as what holds it cannot be shared. */
  private static final int MOST_CYCLES = 2000;

  private final Budget budget;

  /** Where each written scalar ends, by its start. */
  private final Map<Location, Location> ends;

  private final SecretValues secrets;

  private final IdentityHashMap<Value, Rendered> finished = new IdentityHashMap<>();

  private final OpenContainers open = new OpenContainers();

  /** How often a container is shown inside itself before that is a cycle. */
  private final int unrolls;

  private @Nullable Trail trail;

  /** How many of the open members a reader may never need. */
  private int uncertain;

  /** A container that met a cycle is not shared, as it may meet none from another place. */
  private int cycles;

  private boolean failures;
  private boolean shares;
  private long values;
  private long characters;

  /** The greatest depth reached in the container being rendered. */
  private int deepest;

  private Renderer(Budget budget, Map<Location, Location> ends, SecretValues secrets, int unrolls) {
    this.unrolls = unrolls;
    this.secrets = secrets;
    this.budget = budget;
    this.ends = ends;
  }

  /** Renders a value in the course of evaluation, and pays for its size in steps. */
  public static Step<Node> snapshot(Value value, Site site) throws ConflException {
    Renderer renderer = new Renderer(site.budget(), Map.of(), new SecretValues(), 0);
    return renderer
        .render(value)
        .then(
            node -> {
              site.spend(2 * renderer.values);
              site.budget().spendInBulk(renderer.characters, site.at());
              return Step.done(node);
            });
  }

  /** Renders a document. It fails if an untyped read would meet a value that has failed. */
  static Node document(Step<Value> root, Evaluation read, Map<Location, Location> ends)
      throws IOException {
    ConflException first = null;
    for (int unrolls = 0; ; unrolls++) {
      Renderer renderer = new Renderer(read.budget(), ends, read.secrets(), unrolls);
      try {
        return renderer.checked(root, new Repeats(read.policy()));
      } catch (ConflException e) {
        first = first == null ? e : first;
        boolean mayBeBroken =
            renderer.failures && renderer.cycles > 0 && !(e instanceof LimitException);
        if (!mayBeBroken || renderer.cycles > MOST_CYCLES || unrolls == MOST_UNROLLS) {
          throw first;
        }
      }
    }
  }

  private Node checked(Step<Value> root, Repeats repeats) throws IOException {
    Node node = Machine.run(root.then(this::render));
    TreeCursor cursor = new TreeCursor(node, repeats);
    for (Event event = null; failures && event != Event.END; ) {
      event = cursor.next();
    }
    return shares ? node.unshared() : node;
  }

  private Step<Node> render(Value value) throws ConflException {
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
    throw ResolveCode.BAD_OPERAND.failure(
        at, value.kind() + " is not data", "apply it, or keep it in a member, which is left out");
  }

  private static Node leaf(Event type, String text, Quote quote, Location at) {
    return Node.scalar(type, text, quote, at, at);
  }

  private Node counted(Node scalar) throws LimitException {
    count(1, scalar.text().length(), scalar.location());
    Location end = ends.get(scalar.location());
    Node whole =
        end == null
            ? scalar
            : Node.scalar(scalar.type(), scalar.text(), scalar.quote(), scalar.location(), end);
    return secrets.mark(whole, end != null);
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
    int depth = open.depth();
    Rendered known = finished.get(value);
    if (known != null) {
      reach(depth + known.height, value.at());
      count(known.values, known.characters, value.at());
      shares = true;
      return Step.done(known.node);
    }
    int cyclesBefore = cycles;
    if (open.times(value) > unrolls) {
      cycles++;
      throw open.cycle(value);
    }
    open.enter(value);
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
          open.leaveTo(depth);
          if (cycles == cyclesBefore) {
            finished.put(
                value,
                new Rendered(
                    node, values - valuesBefore, characters - charactersBefore, deepest - depth));
          }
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
    List<BlockValue.Occurrence> all = members.occurrences();
    List<Node> nodes = new ArrayList<>(all.size());
    return Step.each(
        all.iterator(),
        member -> member(member, outer, nodes),
        () ->
            Step.done(
                Node.block(nodes, members.at(), members.end()).withReplacing(members.replacing())));
  }

  private Step<Boolean> member(
      BlockValue.Occurrence member, @Nullable Trail outer, List<Node> nodes) {
    boolean[] mayBeBlock = {member.need() != BlockValue.Need.POSSIBLE_TEXT};
    Step<Boolean> work =
        member
            .value()
            .then(
                value -> {
                  mayBeBlock[0] = value instanceof BlockValue;
                  return member(member, value, outer, nodes);
                });
    if (member.need() == BlockValue.Need.CERTAIN && uncertain == 0) {
      return work;
    }
    int depth = open.depth();
    uncertain++;
    Step.Next<ConflException, Boolean> putOff =
        failure -> {
          if (cycles > MOST_CYCLES) {
            throw failure;
          }
          open.leaveTo(depth);
          Location at = member.trail().at();
          Node nothing =
              mayBeBlock[0]
                  ? Node.block(List.of(), at, at)
                  : leaf(Event.STRING, "", Quote.BARE, at);
          failures = true;
          return Step.done(nodes.add(asMember(nothing, member).withPayload(failure)));
        };
    int before = uncertain - 1;
    return new Step.Attempt<>(work, putOff)
        .then(
            added -> {
              uncertain = before;
              return Step.done(added);
            });
  }

  private Step<Boolean> member(
      BlockValue.Occurrence member, Value value, @Nullable Trail outer, List<Node> nodes)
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
    return render(value).then(node -> Step.done(nodes.add(asMember(node, member))));
  }

  private Node asMember(Node rendered, BlockValue.Occurrence occurrence) {
    Trail key = occurrence.trail();
    Node source = key.written();
    Node value = rendered.withComputed(occurrence.value() instanceof Merging.Computed);
    if (source == null) {
      return value.withKey(key.name(), key.at(), key.at()).inLayer(occurrence.layer());
    }
    Node member =
        value
            .withKey(key.name(), key.at(), source.keyEnd())
            .withDirective(source.isDirective())
            .withQuotedKey(source.isKeyQuoted())
            .withLabelled(source.isLabelled())
            .inLayer(occurrence.layer());
    Step<Value> alone = occurrence.alone();
    return alone == null ? member : member.withPayload(new Standalone(occurrence, alone));
  }

  /** Rendered only if a list asks, as it may fail where the merged block does not. */
  private final class Standalone implements Repeats.Alone {
    private final BlockValue.Occurrence occurrence;
    private final Step<Value> value;
    private @Nullable Node node;
    private @Nullable ConflException failure;

    Standalone(BlockValue.Occurrence occurrence, Step<Value> value) {
      this.occurrence = occurrence;
      this.value = value;
    }

    @Override
    public Node get() throws ConflException {
      synchronized (Renderer.this) {
        if (node == null && failure == null) {
          open.leaveTo(0);
          cycles = 0;
          uncertain = 0;
          trail = occurrence.trail();
          try {
            node =
                asMember(Machine.run(value.then(Renderer.this::render)), occurrence)
                    .withPayload(null);
          } catch (ConflException e) {
            failure = e;
          } catch (IOException e) {
            throw new IllegalStateException("every file has been read by now", e);
          }
        }
        if (node == null) {
          throw Objects.requireNonNull(failure);
        }
        return shares ? node.unshared() : node;
      }
    }
  }

  private void enter(Trail inResult, Trail asWritten) {
    trail = inResult;
    open.at(asWritten);
  }
}
