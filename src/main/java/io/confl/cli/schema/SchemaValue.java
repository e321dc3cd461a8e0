package io.confl.cli.schema;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.KeyNames;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value of a config, as its schema has it read. */
public final class SchemaValue {
  final @Nullable SchemaValue parent;

  /** The property's name, the map's key or the element's index. */
  final Object step;

  /** The members that gave it, in any spelling; for an element, itself. */
  final List<Node> written;

  /** All that may stand here. */
  final SchemaType declared;

  /** The form that the value has. */
  final SchemaType type;

  final Node node;
  final String found;
  final List<SchemaValue> children = new ArrayList<>(0);
  private @Nullable Map<Object, List<SchemaValue>> byStep;

  /** Whether its fault has been reported, so that the validator has nothing to add. */
  boolean isRefused;

  SchemaValue(
      @Nullable SchemaValue parent,
      Object step,
      List<Node> written,
      SchemaType declared,
      Binding at) {
    this.parent = parent;
    this.step = step;
    this.written = written;
    this.declared = declared;
    node = at.value();
    type = declared.narrowedTo(node);
    found = at.found();
  }

  /** An unknown key may stand several times. */
  List<SchemaValue> childrenAt(Object childStep) {
    if (byStep == null) {
      byStep = children.stream().collect(Collectors.groupingBy(child -> child.step));
    }
    return byStep.getOrDefault(childStep, List.of());
  }

  Node member() {
    return written.get(written.size() - 1);
  }

  KeyPath path() {
    if (parent == null) {
      return KeyPath.ROOT;
    }
    return step instanceof Integer index
        ? parent.path().index(index)
        : parent.path().key(member().key());
  }

  /** The deepest value that passes a test, or null. */
  public @Nullable SchemaValue find(Predicate<SchemaValue> test) {
    for (SchemaValue child : children) {
      SchemaValue deeper = child.find(test);
      if (deeper != null) {
        return deeper;
      }
    }
    return test.test(this) ? this : null;
  }

  /** The members that spell its key; none for an element or the root. */
  public List<Node> members() {
    return parent != null && step instanceof String ? written : List.of();
  }

  public Node node() {
    return node;
  }

  public @Nullable SchemaValue parent() {
    return parent;
  }

  /** What may stand here. For the key that tells several forms apart, that is each one's name. */
  public SchemaType allowed() {
    return parent != null && step instanceof String name && declared.choices().size() == 1
        ? parent.declared.member(name)
        : declared;
  }

  /** The form of a block. Until it names one, it may have any. */
  public SchemaType form() {
    boolean isNamed =
        children.stream().anyMatch(child -> child.declared.choices().contains(child.node.text()));
    return isNamed ? type : declared;
  }

  /** Whether a block sets a property. */
  public boolean has(String name) {
    return !childrenAt(name).isEmpty();
  }

  public boolean isRequired() {
    return parent != null && parent.type.required().contains(step);
  }

  /** The key that was probably meant, if the schema does not have this one. */
  public @Nullable String suggestion() {
    return parent == null || !(step instanceof String name) || parent.type.keys().contains(name)
        ? null
        : new KeyNames(parent.type.keys()).suggest(name);
  }
}
