package io.confl.cli;

import io.confl.cli.schema.SchemaCheck;
import io.confl.cli.schema.Schemas;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.RepeatedValues;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.util.List;

/** Finds the errors and warnings of a file, for {@code check} and for the language server. */
final class FileCheck {
  private final ValueOptions options;
  private final Terminal terminal;
  private final Schemas schemas;

  FileCheck(ValueOptions options, Terminal terminal, Schemas schemas) {
    this.options = options;
    this.terminal = terminal;
    this.schemas = schemas;
  }

  /** Returns a root for each of the file's documents; none if the read did not get to its end. */
  List<Node> run(Source source, ProblemList problems) throws IOException {
    try {
      Window in = options.window(source, problems).keepAll();
      SchemaCheck schema = schemas.find(in, source.path());
      List<Node> roots = options.readSections(in, terminal);
      // What was skipped after a syntax error would show as missing keys.
      schema = problems.hasSkippedText() ? null : schema;
      for (Node root : roots) {
        DuplicateKeys policy = options.repeats().policy();
        options.settle(root, policy == DuplicateKeys.FAIL ? problems : ProblemSink.FIRST_ERROR);
        List<Problem> found =
            schema != null
                ? schema.check(
                    Tree.of(root, options.repeats()),
                    options.input.from.dialect(),
                    root != roots.get(0))
                : policy == DuplicateKeys.LAST_WINS
                    ? List.copyOf(RepeatedValues.in(root).values())
                    : List.of();
        // A rule that was named leaves no repeat a surprise.
        problems.addAll(
            found.stream()
                .filter(
                    each -> options.duplicates == null || !SyntaxCode.DUPLICATE_KEY.matches(each))
                .toList());
      }
      return roots;
    } catch (ConflException e) {
      problems.stoppedBy(e);
      return List.of();
    }
  }
}
