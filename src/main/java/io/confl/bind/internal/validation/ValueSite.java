package io.confl.bind.internal.validation;

import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a part of a bound object came from. A step that the document cannot follow stays where it
 * is.
 *
 * @param indexes the children of each map by their keys, and of each set by their beans
 * @param list the array that the value was bound as, or else the value
 * @param absentKey the first key on the way that the document lacks
 * @param isStuck whether a step could not be followed
 */
record ValueSite(
    KeyUsage usage,
    Map<Node, Map<Object, ValueSite>> indexes,
    Node value,
    Node list,
    KeyPath path,
    @Nullable String absentKey,
    boolean isStuck) {

  static ValueSite root(Binding read) {
    Node root = read.root();
    KeyUsage usage = Objects.requireNonNull(read.usage());
    return new ValueSite(
        usage, new HashMap<>(), root, usage.asListed(root), read.rootPath(), null, false);
  }

  @Nullable Object bean() {
    return usage.beanOf(list);
  }

  /** The type that a block was read as; null if that was no bean. */
  @Nullable TypeModel type() {
    List<TypeModel> types = usage.typesOf(list);
    return types.isEmpty() ? null : types.get(0);
  }

  /** The elements of a list, the values of a map, or the block behind a type's name. */
  List<ValueSite> children() {

    List<ValueSite> children = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node child : list.children()) {
      ValueSite site = list.isArray() ? at(child, path.index(children.size())) : at(child);
      if (seen.add(site.value)) {
        children.add(site);
      }
    }
    return children;
  }

  private ValueSite at(Node written) {
    Node child = usage.asNested(written);
    KeyUsage.Use use = usage.useOf(child);
    if (use == null) {
      return at(child, path.key(child.key()));
    }
    Node used = use.outcome().value();
    return at(used, path.key(used.hasKey() ? used.key() : child.key()));
  }

  private ValueSite at(Node child, KeyPath below) {
    // A single value is the one element of its own list.
    return new ValueSite(
        usage, indexes, child, child == value ? child : usage.asListed(child), below, null, false);
  }

  private ValueSite stuck(KeyPath below, @Nullable String key) {
    return new ValueSite(
        usage, indexes, value, list, below, absentKey == null ? key : absentKey, true);
  }

  ValueSite element(int index) {
    return isStuck || !list.isArray() || index >= list.size()
        ? stuck(path.index(index), null)
        : at(list.children().get(index), path.index(index));
  }

  /** A set has no indexes, so its element is found by the bean that is at fault. */
  ValueSite elementThatIs(@Nullable Object bean) {
    if (isStuck || !list.isArray() || list.size() == 1) {
      return list.size() == 1 ? element(0) : stuck(path, null);
    }
    Map<Object, ValueSite> byBean =
        indexes.computeIfAbsent(
            list,
            unused -> {
              IdentityHashMap<Object, ValueSite> sites = new IdentityHashMap<>();
              children()
                  .forEach(
                      child -> sites.put(Objects.requireNonNullElse(child.bean(), child), child));
              return sites;
            });
    return byBean.getOrDefault(bean, stuck(path, null));
  }

  ValueSite entry(Object key) {
    String text = key.toString();
    if (isStuck || !value.isBlock()) {
      return stuck(path.key(text), null);
    }
    Map<Object, ValueSite> byKey =
        indexes.computeIfAbsent(
            value,
            unused -> {
              Map<Object, ValueSite> sites = new HashMap<>();
              for (Node child : value.children()) {
                KeyUsage.Use use = usage.useOf(usage.asNested(child));
                sites.put(use == null ? child.key() : use.name(), at(child));
              }
              return sites;
            });
    return byKey.getOrDefault(
        key instanceof Enum<?> constant ? constant.name() : text, stuck(path.key(text), null));
  }

  ValueSite property(String javaName) {
    if (!isStuck && type() == null && value.isBlock() && children().size() == 1) {
      return children().get(0).property(javaName);
    }
    for (TypeModel type : isStuck ? List.<TypeModel>of() : usage.typesOf(value)) {
      for (PropertyModel property : type.declaredProperties()) {
        if (property.javaName().equals(javaName)) {
          return property.isUnwrapped() ? this : keyOf(property.name());
        }
      }
    }
    return stuck(path.key(javaName), null);
  }

  private ValueSite keyOf(String name) {
    for (Node child : value.children()) {
      KeyUsage.Use use = usage.useOf(usage.asNested(child));
      if (use != null && use.name().equals(name)) {
        return at(child);
      }
    }
    return stuck(path.key(name), name);
  }

  Problem error(String message) {
    String hint = absentKey == null ? "" : "add the key " + absentKey + " to this block";
    Diagnostic text = new Diagnostic(value.keyLocation(), path.abbreviated(), message, hint);
    return BindCode.VIOLATED_CONSTRAINT.error(
        text, value.isScalar() ? value.end() : value.keyEnd());
  }
}
