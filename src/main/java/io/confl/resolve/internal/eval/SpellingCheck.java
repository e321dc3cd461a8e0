package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.ResolveCode;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A reference finds a key only as it spells it, while a bean takes {@code max_idle}, {@code
 * maxIdle} and {@code db.maxIdle} alike. This finds the references that so miss a value.
 */
final class SpellingCheck {
  /** A member on the way, how many of the reference's keys lead to it, and if they spell it. */
  private record Match(Node member, int keys, boolean exact) {}

  private final Node root;
  private final Map<Node, Map<String, List<Node>>> byFirstName = new HashMap<>();
  private final Map<List<String>, Optional<Node>> missed = new HashMap<>();

  SpellingCheck(Node root) {
    this.root = root;
  }

  /** The warning for a reference from the root, if it needs one. */
  @Nullable Problem check(List<String> keys, Location at, Location end) {
    Node other = missed.computeIfAbsent(keys, this::findMissed).orElse(null);
    if (other == null) {
      return null;
    }
    String cause =
        "'%s' does not see the value at %s, as its key is spelled another way"
            .formatted(String.join(".", keys), other.keyLocation());
    return ResolveCode.OTHER_SPELLING.warning(
        new Diagnostic(at, "", cause, "spell both alike"), end);
  }

  private Optional<Node> findMissed(List<String> keys) {
    List<Match> matches = List.of(new Match(root, 0, true));
    while (matches.stream().anyMatch(match -> match.keys < keys.size())) {
      List<Match> deeper = new ArrayList<>();
      matches.forEach(match -> descend(match, keys, deeper));
      matches = deeper;
    }
    // A key that holds the dots itself hides the path that they spell.
    String whole = String.join(".", keys);
    boolean literal = matches.stream().anyMatch(match -> match.member.key().equals(whole));
    Node seen = null;
    Node other = null;
    for (Match match : matches) {
      if (literal ? match.exact && match.member.key().equals(whole) : match.exact) {
        seen = match.member;
        other = seen.isBlock() ? other : null;
      } else {
        other = match.member;
      }
    }
    return Optional.ofNullable(seen == null ? null : other);
  }

  private void descend(Match from, List<String> keys, List<Match> into) {
    if (from.keys >= keys.size()) {
      into.add(from);
      return;
    }
    List<String> rest = keys.subList(from.keys, keys.size());
    String path = fold(String.join(".", rest)) + ".";
    for (Node member : members(from.member).getOrDefault(firstName(path), List.of())) {
      boolean isWhole = from.keys == 0 && member.key().equals(String.join(".", keys));
      String name = fold(member.key()) + ".";
      if (member.key().equals(rest.get(0)) || isWhole) {
        into.add(new Match(member, isWhole ? keys.size() : from.keys + 1, from.exact));
      } else if (!member.isKeyQuoted() && (path.startsWith(name) || name.startsWith(path))) {
        int spanned = (int) name.chars().filter(c -> c == '.').count();
        into.add(new Match(member, from.keys + spanned, false));
      }
    }
  }

  private Map<String, List<Node>> members(Node block) {
    Map<String, List<Node>> members = byFirstName.get(block);
    if (members == null) {
      members = new HashMap<>();
      for (Node member : block.isBlock() ? block.children() : List.<Node>of()) {
        String name = firstName(fold(member.key()) + ".");
        members.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(member);
      }
      byFirstName.put(block, members);
    }
    return members;
  }

  private static String firstName(String path) {
    return path.substring(0, path.indexOf('.'));
  }

  private static String fold(String key) {
    return key.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }
}
