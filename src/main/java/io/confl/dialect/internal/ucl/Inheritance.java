package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ExpansionCounter;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One {@code .inherit}: gives its block the members of a block at the root.
 *
 * <p>Finished values are shared and only counted, so a file that doubles itself line by line is
 * refused before it takes memory.
 */
final class Inheritance {
  private record Uncounted(List<UclValue> values, int depth) {}

  private final Macro macro;
  private final Limits limits;
  private final ExpansionCounter growth;
  private final Deque<UclValue> unfilled = new ArrayDeque<>();

  Inheritance(Macro macro, Limits limits, ExpansionCounter growth) {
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
    // The block may lie inside its parent, so it is changed only once all is taken.
    Map<String, UclValue.Entry> taken = new LinkedHashMap<>();
    for (Map.Entry<String, UclValue.Entry> member : parent.first().members.entrySet()) {
      growth.addText(member.getKey().length() + 1, macro.location());
      if (replaces || !site.block().members.containsKey(member.getKey())) {
        count(member.getValue().values, site.path().steps().size() + 1);
        UclValue.Entry entry = member.getValue().copy(this::snapshot);
        entry.inherited |= !replaces;
        taken.put(member.getKey(), entry);
      }
    }
    while (!unfilled.isEmpty()) {
      UclValue copy = unfilled.pop();
      copy.members.values().forEach(entry -> entry.values.replaceAll(this::snapshot));
      if (copy.isArray()) {
        copy.elements.replaceAll(this::snapshot);
      }
    }
    site.block().members.putAll(taken);
  }

  /** A value as it is now; one that is still being read has to be copied for that. */
  private UclValue snapshot(UclValue value) {
    if (value.fillers == 0) {
      return value.share();
    }
    UclValue copy = value.copy(child -> child);
    unfilled.push(copy);
    return copy;
  }

  private void count(List<UclValue> values, int depth) throws ConflException {
    Deque<Uncounted> uncounted = new ArrayDeque<>(List.of(new Uncounted(values, depth)));
    while (!uncounted.isEmpty()) {
      Uncounted next = uncounted.pop();
      for (UclValue value : next.values) {
        growth.addValue(value.text.length(), macro.location());
        if (value.isScalar()) {
          continue;
        } else if (next.depth >= limits.depth()) {
          throw limits.tooDeep(macro.location());
        }
        uncounted.push(new Uncounted(value.elements, next.depth + 1));
        for (Map.Entry<String, UclValue.Entry> member : value.members.entrySet()) {
          growth.addText(member.getKey().length(), macro.location());
          uncounted.push(new Uncounted(member.getValue().values, next.depth + 1));
        }
      }
    }
  }
}
