package io.confl.bind.internal;

import io.confl.syntax.internal.tree.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The type that a level is read as, which is attached to it. */
public record Owner(Class<?> type) {
  /** Stands in the root level of a copy for the place that the copy was made of. */
  record CopyOf(Level holder, int index) {}

  /**
   * The way to a child by the names of the properties. A block that no object is made of is left
   * out.
   */
  static List<BindReport.Reference> pathTo(Level holder, int child) {
    List<BindReport.Reference> path = new ArrayList<>();
    int index = child;
    for (Level level = holder; level != null; ) {
      Object owner = level.attachment();
      if (owner instanceof CopyOf original) {
        index = original.index();
        level = original.holder();
        continue;
      } else if (owner instanceof Owner known && index >= 0 && index < level.size()) {
        path.add(
            new BindReport.Reference(
                madeOf(level, known.type()), level.inBlock() ? level.name(index) : null, index));
      }
      index = level.position();
      level = level.parent();
    }
    Collections.reverse(path);
    return path;
  }

  /** The way to a key that a block has no property for, or lacks. */
  static List<BindReport.Reference> pathToMember(Level block, Class<?> owner, String key) {
    List<BindReport.Reference> path = pathTo(block, -1);
    path.add(new BindReport.Reference(madeOf(block, owner), key, -1));
    return path;
  }

  /** Jackson also gives a level the bean that a creator has made of one of its children. */
  private static Object madeOf(Level level, Class<?> type) {
    Object made = level.value();
    return made != null && type.isInstance(made) ? made : type;
  }
}
