package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block as written. While it is read, it takes its members and those of included files. */
public final class Block implements Expr {
  private static final class Field {
    final Trail trail;
    final boolean directive;
    Expr value;
    boolean included;
    List<Field> repeated = List.of();

    Field(Trail trail, Expr value, boolean directive) {
      this.trail = trail;
      this.value = value;
      this.directive = directive;
    }
  }

  private record Layers(Block under, Block over) {}

  /** Where it is not known until evaluation whether two values are blocks that merge. */
  private record Overlay(Expr under, Expr over, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      return Merging.overlay(scope.evaluate(under), scope.evaluate(over), scope.site(at));
    }
  }

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final DuplicateKeys policy;
  private final Location at;
  private Location end;
  private @Nullable Expr base;
  private @Nullable Map<String, Location> ownKeys;
  private boolean passesRepeatsOn;

  public Block(DuplicateKeys policy, Location at) {
    this.policy = policy;
    this.at = at;
    end = at;
  }

  /** Under {@code LAST_WINS}, keeps each occurrence in the result, as the plain parser does. */
  public Block passingRepeatsOn() {
    passesRepeatsOn = true;
    return this;
  }

  /** Sets the value that this block is merged over. */
  public void setBase(Expr value) {
    base = value;
  }

  public Block endingAt(Location place) {
    end = place;
    return this;
  }

  /** Adds a member of the block's own file. */
  public void add(Trail trail, Expr value, boolean directive) throws ConflException {
    refuseRepeat(trail);
    Field field = new Field(trail, value, directive);
    Field earlier = fields.putIfAbsent(trail.name(), field);
    if (earlier == null) {
      return;
    } else if (earlier.included || policy == DuplicateKeys.MERGE) {
      Deque<Layers> pending = new ArrayDeque<>();
      layOver(field, null, pending).included = false;
      merge(null, pending);
    } else if (policy == DuplicateKeys.COLLECT) {
      collect(earlier, field);
    } else {
      if (passesRepeatsOn) {
        field.repeated = earlier.repeated.isEmpty() ? new ArrayList<>() : earlier.repeated;
        field.repeated.add(earlier);
      }
      fields.put(trail.name(), field);
    }
  }

  /** Adds another file's members as if they were written here. */
  public void splice(Block other) throws ConflException {
    for (Field field : other.fields.values()) {
      if (field.value instanceof Array array && array.repeats()) {
        for (Element element : array.elements()) {
          add(field.trail, element.value(), field.directive);
        }
      } else {
        add(field.trail, field.value, field.directive);
      }
    }
  }

  /** Adds another file's members: blocks merge deeply and other values replace. */
  public void include(Block other, Location directive) {
    merge(directive, new ArrayDeque<>(List.of(new Layers(this, other))));
    other.fields.keySet().forEach(key -> Objects.requireNonNull(fields.get(key)).included = true);
  }

  private void refuseRepeat(Trail trail) throws ConflException {
    if (policy != DuplicateKeys.FAIL) {
      return;
    } else if (ownKeys == null) {
      ownKeys = new HashMap<>();
    }
    Location first = ownKeys.putIfAbsent(trail.name(), trail.at());
    if (first != null) {
      String place =
          Objects.equals(first.file(), trail.at().file())
              ? "on line " + first.line()
              : "at " + first;
      String key = KeyPath.ROOT.key(trail.name()).abbreviated();
      throw Trail.addTo(
          Failures.at(
              trail.at(),
              "duplicate key "
                  + key
                  + ": it is set "
                  + place
                  + " and again on line "
                  + trail.at().line(),
              "remove one of the two"),
          trail);
    }
  }

  private static void collect(Field first, Field next) {
    Array all =
        first.value instanceof Array array && array.repeats()
            ? array
            : new Array(
                new ArrayList<>(List.of(new Element(first.trail, first.value))),
                true,
                first.value.at(),
                first.value.at());
    all.elements().add(new Element(next.trail, next.value));
    first.value = all;
  }

  private static void merge(@Nullable Location directive, Deque<Layers> pending) {
    while (!pending.isEmpty()) {
      Layers layers = pending.poll();
      for (Field field : layers.over.fields.values()) {
        layers.under.layOver(field, directive, pending);
      }
    }
  }

  /** Returns the field that holds the key afterwards. */
  private Field layOver(Field added, @Nullable Location directive, Deque<Layers> pending) {
    Field held = fields.get(added.trail.name());
    Field result = added;
    if (held != null
        && held.value instanceof Block lower
        && added.value instanceof Block upper
        && upper.base == null) {
      pending.add(new Layers(lower, upper));
      result = held;
    } else if (held != null) {
      result =
          directive != null && isAfter(held.trail.at(), directive)
              ? stack(added, held)
              : stack(held, added);
    }
    fields.put(added.trail.name(), result);
    return result;
  }

  /**
   * Labelled blocks gather at the first one, so a block can hold what is written after an include.
   */
  private static boolean isAfter(Location place, Location directive) {
    return Objects.equals(place.file(), directive.file())
        && (place.line() == directive.line()
            ? place.column() > directive.column()
            : place.line() > directive.line());
  }

  private static Field stack(Field under, Field over) {
    if (mayBeBlock(under.value) && mayBeBlock(over.value)) {
      if (over.value instanceof Block upper) {
        upper.base =
            upper.base == null ? under.value : new Overlay(under.value, upper.base, upper.at);
      } else {
        over.value = new Overlay(under.value, over.value, over.value.at());
      }
    }
    return over;
  }

  private static boolean mayBeBlock(Expr value) {
    return !(value instanceof Literal || value instanceof Array || value instanceof Template);
  }

  @Override
  public Location at() {
    return at;
  }

  @Override
  public Step<Value> evaluate(Scope scope) throws LimitException {
    return evaluate(scope, null);
  }

  /** With {@code merged}, the larger block that this one becomes part of and that it can see. */
  private Step<Value> evaluate(Scope outer, @Nullable Step<Value> merged) throws LimitException {
    outer.budget().spend(3L * fields.size() + 3, at);
    BlockValue own = new BlockValue(new LinkedHashMap<>(), at, end);
    Scope scope = outer.inner(own::get);
    Step<Value> result =
        base == null
            ? own
            : new Thunk(Merging.overlay(outer.evaluate(base), own, outer.site(at)), at);
    scope.setBlock(merged == null ? result : merged);
    for (Field field : fields.values()) {
      Step<Value> value =
          (merged != null || base != null) && field.value instanceof Block inner
              ? new Thunk(
                  Step.later(() -> inner.evaluate(scope, partOf(scope, field))), field.trail)
              : scope.lazily(field.value, field.trail);
      own.byKey()
          .put(
              field.trail.name(),
              new BlockValue.Member(field.trail, value, field.directive, repeated(field, scope)));
    }
    return result;
  }

  private static Step<Value> partOf(Scope scope, Field field) {
    return new Thunk(
        scope
            .block()
            .then(whole -> Objects.requireNonNull(((BlockValue) whole).get(field.trail.name()))),
        field.trail.at());
  }

  private static List<BlockValue.Member> repeated(Field field, Scope scope) {
    return field.repeated.isEmpty()
        ? List.of()
        : field.repeated.stream()
            .map(
                f ->
                    new BlockValue.Member(
                        f.trail, scope.lazily(f.value, f.trail), f.directive, List.of()))
            .toList();
  }
}
