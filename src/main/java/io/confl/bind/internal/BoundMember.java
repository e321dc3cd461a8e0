package io.confl.bind.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A key of a block with all its occurrences, as binding saw it; or an element.
 *
 * @param name the property that took it, or else the key; null for an element
 * @param members the members in the document, whose keys may be spelled in several ways
 * @param used the occurrences that make up the value
 * @param listed the array that the value was bound as, or else the value
 */
public record BoundMember(
    @Nullable String name, List<Node> members, List<Node> used, Node value, Node listed) {

  public static BoundMember element(Node value) {
    return new BoundMember(null, List.of(value), List.of(value), value, value);
  }

  /** The members of a block by the document's spelling, in its order. */
  static Map<String, BoundMember> byKey(Node block, KeyUsage usage, Repeats repeats)
      throws ConflException {
    Map<String, BoundMember> members = new LinkedHashMap<>();
    Node nested = block.asBlock(block.children().stream().map(usage::asNested).toList());
    for (List<Node> group : Repeats.byKey(nested).values()) {
      Node last = group.get(group.size() - 1);
      KeyUsage.Use use = usage.useOf(last);
      if (use == null) {
        use = new KeyUsage.Use(last.key(), group, repeats.resolve(Repeats.Target.UNTYPED, group));
      }
      members.put(last.key(), of(use, usage));
    }
    return members;
  }

  private static BoundMember of(KeyUsage.Use use, KeyUsage usage) {
    Node value = use.outcome().value();
    List<Node> all = use.outcome().occurrences();
    List<Node> used =
        value.isRepeats() ? value.children() : all.subList(use.outcome().overridden(), all.size());
    return new BoundMember(use.name(), use.members(), used, value, usage.asListed(value));
  }

  public boolean isElement() {
    return name == null;
  }

  Node last() {
    return members.get(members.size() - 1);
  }
}
