package io.confl.bind.internal.source;

import io.confl.dialect.internal.nginx.order.SourceDirective;
import io.confl.jackson.bind.NginxBlock;
import io.confl.jackson.bind.NginxDirective;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes an {@link NginxBlock} of what nginx's reader holds. */
public final class NginxBlocks {
  /** Holds a bean's other directives in a format that has none. */
  public static final String CATCH_ALL_KEY = "directives";

  /** Holds them in a snapshot. No property can have it. */
  public static final String SNAPSHOT_KEY = "\0directives";

  public static final String NO_BLOCK = "expected a block of directives";
  public static final String NO_ORDER =
      "the order of these directives is not known; read them straight from a factory with"
          + " Dialect.NGINX, or give them as an array";

  private NginxBlocks() {}

  /** The whole block that a cursor has just opened. */
  public static NginxBlock whole(TreeCursor at) {
    at.ranks().keep(at.node().children());
    return of(at.node());
  }

  /**
   * The members with these keys of the block that a cursor has just ended.
   *
   * @param strings all that those members hold, in any order
   * @return null if that is not their block, as when a reader has buffered more than it
   */
  public static @Nullable NginxBlock others(TreeCursor at, Set<String> keys, List<String> strings) {
    if (at.event() != Event.END_BLOCK) {
      return null;
    }
    List<Node> members =
        at.node().children().stream().filter(each -> keys.contains(each.key())).toList();
    List<String> found = new ArrayList<>();
    members.forEach(member -> addStrings(member, found));
    if (members.isEmpty()
        || !found.stream().sorted().toList().equals(strings.stream().sorted().toList())) {
      return null;
    }
    at.ranks().keep(members);
    return of(at.node().asBlock(members));
  }

  private static void addStrings(Node value, List<String> strings) {
    if (value.type() == Event.STRING) {
      strings.add(value.text());
    }
    value.children().forEach(child -> addStrings(child, strings));
  }

  private static NginxBlock of(Node block) {
    List<NginxDirective> directives = new ArrayList<>();
    for (SourceDirective each : SourceDirective.of(block)) {
      NginxBlock inner = each.block() == null ? null : of(each.block());
      directives.add(new NginxDirective(each.name(), each.arguments(), inner));
    }
    return new NginxBlock(directives);
  }
}
