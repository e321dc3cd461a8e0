package io.confl.dialect.internal.nginx.order;

import io.confl.dialect.internal.nginx.write.NginxQuoting;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A member of a tree that was read from nginx, seen as the directive that it was.
 *
 * @param member where its name stands
 * @param arguments its words; those of an {@code if} without their parentheses
 */
public record SourceDirective(
    String name, List<String> arguments, @Nullable Node block, Node member) {

  /** The directives of a block, in the order of the text. */
  public static List<SourceDirective> of(Node block) {
    List<SourceDirective> directives = new ArrayList<>();
    for (Node member : block.children()) {
      for (Node one : Repeats.occurrences(member)) {
        directives.add(of(member.key(), one));
      }
    }
    return directives;
  }

  private static SourceDirective of(String name, Node value) {
    if (value.isLabelled()) {
      Node body = value.children().get(0);
      return new SourceDirective(name, labelWords(name, body), body, value);
    } else if (value.isBlock() || value.type() == Event.TRUE) {
      return new SourceDirective(name, List.of(), value.isBlock() ? value : null, value);
    }
    List<Node> words = value.isArray() ? value.children() : List.of(value);
    return new SourceDirective(name, words.stream().map(Node::text).toList(), null, value);
  }

  /** A block and the blocks in it that pass, with their members, a test; the outer ones first. */
  static List<Node> blocksOf(Node root, Predicate<Node> entered) {
    List<Node> blocks = new ArrayList<>(List.of(root));
    for (int i = 0; i < blocks.size(); i++) {
      for (SourceDirective directive : of(blocks.get(i))) {
        if (directive.block != null
            && entered.test(directive.member)
            && entered.test(directive.block)) {
          blocks.add(directive.block);
        }
      }
    }
    return blocks;
  }

  /** The member that nginx's reader makes of a directive. */
  public static Node member(Node name, List<Node> arguments, @Nullable Node block) {
    if (arguments.isEmpty()) {
      return (block != null ? block : name.asScalar(Event.TRUE, "true")).under(name);
    } else if (block == null) {
      Node first = arguments.get(0);
      return (arguments.size() == 1 ? first : first.asArray(arguments)).under(name);
    }
    List<String> words = arguments.stream().map(Node::text).toList();
    Node label = arguments.get(0).asScalar(Event.STRING, String.join(" ", words));
    return block
        .asBlock(List.of(block.under(label).withPayload(words)))
        .withLabelled(true)
        .under(name);
  }

  private static List<String> labelWords(String name, Node body) {
    return body.payload() instanceof List<?> words
        ? words.stream().map(String::valueOf).toList()
        : NginxQuoting.split(name, body.key());
  }

  /** The key that its block has among the blocks of its name; null if it has none. */
  @Nullable String label() {
    return member.isLabelled() ? member.children().get(0).key() : null;
  }
}
