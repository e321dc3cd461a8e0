package io.confl.cli;

import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.PathLookup;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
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
    return terminal.attempt(
        file, () -> terminal.print(lookUp(options.read(file, terminal, ignored -> {}))));
  }

  private String lookUp(Node root) throws IOException {
    PathLookup.Found<Repeats.Outcome> found;
    try {
      found = PathLookup.of(Repeats.LAST_WINS).find(Repeats.Outcome.of(root), path);
    } catch (IllegalArgumentException notAPath) {
      throw options.input.misuse(String.valueOf(notAPath.getMessage()));
    }
    Node value = found.value().value();
    if (found.missing() != null) {
      return missing(value, found.path(), found.missing());
    }
    return value.isScalar() ? Values.text(value) + "\n" : OutputFormat.json.write(value);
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
    throw Failures.at(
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
