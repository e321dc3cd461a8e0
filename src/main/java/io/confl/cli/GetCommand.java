package io.confl.cli;

import io.confl.document.internal.text.EditCode;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.PathLookup;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "get", description = "Prints one value: a scalar as its text, any other as JSON.")
final class GetCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "A file, or - for standard input.")
  String file = "";

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "A key of the root, or else a path such as a.b[0] or a.\"x.y\".")
  String path = "";

  @Option(names = "--default", paramLabel = "TEXT", description = "What to print if it is missing.")
  @Nullable String fallback;

  @Mixin ValueOptions options = new ValueOptions();

  GetCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return terminal.attempt(file, () -> terminal.print(lookUp()));
  }

  private String lookUp() throws IOException {
    Node root = options.readTree(file, terminal, ProblemSink.FIRST_ERROR);
    // The rule may refuse the file, wherever the path leads.
    options.settle(root, ProblemSink.FIRST_ERROR);
    PathLookup.Found<Repeats.Outcome> found;
    try {
      found = PathLookup.of(options.repeats()).find(Repeats.Outcome.of(root), path);
    } catch (IllegalArgumentException notAPath) {
      throw options.input.misuse(String.valueOf(notAPath.getMessage()));
    }
    Node value = found.value().value();
    if (options.duplicates == null && options.input.from.equals(InputFormat.CONFL)) {
      warnOfOthers(PathMatches.of(root, path), found.missing() == null ? value : null);
    }
    if (found.missing() != null) {
      return missing(value, found.path(), found.missing());
    } else if (value.isScalar()) {
      return Values.text(value) + "\n";
    }
    ProblemSink warnings = ProblemSink.warningsTo(terminal::report);
    if (found.value().overridden() > 0 && options.duplicates == null) {
      warnings.report(
          SyntaxCode.DUPLICATE_KEY.warning(
              new Diagnostic(
                  value.keyLocation(),
                  found.path().abbreviated(),
                  "this key repeats, and only its last value is printed",
                  "add an index such as [0], or choose --duplicates last, collect or merge"),
              value.keyEnd()));
    }
    return OutputFormat.JSON.write(options.settle(value, warnings));
  }

  /** The command knows no type, so it merges nothing, but it tells where a bean would get more. */
  private void warnOfOthers(PathMatches written, @Nullable Node printed) {
    List<Node> values = written.values();
    Node last = values.isEmpty() ? null : values.get(values.size() - 1);
    if (last != null && printed == null) {
      warn(
          last,
          "this value is hidden by a later repeat of its block",
          "add an index such as [0] to the block, or choose --duplicates merge");
    } else if (last != null
        && printed != null
        && last.isScalar()
        && printed.isScalar()
        && !last.text().equals(printed.text())) {
      warn(last, "this sets the key again, in another spelling", "remove one of the two");
    } else if (!written.parts().isEmpty() && (printed == null || printed.isBlock())) {
      warn(written.parts().get(0), "this dotted key is not printed", "get it by its whole path");
    }
  }

  private void warn(Node member, String cause, String hint) {
    Diagnostic text = new Diagnostic(member.keyLocation(), path, cause, hint);
    terminal.report(SyntaxCode.DUPLICATE_KEY.warning(text, member.keyEnd()));
  }

  private String missing(Node parent, KeyPath reached, KeyPath.Step step) throws IOException {
    if (fallback != null) {
      return fallback + "\n";
    }
    String owner = reached.steps().isEmpty() ? "the file" : reached.abbreviated();
    String hint =
        parent.isArray()
            ? owner + " is an array of length " + parent.size()
            : owner + " has no " + KeyPath.ROOT.then(step).abbreviated();
    throw EditCode.NO_SUCH_PATH.failure(
        parent.location(), "there is no value at " + path, hint + nearMiss(parent, reached, step));
  }

  /** The two ways of writing a path that other tools accept. */
  private static String nearMiss(Node parent, KeyPath reached, KeyPath.Step step) {
    if (!(step instanceof KeyPath.Key key)) {
      return "";
    }
    if (!parent.isBlock()) {
      return parent.isArray() ? "; an index goes in [ ]" : "";
    }
    return parent.children().stream()
        .map(Node::key)
        .filter(name -> name.startsWith(key.name() + "."))
        .findFirst()
        .map(name -> "; a key with dots is quoted, as in " + reached.key(name).abbreviated())
        .orElse("");
  }
}
