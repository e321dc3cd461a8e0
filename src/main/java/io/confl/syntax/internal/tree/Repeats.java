package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SyntaxCode;
import java.util.ArrayList;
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

    /** The occurrences accumulate, until a later layer gives anything but blocks. */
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

  /**
   * The payload of a block that was resolved for a target that merges layers, so that its <code>
   * ${.host}</code> saw the other layers' keys too.
   */
  public interface Alone {
    /** The block as it is if it merges with nothing. */
    Node get() throws ConflException;
  }

  /** The occurrences that a value stands for: itself, unless several were collected. */
  public static List<Node> occurrences(Node value) {
    return value.isRepeats() ? value.children() : List.of(value);
  }

  /** The members of a block by their keys, in the order of each key's first appearance. */
  public static Map<String, List<Node>> byKey(Node block) {
    return byKey(block.children());
  }

  private static Map<String, List<Node>> byKey(List<Node> members) {
    Map<String, List<Node>> groups = new LinkedHashMap<>();
    for (Node member : members) {
      groups.computeIfAbsent(member.key(), unused -> new ArrayList<>(1)).add(member);
    }
    return groups;
  }

  /** Makes one value of the members that a target takes, however their keys are spelled. */
  public Outcome resolve(Target target, List<Node> members) throws ConflException {
    Outcome outcome = target == Target.UNTYPED ? untyped(members) : typed(target, members);
    for (Node used : occurrences(outcome.value())) {
      used.orFail();
    }
    return outcome;
  }

  private Outcome typed(Target target, List<Node> members) throws ConflException {
    List<Node> all = new ArrayList<>();
    for (Node member : members) {
      all.addAll(occurrences(member));
    }
    if (all.isEmpty()) {
      return new Outcome(members, 0, last(members));
    }
    int replaced = replaced(all);
    List<Node> listed = new ArrayList<>(all.subList(0, replaced));
    listed.addAll(candidates(target, all.subList(replaced, all.size())));
    int from = listed.size() - 1;
    while (from > replaced && joins(target, listed.get(from - 1), listed.get(from))) {
      from--;
    }
    List<Node> used = listed.subList(from, listed.size());
    if (used.size() == 1) {
      return new Outcome(listed, from, used.get(0));
    } else if ((target == Target.SINGLE || target == Target.MAP)
        && used.stream().allMatch(Node::isBlock)) {
      return new Outcome(listed, from, NodeMerger.concatenate(used));
    }
    return new Outcome(listed, from, used.get(0).asRepeats(used));
  }

  /** How many of the first occurrences lie under a layer that gives anything but blocks. */
  private static int replaced(List<Node> occurrences) {
    int from = occurrences.size() - 1;
    while (from > 0 && occurrences.get(from).merges()) {
      from--;
    }
    while (from > 0 && occurrences.get(from).sharesLayer(occurrences.get(from - 1))) {
      from--;
    }
    return from;
  }

  /** What a target may join, in the order of the text, once the policy has had its say. */
  private List<Node> candidates(Target target, List<Node> occurrences) throws ConflException {
    if (occurrences.size() == 1 && target != Target.LABELLED_LIST) {
      return occurrences;
    }
    List<List<Node>> layers = NodeMerger.byLayer(occurrences);
    List<Node> candidates = new ArrayList<>();
    for (List<Node> layer : layers) {
      candidates.addAll(
          policy == DuplicateKeys.MERGE ? settleEachKey(layer) : NodeMerger.unfoldLabels(layer));
    }
    if (policy != DuplicateKeys.MERGE
        && (target == Target.LIST || target == Target.LABELLED_LIST)) {
      return elements(target, candidates);
    }
    return policy == DuplicateKeys.MERGE && layers.size() > 1
        ? List.of(new NodeMerger(policy).overlay(candidates))
        : candidates;
  }

  /**
   * After the last null, each block stands alone, and in a plain list the labelled ones are one.
   */
  private static List<Node> elements(Target target, List<Node> occurrences) throws ConflException {
    int from = occurrences.size();
    while (from > 0 && occurrences.get(from - 1).type() != Event.NULL) {
      from--;
    }
    List<Node> elements = new ArrayList<>();
    for (Node each : occurrences.subList(from, occurrences.size())) {
      boolean merges = target == Target.LIST && each.isLabelled();
      elements.add(!merges && each.payload() instanceof Alone alone ? alone.get() : each);
    }
    List<Node> all = new ArrayList<>(occurrences.subList(0, from));
    all.addAll(target == Target.LIST ? NodeMerger.foldLabels(elements) : elements);
    return all;
  }

  /** A null joins nothing, so it clears what came before it. */
  static boolean joins(Target target, Node earlier, Node later) {
    if (!earlier.sharesLayer(later)
        && !earlier.isBlock()
        && (earlier.isScalar() || target == Target.MAP)) {
      return false;
    }
    return switch (target) {
      case SINGLE -> earlier.isBlock() && later.isBlock();
      case MAP -> !earlier.isScalar() && !later.isScalar();
      default -> earlier.type() != Event.NULL && later.type() != Event.NULL;
    };
  }

  /** Of keys that are spelled apart, the last one's value stands. */
  private Outcome untyped(List<Node> members) {
    if (NodeMerger.byLayer(members).size() == 1) {
      List<Node> kept = passesRepeatsOn() ? NodeMerger.foldLabels(members) : settleEachKey(members);
      return kept.size() == 1
          ? new Outcome(members, 0, kept.get(0))
          : new Outcome(kept, kept.size() - 1, last(kept));
    }
    String key = last(members).key();
    Node value = last(settle(members.stream().filter(member -> member.key().equals(key)).toList()));
    int from = value.isBlock() ? NodeMerger.lowestMerged(members) : members.size() - 1;
    return new Outcome(members, value.isRepeats() ? replaced(members) : from, value);
  }

  /** Whether {@link #members} would give the block's own members. It makes no node. */
  public boolean isSettled(Node block) {
    return isSettled(block.has(Node.MIXED), block.size());
  }

  boolean isSettled(boolean mixed, int size) {
    return !mixed && (passesRepeatsOn() || size < 2);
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
    }
    List<Node> members = block.children();
    List<Node> settled =
        passesRepeatsOn() && NodeMerger.byLayer(members).size() == 1
            ? NodeMerger.foldLabels(members)
            : settleEachKey(members);
    if (settled.stream().noneMatch(Node::holdsFailure)) {
      return settled;
    }
    // The reader would drop a replaced value, so a reference in it may lead nowhere.
    List<Node> kept = new ArrayList<>();
    for (List<Node> group : byKey(settled).values()) {
      kept.addAll(group.stream().anyMatch(Node::holdsFailure) ? List.of(last(group)) : group);
    }
    return kept;
  }

  private List<Node> settleEachKey(List<Node> members) {
    List<Node> settled = new ArrayList<>();
    for (List<Node> group : byKey(members).values()) {
      settled.addAll(settle(group));
    }
    return settled;
  }

  /** Applies the policy and the layers to the members that have one key. */
  private List<Node> settle(List<Node> group) {
    if (group.size() == 1 || policy == DuplicateKeys.MERGE) {
      return new NodeMerger(policy).settle(group);
    }
    List<Node> folded = new ArrayList<>();
    for (List<Node> layer : NodeMerger.byLayer(group)) {
      folded.addAll(NodeMerger.foldLabels(layer));
    }
    return new NodeMerger(policy).settle(folded);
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
