package io.confl.syntax.internal.tree;

import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.TextOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The ways in which {@link Repeats} makes one node of several. None looks below one level. */
final class NodeMerger extends UntypedRule<Node> {
  NodeMerger(DuplicateKeys policy) {
    super(policy);
  }

  @Override
  protected Layer layer(Node occurrence) {
    return occurrence.layer();
  }

  @Override
  protected boolean isBlock(Node occurrence) {
    return occurrence.merges() && !occurrence.has(Node.COMPUTED);
  }

  @Override
  protected Node overlay(List<Node> occurrences) {
    int from = lowestMerged(occurrences);
    Node lowest = occurrences.get(from);
    boolean replacing =
        lowest.has(Node.REPLACING)
            || (from > 0 && isBlock(lowest) && occurrences.get(from - 1).has(Node.COMPUTED));
    // A computed block over the lowest makes one value of them, which merges as any other.
    replacing &= occurrences.stream().skip(from + 1L).allMatch(this::isBlock);
    return concatenate(occurrences.subList(from, occurrences.size()))
        .withComputed(occurrences.get(occurrences.size() - 1).has(Node.COMPUTED))
        .withReplacing(replacing);
  }

  @Override
  protected Node collect(List<Node> occurrences) {
    return occurrences.get(0).asRepeats(occurrences);
  }

  /** The first of the blocks at the end that merge; the last occurrence if none do. */
  static int lowestMerged(List<Node> occurrences) {
    int from = occurrences.size() - 1;
    while (from > 0 && occurrences.get(from).merges() && occurrences.get(from - 1).isBlock()) {
      from--;
    }
    return from;
  }

  /** One block with the members of all. Where the blocks' layers differ, so do their members'. */
  static Node concatenate(List<Node> blocks) {
    if (blocks.size() == 1) {
      return blocks.get(0);
    }
    List<List<Node>> layers = byLayer(blocks);
    List<Node> members = new ArrayList<>();
    boolean labelled = true;
    for (int i = 0; i < layers.size(); i++) {
      for (Node block : layers.get(i)) {
        if (block.hasFailed()) {
          return block;
        }
        labelled &= block.isLabelled();
        for (Node child : block.children()) {
          Node member = block.has(Node.COMPUTED) ? child.withComputed(true) : child;
          members.add(layers.size() == 1 ? member : member.inLayer(member.layer().within(i)));
        }
      }
    }
    return blocks.get(0).asBlock(members).withLabelled(labelled);
  }

  /** Cuts occurrences wherever the layer changes. */
  static List<List<Node>> byLayer(List<Node> occurrences) {
    List<List<Node>> layers = new ArrayList<>(1);
    int from = 0;
    for (int to = 1; to <= occurrences.size(); to++) {
      if (to == occurrences.size() || !occurrences.get(to).sharesLayer(occurrences.get(from))) {
        layers.add(occurrences.subList(from, to));
        from = to;
      }
    }
    return layers;
  }

  /** The labelled blocks of a key become one block, in the first one's place. */
  static List<Node> foldLabels(List<Node> members) {
    Map<String, List<Node>> labelled = new HashMap<>();
    List<Node> folded = new ArrayList<>(members.size());
    for (Node member : members) {
      if (member.isLabelled()) {
        List<Node> blocks = labelled.computeIfAbsent(member.key(), unused -> new ArrayList<>(1));
        blocks.add(member);
        if (blocks.size() > 1) {
          continue;
        }
      }
      folded.add(member);
    }
    for (int i = 0; i < folded.size() && !labelled.isEmpty(); i++) {
      if (folded.get(i).isLabelled()) {
        folded.set(i, concatenate(Objects.requireNonNull(labelled.get(folded.get(i).key()))));
      }
    }
    return folded;
  }

  /** Gives each label that was folded a block of its own again, in the order of the text. */
  static List<Node> unfoldLabels(List<Node> layer) {
    List<Node> blocks = new ArrayList<>();
    for (Node member : layer) {
      if (member.isLabelled() && member.size() > 1) {
        for (Node label : member.children()) {
          Node block = Node.block(List.of(label), label.keyLocation(), label.end());
          if (label.payload() instanceof Repeats.Alone alone) {
            Node whole =
                block
                    .withKey(member.key(), member.keyLocation(), member.keyEnd())
                    .inLayer(member.layer());
            block =
                block.withPayload(
                    (Repeats.Alone) () -> whole.asBlock(List.of(alone.get())).withLabelled(true));
          }
          blocks.add(
              block
                  .withKey(member.key(), member.keyLocation(), member.keyEnd())
                  .withLabelled(true)
                  .inLayer(member.layer()));
        }
      } else {
        blocks.add(member);
      }
    }
    if (blocks.size() > layer.size()) {
      blocks.sort(
          Comparator.comparing(
              block -> block.isLabelled() ? block.location() : block.keyLocation(),
              TextOrder.IN_ONE_FILE));
    }
    return blocks;
  }
}
