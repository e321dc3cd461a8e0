package io.confl.dialect.internal.nginx.order;

import io.confl.dialect.internal.nginx.order.RuleOrder.Kind;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the rules that nginx never gets to, as an earlier one has decided by then. */
public final class UnreachableRules {
  private static final Pattern IPV4 =
      Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})(?:/([12]?\\d|3[0-2]))?");

  private record Unreachable(SourceDirective rule, SourceDirective decider) {
    List<?> words() {
      return List.of(rule.name(), rule.arguments());
    }
  }

  private UnreachableRules() {}

  /** A warning for each rule that an edit has added, or left, without effect. */
  public static List<Diagnostic> addedBy(Node before, Node after) {
    Map<List<?>, Integer> known = new HashMap<>();
    in(before).forEach(each -> known.merge(each.words(), 1, Integer::sum));
    List<Diagnostic> warnings = new ArrayList<>();
    for (Unreachable each : in(after)) {
      if (known.merge(each.words(), -1, Integer::sum) < 0) {
        Node place = each.rule.member();
        String cause =
            "this "
                + each.rule.name()
                + " has no effect, as nginx stops at the "
                + RuleOrder.name(each.decider, each.rule);
        warnings.add(new Diagnostic(place.keyLocation(), "", cause, "move it above that one"));
      }
    }
    return warnings;
  }

  private static List<Unreachable> in(Node root) {
    List<Unreachable> found = new ArrayList<>();
    for (Node block : SourceDirective.blocksOf(root, node -> true)) {
      Map<String, SourceDirective> access = new HashMap<>();
      SourceDirective stop = null;
      for (SourceDirective each : SourceDirective.of(block)) {
        Kind kind = Kind.of(each.name());
        SourceDirective decider =
            kind == Kind.SCRIPT ? stop : kind == Kind.ACCESS ? decide(each, access) : null;
        if (decider != null) {
          found.add(new Unreachable(each, decider));
        } else if (each.name().equals("return") || each.name().equals("break")) {
          stop = each;
        }
      }
    }
    return found;
  }

  /** The earlier rule that covers all the addresses of this one; if there is none, notes this. */
  private static @Nullable SourceDirective decide(
      SourceDirective rule, Map<String, SourceDirective> earlier) {
    List<String> ranges = rangesAround(String.join(" ", rule.arguments()));
    for (String range : ranges) {
      if (earlier.containsKey(range)) {
        return earlier.get(range);
      }
    }
    earlier.put(ranges.get(ranges.size() - 1), rule);
    return null;
  }

  /** A name for each range that holds an address or a network, from the widest to itself. */
  private static List<String> rangesAround(String address) {
    List<String> ranges = new ArrayList<>(List.of("all"));
    Matcher ip = IPV4.matcher(address);
    if (!ip.matches()) {
      ranges.add(address);
      return ranges;
    }
    long bits = 0;
    for (int part = 1; part <= 4; part++) {
      bits = (bits << Byte.SIZE) | Integer.parseInt(ip.group(part));
    }
    int length = ip.group(5) == null ? Integer.SIZE : Integer.parseInt(ip.group(5));
    for (int prefix = 0; prefix <= length; prefix++) {
      ranges.add((bits >> (Integer.SIZE - prefix)) + "/" + prefix);
    }
    return ranges;
  }
}
