package io.confl.cli;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * What a bean would get at a path, for which dotted keys and repeated blocks merge.
 *
 * @param values the members at the path, in the order of the text
 * @param parts the members whose dotted keys lead through the path
 */
record PathMatches(List<Node> values, List<Node> parts) {
  /** Whether a path has neither an index nor a quoted key. */
  static boolean isPlain(String path) {
    return path.matches("[\\p{L}\\p{N}_-]++(?:\\.[\\p{L}\\p{N}_-]++)*+");
  }

  static PathMatches of(Node root, String path) {
    PathMatches found = new PathMatches(new ArrayList<>(), new ArrayList<>());
    if (isPlain(path)) {
      found.search(root, path);
    }
    return found;
  }

  private void search(Node block, String path) {
    for (Node member : block.isBlock() ? block.children() : List.<Node>of()) {
      String key = member.key();
      if (key.equals(path)) {
        values.add(member);
      } else if (path.startsWith(key + ".")) {
        if (member.type() == Event.NULL) {
          values.clear();
          parts.clear();
        }
        search(member, path.substring(key.length() + 1));
      } else if (key.startsWith(path + ".") && !member.isKeyQuoted()) {
        parts.add(member);
      }
    }
  }
}
