package io.confl.dialect.internal.nginx.order;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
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

  /**
   * The warning for the first rule of a block that would overtake another if they were grouped by
   * name and label; null if none would.
   *
   * @param rank where the target has a name, equal names going by their first appearance; negative
   *     for a name that it does not take
   */
  public static @Nullable Diagnostic firstMoved(Node block, ToIntFunction<String> rank) {
    Map<List<String>, Integer> firsts = new HashMap<>();
    Map<Kind, Ranked> lastOfKind = new EnumMap<>(Kind.class);
    for (SourceDirective each : SourceDirective.of(block)) {
      Kind kind = Kind.of(each.name());
      if (kind == null || rank.applyAsInt(each.name()) < 0) {
        continue;
      }
      List<String> label = List.of(each.name(), Objects.toString(each.label(), ""));
      Ranked rule =
          new Ranked(
              each,
              rank.applyAsInt(each.name()),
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

  /** A warning for each block of a tree whose order a plain value does not keep. */
  public static List<Diagnostic> allMoved(Node root) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Node block : SourceDirective.blocksOf(root)) {
      Diagnostic moved = firstMoved(block, name -> 0);
      if (moved != null) {
        warnings.add(moved);
      }
    }
    return warnings;
  }

  private record Ranked(SourceDirective directive, int rank, int name, int label) {
    boolean goesBefore(Ranked other) {
      return rank != other.rank
          ? rank < other.rank
          : name != other.name ? name < other.name : label < other.label;
    }
  }

  private static Diagnostic moved(SourceDirective rule, SourceDirective overtaken) {
    return new Diagnostic(
        rule.member().keyLocation(),
        "",
        "nginx runs this "
            + rule.name()
            + " after the "
            + name(overtaken, rule)
            + ", but a value that groups directives by name does not keep that order",
        "read the block with ConflMapper.readTree or as an NginxBlock, or convert it --to crossplane");
  }

  static String name(SourceDirective other, SourceDirective from) {
    Location there = other.member().keyLocation();
    boolean sameFile = Objects.equals(there.file(), from.member().keyLocation().file());
    return other.name() + (sameFile ? " on line " + there.line() : " at " + there);
  }
}
