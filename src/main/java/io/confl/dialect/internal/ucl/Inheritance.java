package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.Growth;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** One {@code .inherit}: copies the members of a block at the root into the macro's own block. */
final class Inheritance {
  private record Unfilled(UclValue original, UclValue copy, int depth) {}

  private final Macro macro;
  private final Limits limits;
  private final Growth growth;
  private final Deque<Unfilled> unfilled = new ArrayDeque<>();

  Inheritance(Macro macro, Limits limits, Growth growth) {
    this.macro = macro;
    this.limits = limits;
    this.growth = growth;
  }

  void apply(String name, Macros.Site site) throws ConflException {
    UclValue.Entry parent = site.root().members.get(name);
    if (parent == null || !parent.first().isBlock()) {
      throw macro.failure(
          "there is no block '" + name + "' to inherit from",
          "name a block at the root that stands before this line");
    }
    boolean replaces = macro.flag("replace");
    int depth = site.path().steps().size() + 1;
    // The block may lie inside its parent, so it is changed only once all is copied.
    Map<String, UclValue.Entry> copies = new LinkedHashMap<>();
    for (Map.Entry<String, UclValue.Entry> member : parent.first().members.entrySet()) {
      if (replaces || !site.block().members.containsKey(member.getKey())) {
        UclValue.Entry copy = copy(member, depth);
        copy.inherited |= !replaces;
        copies.put(member.getKey(), copy);
      } else {
        // Passing over keys is work too.
        growth.addValue(0, macro.location());
      }
    }
    while (!unfilled.isEmpty()) {
      fill(unfilled.pop());
    }
    site.block().members.putAll(copies);
  }

  private void fill(Unfilled next) throws ConflException {
    for (UclValue element : next.original.elements) {
      next.copy.elements.add(copy(element, next.depth));
    }
    for (Map.Entry<String, UclValue.Entry> member : next.original.members.entrySet()) {
      next.copy.members.put(member.getKey(), copy(member, next.depth));
    }
  }

  private UclValue.Entry copy(Map.Entry<String, UclValue.Entry> member, int depth)
      throws ConflException {
    growth.addText(member.getKey().length(), macro.location());
    UclValue.Entry copy = new UclValue.Entry(member.getValue().priority);
    copy.inherited = member.getValue().inherited;
    for (UclValue value : member.getValue().values) {
      copy.values.add(copy(value, depth));
    }
    return copy;
  }

  private UclValue copy(UclValue value, int depth) throws ConflException {
    growth.addValue(value.text.length(), macro.location());
    if (value.isScalar()) {
      return value;
    } else if (depth >= limits.depth()) {
      throw limits.tooDeep(macro.location());
    }
    UclValue copy = UclValue.implied(value.type, value.location, value.keyLocation);
    copy.end = value.end;
    unfilled.push(new Unfilled(value, copy, depth + 1));
    return copy;
  }
}
