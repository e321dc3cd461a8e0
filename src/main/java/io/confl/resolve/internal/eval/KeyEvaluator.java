package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.value.ArrayValue;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.BlockValue.Need;
import io.confl.resolve.internal.value.BlockValue.Occurrence;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Thunk;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.tree.Layer;
import io.confl.syntax.internal.tree.UntypedRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the keys of a block. References see a key as an untyped read does, while the result
 * keeps each of its occurrences.
 */
final class KeyEvaluator extends UntypedRule<KeyEvaluator.Part> {
  /** An occurrence, or what several have become. */
  static final class Part {
    final Block.Field field;
    final boolean plainBlock;
    boolean mayBeBlock;
    Step<Value> value;

    /** What this merges into, which is the block that <code>${.x}</code> looks in. */
    @Nullable Part whole;

    Part(Block.Field field, boolean plainBlock, Step<Value> value) {
      this.field = field;
      this.plainBlock = plainBlock;
      this.value = value;
      mayBeBlock = mayBeBlock(field.value());
    }

    Step<Value> asLayer() {
      return Merging.Computed.when(mayBeBlock && !plainBlock, value);
    }

    @Nullable Step<Value> outermost() {
      Part outermost = whole;
      while (outermost != null && outermost.whole != null) {
        outermost = outermost.whole;
      }
      return outermost == null ? null : outermost.value;
    }
  }

  private final Scope scope;

  /** Whether the block merges with others, which may have its keys too. */
  private final boolean merges;

  KeyEvaluator(DuplicateKeys policy, Scope scope, boolean merges) {
    super(policy);

    this.scope = scope;
    this.merges = merges;
  }

  /** Also puts each occurrence in its position, unless the array is empty. */
  BlockValue.Member evaluate(List<Block.Field> group, Occurrence[] written) {
    List<Part> parts = new ArrayList<>(group.size());
    group.forEach(field -> parts.add(part(field)));
    List<Part> settled = settle(parts);
    Part top = settled.get(settled.size() - 1);
    Trail trail = top.field.trail();
    if (merges) {
      top.whole = new Part(top.field, true, new Thunk(inWhole(trail), trail.at()));
    }
    List<Occurrence> occurrences = new ArrayList<>(group.size());
    for (int i = 0; i < parts.size() && written.length > 0; i++) {
      occurrences.add(occurrence(parts.get(i), merges || group.size() > 1));
      written[group.get(i).position()] = occurrences.get(i);
    }
    return new BlockValue.Member(trail, top.asLayer(), occurrences);
  }

  private Part part(Block.Field field) {
    Step<Value> alone = scope.lazily(field.value(), field.trail());
    if (!(field.value() instanceof Block block)) {
      // What a block replaced in its own place does not count where it is referred to.
      return new Part(
          field,
          false,
          mayBeBlock(field.value())
              ? new Thunk(
                  alone.then(
                      value -> value instanceof BlockValue b ? b.withReplacing(false) : value),
                  field.trail().at())
              : alone);
    }
    Part part = new Part(field, !block.hasBase(), alone);
    part.value =
        new Thunk(Step.later(() -> block.evaluate(scope, part.outermost())), field.trail());
    return part;
  }

  private Step<Value> inWhole(Trail key) {
    return scope
        .block()
        .then(
            whole -> {
              Step<Value> value = ((BlockValue) whole).get(key.name());
              return value == null ? new Value.Null(key.at()) : value;
            });
  }

  private Occurrence occurrence(Part part, boolean hasRivals) {
    Block.Field field = part.field;
    Need need = !hasRivals ? Need.CERTAIN : part.mayBeBlock ? Need.POSSIBLE : Need.POSSIBLE_TEXT;
    boolean differsAlone =
        part.whole != null && field.value() instanceof Block && !Block.isConstant(field.value());
    return new Occurrence(
        field.trail(),
        field.layer(),
        need,
        part.asLayer(),
        differsAlone ? scope.lazily(field.value(), field.trail()) : null);
  }

  private static boolean mayBeBlock(Expr value) {
    return !(value instanceof Expr.Literal
        || value instanceof Expr.Array
        || value instanceof Expr.Template);
  }

  @Override
  protected Layer layer(Part occurrence) {
    return occurrence.field.layer();
  }

  @Override
  protected boolean isBlock(Part occurrence) {
    return occurrence.plainBlock;
  }

  /** A block sees what lies under it and the blocks written over it, but no reference over it. */
  @Override
  protected Part overlay(List<Part> occurrences) {
    int lowest = occurrences.size() - 1;
    while (lowest > 0
        && occurrences.get(lowest).mayBeBlock
        && occurrences.get(lowest - 1).mayBeBlock) {
      lowest--;
    }
    if (lowest == occurrences.size() - 1) {
      return occurrences.get(lowest);
    }
    Part result = null;
    for (int from = lowest, to; from < occurrences.size(); from = to) {
      to = from + 1;
      while (to < occurrences.size() && occurrences.get(to).plainBlock) {
        to++;
      }
      List<Step<Value>> values =
          new ArrayList<>(result == null ? List.of() : List.of(result.asLayer()));
      List<Part> parts = occurrences.subList(from, to);
      parts.forEach(part -> values.add(part.asLayer()));
      Part last = occurrences.get(to - 1);
      Location at = last.field.value().at();
      Part whole =
          new Part(
              last.field, last.plainBlock, new Thunk(Merging.layers(values, scope.site(at)), at));
      parts.forEach(part -> part.whole = whole);
      result = whole;
    }
    return Objects.requireNonNull(result);
  }

  @Override
  protected Part collect(List<Part> occurrences) {
    Block.Field first = occurrences.get(0).field;
    List<Step<Value>> values = occurrences.stream().map(part -> part.value).toList();
    Location at = first.value().at();
    Part array = new Part(first, false, new ArrayValue(values, true, at, at));
    array.mayBeBlock = false;
    return array;
  }
}
