package io.confl.bind.internal.rules;

import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.internal.tree.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which keys of a block go to a bean, to its unwrapped parts and to its any-setter. */
final class BeanLayout {
  final TypeModel type;
  final List<PropertyModel> own = new ArrayList<>();
  final List<TypeModel> parts;
  final BeanKeys keys;

  /** The keys of the bean and of all its parts. */
  final BeanKeys allKeys;

  /** What the any-setter takes; null if there is none. */
  final @Nullable TypeModel others;

  /** Whether Jackson buffers members to hand them on. */
  final boolean copies;

  BeanLayout(TypeModel type) {
    this.type = type;
    parts = partsOf(type);
    boolean hasSiblingKey = false;
    for (PropertyModel property : type.declaredProperties()) {
      if (!property.isUnwrapped()) {
        own.add(property);
        hasSiblingKey |= property.type().typeId() == TypeModel.TypeId.SIBLING_KEY;
      }
    }
    copies = hasSiblingKey || !parts.isEmpty();
    keys = new BeanKeys(own, type.ignoredKeys(), type.isExact());
    allKeys = parts.isEmpty() ? keys : new BeanKeys(type.properties(), ignoredKeys(type));
    others = type.content();
  }

  private static List<TypeModel> partsOf(TypeModel bean) {
    List<TypeModel> parts = new ArrayList<>(0);
    for (PropertyModel property : bean.declaredProperties()) {
      if (property.isUnwrapped()) {
        parts.add(property.type());
      }
    }
    return parts;
  }

  private static Set<String> ignoredKeys(TypeModel bean) {
    Set<String> ignored = new HashSet<>(bean.ignoredKeys());
    partsOf(bean).forEach(part -> ignored.addAll(ignoredKeys(part)));
    return ignored;
  }

  static List<String> namesOf(TypeModel bean) {
    return bean.properties().stream().map(PropertyModel::name).toList();
  }

  /** Whether a part takes whatever keys are left. */
  boolean hasOpenPart() {
    return hasOpenPart(type);
  }

  private static boolean hasOpenPart(TypeModel bean) {
    return partsOf(bean).stream()
        .anyMatch(
            part ->
                part.kind() != TypeModel.Kind.BEAN || part.content() != null || hasOpenPart(part));
  }

  /** Where a level shows a name, or -1. */
  static int indexOf(Level block, @Nullable String name) {
    for (int i = 0; i < block.size(); i++) {
      if (block.name(i).equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
