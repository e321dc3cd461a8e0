package io.confl.bind.internal.update;

import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.rules.BeanKeys;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the beans of a document by their declared types alone. A file of an older version may lack
 * keys that are required by now, and so cannot be bound.
 */
final class DocumentBeans {
  /**
   * A member, or the rest of its dotted key.
   *
   * @param from where in the key the part for this level starts
   * @param to where it ends
   */
  record KeyPart(Node member, int from, int to) {
    String key() {
      return member.key().substring(from, to);
    }
  }

  /**
   * A bean as the document has it.
   *
   * @param blocks its own blocks, of which dotted keys have none
   * @param entries by the names of the properties that take them
   * @param defaults the part of the defaults that is the same bean, if there is one
   */
  record WrittenBean(
      TypeModel type,
      List<Node> blocks,
      Map<String, List<KeyPart>> entries,
      Snapshot.@Nullable Bean defaults) {}

  private final List<WrittenBean> found = new ArrayList<>();

  private DocumentBeans() {}

  /** Outer beans come before those inside them. */
  static List<WrittenBean> in(Node root, TypeModel type, @Nullable Object defaults) {
    DocumentBeans beans = new DocumentBeans();
    beans.visit(List.of(root), List.of(), type, defaults);
    return beans.found;
  }

  /** Takes the values of one key, and the dotted keys that go on below it. */
  private void visit(
      List<Node> values, List<KeyPart> dotted, TypeModel type, @Nullable Object defaults) {
    TypeModel content = type.content();
    if (type.isCustom()) {
      return;
    } else if (type.kind() == TypeModel.Kind.LIST && content != null) {
      for (Node value : values) {
        for (Node element : value.isArray() ? value.children() : List.of(value)) {
          if (!element.isScalar() && (value.isArray() || content.kind() != TypeModel.Kind.LIST)) {
            visit(List.of(element), List.of(), content, null);
          }
        }
      }
      return;
    }
    int from = values.size();
    while (from > 0 && values.get(from - 1).isBlock()) {
      from--;
    }
    List<Node> blocks = values.subList(from, values.size());
    List<KeyPart> entries = new ArrayList<>(dotted);
    entries.addAll(entriesOf(blocks));
    if (blocks.isEmpty() && dotted.isEmpty()) {
      return;
    } else if (type.kind() == TypeModel.Kind.MAP || type.typeId() == TypeModel.TypeId.LABEL) {
      visitMap(entries, type, defaults);
    } else if (type.kind() == TypeModel.Kind.BEAN) {
      TypeModel bean = subtypeOf(type, entries, defaults);
      if (bean != null) {
        visitBean(blocks, entries, bean, defaults);
      }
    }
  }

  private static List<KeyPart> entriesOf(List<Node> blocks) {
    return blocks.stream()
        .flatMap(block -> block.children().stream())
        .map(member -> new KeyPart(member, 0, member.key().length()))
        .toList();
  }

  private void visitMap(List<KeyPart> entries, TypeModel type, @Nullable Object defaults) {
    Map<String, List<Node>> byKey = new LinkedHashMap<>();
    for (KeyPart entry : entries) {
      byKey
          .computeIfAbsent(entry.key(), unused -> new ArrayList<>())
          .addAll(Repeats.occurrences(entry.member));
    }
    byKey.forEach(
        (key, values) -> {
          Object inner = defaults instanceof Map<?, ?> map ? map.get(key) : null;
          TypeModel subtype = type.subtypes().get(key);
          if (type.kind() == TypeModel.Kind.MAP) {
            visit(values, List.of(), Objects.requireNonNull(type.content()), inner);
          } else if (subtype != null && values.stream().allMatch(Node::isBlock)) {
            visitBean(values, entriesOf(values), subtype, inner);
          }
        });
  }

  /** Null if the document does not say which of several classes it is. */
  private static @Nullable TypeModel subtypeOf(
      TypeModel type, List<KeyPart> entries, @Nullable Object defaults) {
    if (type.typeId() != TypeModel.TypeId.KEY) {
      return type.typeId() == TypeModel.TypeId.NONE ? type : null;
    }
    String typeKey = Objects.requireNonNull(type.typeKey());
    TypeModel chosen =
        defaults instanceof Snapshot.Bean bean && bean.type == type.rawClass() ? type : null;
    for (KeyPart entry : entries) {
      if (new KeyNames(List.of(typeKey)).match(entry.key()) != null) {
        String id = new KeyNames(type.subtypes().keySet()).match(entry.member.text());
        chosen = id == null ? null : type.subtypes().get(id);
      }
    }
    return chosen;
  }

  private void visitBean(
      List<Node> blocks, List<KeyPart> entries, TypeModel type, @Nullable Object defaults) {
    BeanKeys keys = new BeanKeys(type.properties(), type.ignoredKeys(), type.isExact());
    Map<String, List<KeyPart>> taken = new LinkedHashMap<>();
    for (KeyPart whole : entries) {
      boolean isPath =
          keys.find(whole.key()) == null
              && type.content() == null
              && DottedKeys.isDotted(whole.member);
      int dot = isPath ? keys.endOfProperty(whole.key()) : -1;
      KeyPart entry = dot < 0 ? whole : new KeyPart(whole.member, whole.from, whole.from + dot);
      BeanKeys.Slot slot = keys.find(entry.key());
      taken
          .computeIfAbsent(slot == null ? whole.key() : slot.name(), unused -> new ArrayList<>())
          .add(entry);
    }
    Snapshot.Bean same =
        defaults instanceof Snapshot.Bean bean && type.rawClass().isAssignableFrom(bean.type)
            ? bean
            : null;
    found.add(new WrittenBean(type, blocks, taken, same));
    for (PropertyModel property : type.properties()) {
      List<Node> values = new ArrayList<>();
      List<KeyPart> dotted = new ArrayList<>();
      for (KeyPart entry : taken.getOrDefault(property.name(), List.of())) {
        String key = entry.member.key();
        if (entry.to == key.length()) {
          values.addAll(Repeats.occurrences(entry.member));
        } else {
          dotted.add(new KeyPart(entry.member, entry.to + 1, key.length()));
        }
      }
      visit(values, dotted, property.type(), same == null ? null : same.get(property.name()));
    }
  }
}
