package io.confl.bind.internal.rules;

import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.Owner;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.value.Conversion;
import io.confl.bind.internal.value.Conversions;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows a collection or an array the occurrences of its key as one array.
 *
 * <p>An occurrence is one element, unless it is an array nested deeper than an element can be.
 */
public final class ListRules {
  /** Ends the count for a list that holds its own type. */
  private static final int DEEPEST = 8;

  private final Owner owner;
  private final ElementSplitter splitter;
  private final boolean isExact;
  private final TypeModel element;
  private final TypeModel.TypeId typeId;
  private final int elementDepth;

  /** Jackson reads the elements of a primitive array by itself, so they are converted first. */
  private final @Nullable Conversion primitives;

  public ListRules(TypeModel type) {

    owner = new Owner(type.rawClass());
    element = Objects.requireNonNull(type.content());
    splitter = new ElementSplitter(type, element);
    isExact = type.isExact();
    typeId = element.typeId();
    // Under a label an element is a block, whatever its type.
    elementDepth = typeId == TypeModel.TypeId.LABEL ? 0 : element.isRow() ? 1 : depthOf(element);
    primitives =
        element.rawClass().isPrimitive() ? Conversions.forPlainType(element.rawClass()) : null;
  }

  private static int depthOf(TypeModel element) {
    int depth = 0;
    for (TypeModel type = element;
        type != null && depth < DEEPEST && type.kind() == TypeModel.Kind.LIST;
        type = type.content()) {
      depth++;
    }
    return depth;
  }

  /** Binds the value that the cursor is at, which Jackson has no reading of its own for. */
  public @Nullable Object read(Binding at, Delegate jackson) throws IOException {
    TreeCursor cursor = at.cursor();
    boolean isPlain =
        cursor.event() == Event.START_ARRAY
            && elementDepth == 0
            && typeId != TypeModel.TypeId.ARRAY
            && !cursor.isRepeats();
    if (!isPlain || at.usage() != null) {
      shape(at);
    }
    if (cursor.event() != Event.START_ARRAY) {
      return jackson.read();
    }
    Level array = cursor.level();
    array.attach(owner);
    if (primitives != null) {
      convertElements(at, jackson, array, primitives);
    }
    Object list = at.errors().readAll(array, jackson);
    if (cursor.event() == Event.END_ARRAY && cursor.level() == array) {
      // Jackson 3 takes an array inside a list of texts for the list itself, and stops at its end.
      Mismatch nested = Mismatch.ofJackson(Mismatch.Kind.SHAPE, element.rawClass(), null);
      throw at.errors().fail(at.errors().explainAt(array, array.index(), nested));
    }
    return list;
  }

  private void shape(Binding at) throws ConflException {
    TreeCursor cursor = at.cursor();
    Node value = at.value();
    if (cursor.event() == value.type() && (value.isArray() || !isExact)) {
      boolean isEmptyDocument =
          value.isBlock()
              && value.size() == 0
              && cursor.holder().parent() == null
              && cursor.path().steps().isEmpty();
      Node list =
          isEmptyDocument
              ? value.asArray(List.of())
              : asList(splitter.split(value, at), cursor.repeats());
      if (list != value) {
        at.replace(list);
      }
    }
    KeyUsage usage = at.usage();
    if (usage != null) {
      usage.listed(value, at.value());
      if (element.isUntyped()) {
        at.warnOfLostRepeats();
      }
      if (Set.class.isAssignableFrom(owner.type())) {
        usage.boundAsSet(at.value(), element.javaType());
      }
    }
  }

  Node asList(Node value, Repeats repeats) {
    boolean isReady =
        value.isArray()
            ? !value.isRepeats() && (value.size() == 0 || spreads(value))
            : value.type() == Event.NULL || ForeignValue.in(value.payload()).isEmbedded();
    if (isReady) {
      return value;
    }
    List<Node> elements = new ArrayList<>();
    for (Node occurrence : Repeats.occurrences(value)) {
      if (spreads(occurrence)) {
        elements.addAll(occurrence.children());
      } else if (holdsSeveralTypes(occurrence)) {
        boolean merges = repeats.policy() == DuplicateKeys.MERGE;
        for (Node member : merges ? repeats.members(occurrence) : occurrence.children()) {
          for (Node block : Repeats.occurrences(member)) {
            elements.add(
                block.asBlock(List.of(block == member ? member : block.withKey(member.key()))));
          }
        }
      } else {
        elements.add(occurrence);
      }
    }
    return value.asArray(elements);
  }

  /**
   * Whether a block is like <code>step { copy { } run { } }</code>, where each key names a type.
   * The keys in <code>step { copy.from a; copy.to b }</code> are of one element.
   */
  private boolean holdsSeveralTypes(Node occurrence) {
    return typeId == TypeModel.TypeId.LABEL
        && occurrence.isBlock()
        && ForeignValue.in(occurrence.payload()).ofValue().type() == null
        && (occurrence.size() != 1 || occurrence.children().get(0).isRepeats())
        && occurrence.children().stream()
            .allMatch(member -> SubtypeRules.endOfLabel(member, element::subtypes) < 0);
  }

  private boolean spreads(Node occurrence) {
    boolean isWrapper =
        typeId == TypeModel.TypeId.ARRAY
            && occurrence.size() == 2
            && occurrence.children().get(0).type() == Event.STRING
            && occurrence.children().get(1).isBlock();
    return !isWrapper && isDeeperThan(occurrence, elementDepth);
  }

  private static boolean isDeeperThan(Node value, int depth) {
    if (!value.isArray() || depth == 0) {
      return value.isArray();
    }
    boolean onlyNulls = value.size() > 0;
    for (Node child : value.children()) {
      if (isDeeperThan(child, depth - 1) || (child.isArray() && child.size() == 0)) {
        return true;
      }
      onlyNulls &= child.type() == Event.NULL;
    }
    return onlyNulls;
  }

  private static void convertElements(
      Binding at, Delegate jackson, Level array, Conversion conversion) throws IOException {
    List<Node> converted = new ArrayList<>(array.values());
    BindReport report = new BindReport();
    for (int i = 0; i < converted.size(); i++) {
      int index = i;
      Node value = converted.get(i);
      if (!conversion.accepts(value)) {
        at.errors()
            .check(
                report,
                () ->
                    converted.set(
                        index,
                        nodeOf(
                            at.detour(array, index, value, () -> jackson.readChild("")), value)));
      }
    }
    if (!report.isEmpty()) {
      throw at.errors().fail(report);
    }
    array.show(array.members(), null, converted);
  }

  private static Node nodeOf(@Nullable Object made, Node place) {
    if (made instanceof Number number) {
      Event type = made instanceof Double || made instanceof Float ? Event.FLOAT : Event.INTEGER;
      return place.asScalar(type, number.toString()).withPayload(ForeignValue.of(number));
    }
    Event type = made == null ? Event.NULL : made.equals(true) ? Event.TRUE : Event.FALSE;
    return place.asScalar(type, String.valueOf(made));
  }
}
