package io.confl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.confl.cli.migration.PropertiesOutput;
import io.confl.cli.migration.YamlOutput;
import io.confl.document.internal.file.AtomicFile;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Prints a file in another syntax; as confl, with its comments.")
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A file, or - for standard input.")
  String file = "";

  @Option(
      names = "--to",
      converter = OutputFormat.OutputChoices.class,
      completionCandidates = OutputFormat.OutputChoices.class,
      paramLabel = "SYNTAX",
      description = "One of ${COMPLETION-CANDIDATES}. The default is json.")
  OutputFormat to = OutputFormat.JSON;

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      description = "With --to env, the start of every name, such as APP_.")
  String prefix = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file, whole or not at all, and print nothing.")
  @Nullable Path output;

  @Option(names = "--force", description = "With -o, replace a file that exists.")
  boolean force;

  @Mixin ValueOptions options = new ValueOptions();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!prefix.isEmpty() && (!to.equals(OutputFormat.ENV) || !prefix.matches("[A-Za-z_]\\w*"))) {
      throw options.input.misuse("--prefix needs --to env, and the start of a variable's name");
    }
    Path target = output;
    if (target == null || target.toString().equals("-")) {
      if (force) {
        throw options.input.misuse("--force needs -o FILE");
      }
      return terminal.attempt(file, () -> terminal.print(converted()));
    }
    StringBuilder text = new StringBuilder();
    int status = terminal.attempt(file, () -> text.append(converted()));
    return status != 0
        ? status
        : terminal.attempt(target.toString(), () -> save(target, text.toString()));
  }

  private void save(Path target, String text) throws IOException {
    if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException("the file exists; add --force to replace it");
    } else if (!UTF_8.newEncoder().canEncode(text)) {
      throw new IOException("a string holds half a surrogate pair, which only --to json can show");
    }
    AtomicFile.write(target, text.getBytes(UTF_8));
  }

  private String converted() throws IOException {
    if (to.equals(OutputFormat.CONFL)) {
      return options.toConfl(file, terminal);
    } else if (to.equals(OutputFormat.NGINX) || to.equals(OutputFormat.CROSSPLANE)) {
      return new NginxConversion(file, options, terminal).to(to);
    } else if (to.equals(OutputFormat.YAML)) {
      return YamlOutput.write(documents());
    } else if (to.equals(OutputFormat.PROPERTIES)) {
      return PropertiesOutput.write(documents());
    }
    Node root = options.read(file, terminal);
    return to.equals(OutputFormat.ENV)
        ? new ShellVariables(prefix, terminal::warn).write(root)
        : to.write(root);
  }

  private List<Node> documents() throws IOException {
    List<Node> documents = new ArrayList<>();
    for (Node root :
        options.readSections(file, terminal, ProblemSink.warningsTo(terminal::report))) {
      documents.add(options.value(root, terminal));
    }
    return documents;
  }
}
