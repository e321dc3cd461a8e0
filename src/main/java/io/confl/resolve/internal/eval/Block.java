package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.tree.Layer;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block as written. While it is read, it takes its members and those of included files. */
public final class Block implements Expr {
  /** One occurrence of a key, and how many others stand before it in the block. */
  record Field(Trail trail, Expr value, Layer layer, int position) {}

  private final List<Field> fields = new ArrayList<>();
  private final Map<String, List<Field>> byKey = new LinkedHashMap<>();
  private final DuplicateKeys policy;
  private final Location at;
  private Location end;
  private @Nullable Expr base;
  private @Nullable Map<String, Location> ownKeys;
  private @Nullable Map<String, Block> labelled;
  private boolean keepsOccurrences;
  private boolean constant = true;
  private int includes;

  public Block(DuplicateKeys policy, Location at) {
    this.policy = policy;
    this.at = at;
    end = at;
  }

  /** Leaves each occurrence of a key in the result, for a reader that knows its target. */
  public Block keepingOccurrences() {
    keepsOccurrences = true;
    return this;
  }

  /** Sets the value that this block is merged over. */
  public void setBase(Expr value) {
    base = value;
    constant = false;
  }

  public Block endingAt(Location place) {
    end = place;
    return this;
  }

  /** Adds a member of the block's own file. */
  public void add(Trail trail, Expr value) throws ConflException {
    Block holder = this;
    Trail key = trail;
    Expr content = value;
    // The labelled blocks of a key are one block, so a reference finds each label in it.
    while (key.isLabelled()) {
      holder.labelled = holder.labelled == null ? new HashMap<>() : holder.labelled;
      Block first = holder.labelled.putIfAbsent(key.name(), (Block) content);
      if (first == null) {
        break;
      }
      holder.constant &= isConstant(content);
      holder = first;
      Field label = ((Block) content).fields.get(0);
      key = label.trail;
      content = label.value;
    }
    holder.refuseRepeat(key);
    if (policy == DuplicateKeys.MERGE && !key.isLabelled() && holder.labelled != null) {
      // A later labelled block has to merge over this member.
      holder.labelled.remove(key.name());
    }
    // Under this policy a block's own repeats merge first, as those of an included file do.
    boolean apart = policy == DuplicateKeys.MERGE && keepsOccurrences && content instanceof Block;
    holder.append(key, content, apart ? Layer.OWN.within(holder.includes++) : Layer.OWN);
  }

  /** Adds another file's members as if they were written here. */
  public void splice(Block other) throws ConflException {
    for (Field field : other.fields) {
      add(field.trail, field.value);
    }
  }

  /** Adds another file's members as a later layer. */
  public void include(Block other) {
    int include = includes++;
    for (Field field : other.fields) {
      append(field.trail, field.value, field.layer.within(include));
      // A later labelled block stands over this member, so it cannot join an earlier one.
      if (labelled != null && labelled.remove(field.trail.name()) != null && ownKeys != null) {
        ownKeys.remove(field.trail.name());
      }
    }
  }

  private void append(Trail trail, Expr value, Layer layer) {
    Field field = new Field(trail, value, layer, fields.size());
    fields.add(field);
    byKey.computeIfAbsent(trail.name(), unused -> new ArrayList<>(1)).add(field);
    constant &= isConstant(value);
  }

  private void refuseRepeat(Trail trail) throws ConflException {
    if (policy == DuplicateKeys.FAIL) {
      ownKeys = ownKeys == null ? new HashMap<>() : ownKeys;
      Location first = ownKeys.putIfAbsent(trail.name(), trail.at());
      if (first != null) {
        throw Trail.addTo(Repeats.duplicate(trail.name(), first, trail.at()), trail);
      }
    }
  }

  /** Whether a value is known to refer to nothing. */
  static boolean isConstant(Expr value) {
    if (value instanceof Array array) {
      return array.elements().stream()
          .allMatch(element -> !(element.value() instanceof Array) && isConstant(element.value()));
    }
    return value instanceof Literal || (value instanceof Block block && block.constant);
  }

  /** Lists the way to each member, but to none in an array or in a value that is computed. */
  public void listKeys(List<String> here, List<List<String>> paths) {
    for (Field field : fields) {
      List<String> path = new ArrayList<>(here);
      path.add(field.trail.name());
      paths.add(path);
      if (field.value instanceof Block inner) {
        inner.listKeys(path, paths);
      }
    }
  }

  boolean hasBase() {
    return base != null;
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
  Step<Value> evaluate(Scope outer, @Nullable Step<Value> merged) throws LimitException {
    outer.budget().spend(3L * fields.size() + 3, at);
    BlockValue.Occurrence[] written =
        new BlockValue.Occurrence[keepsOccurrences ? fields.size() : 0];
    BlockValue own = new BlockValue(new LinkedHashMap<>(), Arrays.asList(written), false, at, end);
    Scope scope = outer.inner(own::get);
    Merging.Conflict over = merged == null ? Merging::overlay : Merging::overBase;
    Step<Value> result =
        base == null ? own : new Thunk(over.resolve(outer.evaluate(base), own, outer.site(at)), at);
    scope.setBlock(
        merged == null
            ? result
            : new Thunk(merged.then(whole -> whole instanceof BlockValue ? whole : result), at));
    KeyEvaluator keys = new KeyEvaluator(policy, scope, merged != null || base != null);
    byKey.forEach((key, group) -> own.byKey().put(key, keys.evaluate(group, written)));
    return result;
  }
}
