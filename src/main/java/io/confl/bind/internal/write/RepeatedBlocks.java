package io.confl.bind.internal.write;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.stream.internal.StreamLevel;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a mapper would read a list back from repeated blocks. That takes declared types all
 * the way from the root, as a tree or a user's deserializer sees only the last block.
 */
public final class RepeatedBlocks {
  private RepeatedBlocks() {}

  /** For the array that has just been started. */
  public static boolean readBack(Binder binder, StreamLevel array) {
    Deque<StreamLevel> levels = new ArrayDeque<>();
    for (StreamLevel at = array.getParent(); at != null && !at.inRoot(); at = at.getParent()) {
      levels.push(at);
    }
    if (levels.isEmpty() || !levels.getLast().inObject()) {
      return false;
    }
    Object root = levels.getFirst().getCurrentValue();
    TypeModel type = root == null ? null : binder.describe(root.getClass());
    while (type != null && !levels.isEmpty()) {
      if (type.typeId() == TypeModel.TypeId.LABEL || type.typeId() == TypeModel.TypeId.ARRAY) {
        levels.pop();
      }
      type = levels.isEmpty() || type.isCustom() ? null : inside(type, levels.pop(), binder);
    }
    return type != null
        && type.kind() == TypeModel.Kind.LIST
        && !type.isCustom()
        && !type.isExact();
  }

  /** The type of the value that is being written at a level; null if none is declared. */
  private static @Nullable TypeModel inside(TypeModel outer, StreamLevel level, Binder binder) {
    if (outer.kind() == TypeModel.Kind.LIST || outer.kind() == TypeModel.Kind.MAP) {
      return level.inObject() == (outer.kind() == TypeModel.Kind.MAP) ? outer.content() : null;
    }
    Object value = level.getCurrentValue();
    if (value == null || !level.inObject()) {
      return null;
    }
    TypeModel bean =
        outer.typeId() == TypeModel.TypeId.NONE ? outer : binder.describe(value.getClass());
    return !bean.hasKeys()
        ? null
        : bean.declaredProperties().stream()
            .filter(each -> !each.isUnwrapped() && each.name().equals(level.getCurrentName()))
            .findAny()
            .map(PropertyModel::type)
            .orElse(null);
  }
}
