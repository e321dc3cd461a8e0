package io.confl.syntax.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Hears where the targets of a read put a tree's members, in a dialect whose order counts. */
public final class MemberRanks {
  /** For a read that wants no warning of a lost order. */
  public static final MemberRanks UNWANTED = new MemberRanks();

  /** The rank of a member that its target drops. */
  public static final int DROPPED = -1;

  /** The rank of members that stay in their order, with all that they hold, after the others. */
  public static final int KEPT = Integer.MAX_VALUE;

  private final Map<Node, Integer> ranks = new HashMap<>();

  public boolean isWanted() {
    return this != UNWANTED;
  }

  public void put(Node member, int rank) {
    if (isWanted()) {
      ranks.put(member, rank);
    }
  }

  public void keep(List<Node> members) {
    members.forEach(member -> put(member, KEPT));
  }

  /** Members of one rank are grouped by their keys. A target that said nothing has one for all. */
  public int of(Node member) {
    return ranks.getOrDefault(member, 0);
  }
}
