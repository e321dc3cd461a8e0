package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SyntaxCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Decides what repeated keys, labels and layers mean.
 *
 * <p>Each call decides one level and leaves what lies below as it was written, so nothing merges
 * before its own target is known.
 */
public record Repeats(DuplicateKeys policy) {
  public static final Repeats LAST_WINS = new Repeats(DuplicateKeys.LAST_WINS);

  /** What a key is read as. */
  public enum Target {
    /** A scalar or a bean: blocks merge, and of other values the last wins. */
    SINGLE,

    /** As {@link #SINGLE}, but arrays are kept: in nginx each is a key and its value. */
    MAP,

    /** The occurrences accumulate, until a later layer gives something other than a block. */
    LIST,

    /** As {@link #LIST}, but each labelled block is an occurrence of its own. */
    LABELLED_LIST,

    /** The type says nothing, so the duplicate policy stands. */
    UNTYPED,

    /** The occurrences are kept as they are until the type is known. */
    DEFERRED
  }

  /**
   * What became of one key.
   *
   * @param overridden how many of the first occurrences were dropped
   * @param value an array of {@linkplain Node#isRepeats repeats} if several were kept apart
   */
  public record Outcome(List<Node> occurrences, int overridden, Node value) {
    /** The outcome for a root, an element or a key that stands once. */
    public static Outcome of(Node value) {
      return new Outcome(List.of(value), 0, value);
    }
  }

  /** The occurrences that a value stands for: itself, unless several were collected. */
  public static List<Node> occurrences(Node value) {
    return value.isRepeats() ? value.children() : List.of(value);
  }

  /** The members of a block by their keys, in the order of each key's first appearance. */
  public static Map<String, List<Node>> byKey(Node block) {
    Map<String, List<Node>> groups = new LinkedHashMap<>();
    for (Node member : block.children()) {
      groups.computeIfAbsent(member.key(), unused -> new ArrayList<>(1)).add(member);
    }
    return groups;
  }

  /** Makes one value of the members that a target takes, however their keys are spelled. */
  public Outcome resolve(Target target, List<Node> members) throws ConflException {
    if (target == Target.UNTYPED) {
      List<Node> kept = settle(members);
      return kept.size() == 1 && members.size() > 1
          ? new Outcome(members, 0, kept.get(0))
          : new Outcome(kept, kept.size() - 1, last(kept));
    }
    List<Node> all = new ArrayList<>();
    members.forEach(member -> all.addAll(occurrences(member)));
    if (all.isEmpty()) {
      return new Outcome(members, 0, last(members));
    }
    boolean keepsLabels = target == Target.LABELLED_LIST || target == Target.DEFERRED;
    List<Node> listed =
        policy == DuplicateKeys.MERGE ? settle(all) : keepsLabels ? all : foldLabels(all);
    int from = listed.size() - 1;
    while (from > 0 && joins(target, listed.get(from - 1), listed.get(from))) {
      from--;
    }
    List<Node> used = listed.subList(from, listed.size());
    Node first = used.get(0);
    if (used.size() == 1) {
      return new Outcome(listed, from, first);
    }
    boolean merges =
        (target == Target.SINGLE || target == Target.MAP) && used.stream().allMatch(Node::isBlock);
    return new Outcome(listed, from, merges ? concatenate(used) : first.asRepeats(used));
  }

  /** A null joins nothing, so it clears what came before it. */
  private static boolean joins(Target target, Node earlier, Node later) {
    if (earlier.layer() != later.layer() && !later.isBlock()) {
      return false;
    }
    return switch (target) {
      case SINGLE -> earlier.isBlock() && later.isBlock();
      case MAP -> !earlier.isScalar() && !later.isScalar();
      default -> earlier.type() != Event.NULL && later.type() != Event.NULL;
    };
  }

  /** Whether {@link #members} would give the block's own members. It makes no node. */
  public boolean isSettled(Node block) {
    return !block.has(Node.MIXED) && (passesRepeatsOn() || block.size() < 2);
  }

  private boolean passesRepeatsOn() {
    return policy == DuplicateKeys.LAST_WINS || policy == DuplicateKeys.FAIL;
  }

  /**
   * The members that an untyped read sees. Keys repeat only if the policy passes them on, for the
   * reader to keep the last or to refuse.
   */
  public List<Node> members(Node block) {
    if (isSettled(block)) {
      return block.children();
    } else if (passesRepeatsOn()) {
      return foldLabels(block.children());
    }
    List<Node> members = new ArrayList<>();
    byKey(block).values().forEach(group -> members.addAll(settle(group)));
    return members;
  }

  /** Applies the policy to members. If their keys are spelled apart, each stays by itself. */
  private List<Node> settle(List<Node> members) {
    if (members.size() == 1) {
      return members;
    } else if (passesRepeatsOn()) {
      return foldLabels(members);
    }
    List<Node> settled = new ArrayList<>();
    for (List<Node> group : byKey(members.get(0).asBlock(members)).values()) {
      settled.add(policy == DuplicateKeys.MERGE ? merge(group) : collect(foldLabels(group)));
    }
    return settled;
  }

  private static Node collect(List<Node> group) {
    return group.size() == 1 ? group.get(0) : group.get(0).asRepeats(group);
  }

  private static Node merge(List<Node> group) {
    int from = group.size() - 1;
    while (from > 0 && group.get(from).isBlock() && group.get(from - 1).isBlock()) {
      from--;
    }
    return concatenate(group.subList(from, group.size()));
  }

  /** The labelled blocks of a key become one block, in the first one's place. */
  private static List<Node> foldLabels(List<Node> members) {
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
    folded.replaceAll(
        member ->
            member.isLabelled()
                ? concatenate(Objects.requireNonNull(labelled.get(member.key())))
                : member);
    return folded;
  }

  private static Node concatenate(List<Node> blocks) {
    if (blocks.size() == 1) {
      return blocks.get(0);
    }
    List<Node> members = new ArrayList<>();
    blocks.forEach(block -> members.addAll(block.children()));
    return blocks.get(0).asBlock(members).withLabelled(blocks.stream().allMatch(Node::isLabelled));
  }

  private static Node last(List<Node> nodes) {
    return nodes.get(nodes.size() - 1);
  }

  /** The failure for a key that {@link DuplicateKeys#FAIL} finds twice. */
  public static ConflException duplicate(String key, Location first, Location again) {
    String where =
        Objects.equals(first.file(), again.file()) ? "on line " + first.line() : "at " + first;
    String name = KeyPath.ROOT.key(key).abbreviated();
    return SyntaxCode.DUPLICATE_KEY.failure(
        again,
        Failures.past(again, key),
        "duplicate key " + name + ": it is set " + where + " and again on line " + again.line(),
        "remove one of the two");
  }
}
