package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a confl file at its {@code #---} lines, as Spring Boot does a properties file. That is a
 * comment like any other unless the file sets {@code spring.config.activate}.
 */
public final class Sections {
  private static final String SEPARATOR = "#---";
  private static final String CONDITION = "spring.config.activate.";

  private Sections() {}

  /** Returns a root for each section. */
  public static List<Node> read(Window in) throws IOException {
    List<Location> separators = new ArrayList<>();
    // With all bytes kept, an offset is an index.
    Scanner scanner = new Scanner(in.keepAll());
    scanner.listen(
        (kind, start, end) -> {
          if (kind == Trivia.LINE_COMMENT
              && in.text((int) start, (int) end).stripTrailing().equals(SEPARATOR)) {
            separators.add(in.location((int) start));
          }
        });
    Node root = TreeBuilder.read(scanner, in.limits());
    return separators.isEmpty() || !hasCondition(root, "")
        ? List.of(root)
        : split(root, separators);
  }

  private static boolean hasCondition(Node block, String prefix) {
    for (Node member : block.isBlock() ? block.children() : List.<Node>of()) {
      String name = prefix + member.key();
      if (name.startsWith(CONDITION)
          || (CONDITION.startsWith(name + ".") && hasCondition(member, name + "."))) {
        return true;
      }
    }
    return false;
  }

  private static List<Node> split(Node root, List<Location> separators) throws ConflException {
    List<Node> members = root.children();
    List<Node> sections = new ArrayList<>();
    int from = 0;
    for (Location separator : separators) {
      int to = from;
      while (to < members.size() && members.get(to).keyLocation().line() < separator.line()) {
        to++;
      }
      if (separator.column() > 1
          || (to > 0 && members.get(to - 1).end().line() > separator.line())) {
        throw SyntaxCode.MISPLACED_SEPARATOR.failure(
            separator,
            "this #--- starts no new document, as it is indented or inside a block",
            "put it at the start of a line between two top-level members, or delete it");
      }
      sections.add(root.asBlock(members.subList(from, to)));
      from = to;
    }
    sections.add(root.asBlock(members.subList(from, members.size())));
    return sections;
  }
}
