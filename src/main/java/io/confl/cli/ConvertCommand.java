package io.confl.cli;

import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Prints a file's value in another syntax.")
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A file, or - for standard input.")
  String file = "";

  @Option(
      names = "--to",
      paramLabel = "SYNTAX",
      description = "One of ${COMPLETION-CANDIDATES}. The default is json.")
  OutputFormat to = OutputFormat.json;

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      description = "With --to env, the start of every name, such as APP_.")
  String prefix = "";

  @Mixin ValueOptions options = new ValueOptions();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!prefix.isEmpty() && (to != OutputFormat.env || !prefix.matches("[A-Za-z_]\\w*"))) {
      throw options.input.misuse("--prefix needs --to env, and the start of a variable's name");
    }
    return terminal.attempt(file, () -> terminal.print(converted()));
  }

  private String converted() throws IOException {
    if (to == OutputFormat.nginx || to == OutputFormat.crossplane) {
      return new NginxConversion(file, options, terminal).to(to);
    }
    Node root = options.read(file, terminal);
    return to == OutputFormat.env
        ? new ShellVariables(prefix, terminal::warn).write(root)
        : to.write(root);
  }
}
