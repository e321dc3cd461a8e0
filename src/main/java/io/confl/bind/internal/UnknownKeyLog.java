package io.confl.bind.internal;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeCursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The keys of a read that Jackson has called unknown, in that order. */
public final class UnknownKeyLog {
  final List<UnknownMember> members = new ArrayList<>(0);
  private final Binding at;

  /** The last block with unknown keys whose deserializer is none of this module's. */
  private @Nullable OpenBlock hidden;

  UnknownKeyLog(Binding binding) {
    at = binding;
  }

  /**
   * Notes a key, and returns whether it was found.
   *
   * @param isCurrent whether the cursor is at its value. A creator's unknown keys come from a
   *     buffer, at a later key or at the end of the block.
   * @param known the keys of a bean that has not regrouped its block
   */
  public boolean note(
      String key, boolean isCurrent, Class<?> owner, Supplier<@Nullable Collection<?>> known) {
    TreeCursor cursor = at.cursor();
    boolean isInside = isCurrent || cursor.event() == Event.KEY;
    Level block = isInside ? cursor.holder() : cursor.lastLeft();
    if (!block.inBlock() || !(isInside || cursor.event() == Event.END_BLOCK)) {
      return false;
    }
    OpenBlock open = at.openBlock();
    if (open == null || open.level != block || open.known == null) {
      if (hidden == null || hidden.level != block) {
        Collection<?> names = Objects.requireNonNullElse(known.get(), List.of());
        hidden =
            new OpenBlock(
                block, new KeyNames(names.stream().map(String::valueOf).toList()), block.members());
      }
      open = hidden;
    }
    Node member = open.take(key);
    member = isCurrent ? cursor.member() : member;
    if (member != null) {
      members.add(new UnknownMember(block, member, owner, Objects.requireNonNull(open.known)));
    }
    return member != null;
  }

  /** The keys with their places, which are found now, as threads may share them later. */
  BindReport report() {
    members.forEach(UnknownMember::key);
    return new BindReport().addUnknown(members);
  }
}
