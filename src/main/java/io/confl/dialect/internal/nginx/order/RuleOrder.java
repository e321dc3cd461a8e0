package io.confl.dialect.internal.nginx.order;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows the directives that nginx runs in the order of the text, whatever their names. */
public final class RuleOrder {
  /** Directives that run in one sequence. */
  enum Kind {
    ACCESS,
    SCRIPT,
    /** A file that was not read may hold rules of any kind. */
    INCLUDE;

    static @Nullable Kind of(String name) {
      return switch (name) {
        case "allow", "deny" -> ACCESS;
        case "break", "if", "return", "rewrite", "set" -> SCRIPT;
        case "include" -> INCLUDE;
        default -> name.startsWith("set_by_lua") ? SCRIPT : null;
      };
    }

    boolean dependsOn(Kind other) {
      return this == other || this == INCLUDE || other == INCLUDE;
    }
  }

  private RuleOrder() {}

  /** A warning for each block whose rules its target holds in another order. */
  public static List<Problem> lostIn(Node root, MemberRanks ranks) {
    List<Problem> warnings = new ArrayList<>();
    for (Node block : SourceDirective.blocksOf(root, node -> isGrouped(ranks.of(node)))) {
      Problem moved = firstMoved(block, ranks);
      if (moved != null) {
        warnings.add(moved);
      }
    }
    return warnings;
  }

  private static boolean isGrouped(int rank) {
    return rank != MemberRanks.DROPPED && rank != MemberRanks.KEPT;
  }

  /** The first rule that overtakes another when they are grouped by rank, name and label. */
  private static @Nullable Problem firstMoved(Node block, MemberRanks ranks) {
    Map<List<String>, Integer> firsts = new HashMap<>();
    Map<Kind, Ranked> lastOfKind = new EnumMap<>(Kind.class);
    for (SourceDirective each : SourceDirective.of(block)) {
      Kind kind = Kind.of(each.name());
      int rank = ranks.of(each.member());
      if (kind == null || rank == MemberRanks.DROPPED) {
        continue;
      }
      List<String> label = List.of(each.name(), Objects.toString(each.label(), ""));
      Ranked rule =
          new Ranked(
              each,
              rank,
              firsts.computeIfAbsent(List.of(each.name()), unused -> firsts.size()),
              firsts.computeIfAbsent(label, unused -> firsts.size()));
      for (Map.Entry<Kind, Ranked> earlier : lastOfKind.entrySet()) {
        if (kind.dependsOn(earlier.getKey()) && rule.goesBefore(earlier.getValue())) {
          return moved(each, earlier.getValue().directive);
        }
      }
      lastOfKind.put(kind, rule);
    }
    return null;
  }

  private record Ranked(SourceDirective directive, int rank, int name, int label) {
    boolean goesBefore(Ranked other) {
      return rank != other.rank
          ? rank < other.rank
          : isGrouped(rank) && (name != other.name ? name < other.name : label < other.label);
    }
  }

  private static Problem moved(SourceDirective rule, SourceDirective overtaken) {
    String cause =
        "nginx runs this "
            + rule.name()
            + " after the "
            + name(overtaken, rule)
            + ", but a value that groups directives by name does not keep that order";
    String hint = "read the block with ConflMapper.readTree, or as an NginxBlock";
    return OrderCode.ORDER_LOST.warning(
        new Diagnostic(rule.member().keyLocation(), "", cause, hint), rule.member().keyEnd());
  }

  static String name(SourceDirective other, SourceDirective from) {
    Location there = other.member().keyLocation();
    boolean sameFile = Objects.equals(there.file(), from.member().keyLocation().file());
    return other.name() + (sameFile ? " on line " + there.line() : " at " + there);
  }
}
