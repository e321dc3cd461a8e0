package io.confl.cli;

import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reads each file and reports its first error.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(names = "--types", description = "List each key with its type.")
  boolean types;

  @Mixin ValueOptions options = new ValueOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return options.input.forEach(files, terminal, this::check);
  }

  private void check(String file) throws IOException {
    Node root = options.read(file, terminal, terminal::warn);
    if (types) {
      String prefix = files.size() > 1 ? InputOptions.nameOf(file) + ": " : "";
      StringBuilder listing = new StringBuilder();
      Values.walk(
          root,
          KeyPath.ROOT,
          (path, value, at) -> {
            if (!path.steps().isEmpty()) {
              listing.append(prefix).append(path).append(": ").append(typeOf(value)).append('\n');
            }
          });
      terminal.print(listing.toString());
    }
  }

  private static String typeOf(Node value) {
    return switch (value.type()) {
      case START_BLOCK -> "block";
      case START_ARRAY -> "array";
      case INTEGER -> "integer";
      case FLOAT -> "float";
      case TRUE, FALSE -> "boolean";
      case NULL -> "null";
      default -> "string";
    };
  }
}
