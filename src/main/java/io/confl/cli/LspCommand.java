package io.confl.cli;

import io.confl.cli.lsp.ConflServer;
import io.confl.cli.schema.Schemas;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.syntax.internal.ProblemList;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves an editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--schema", paramLabel = "FILE", description = CheckCommand.SCHEMA)
  @Nullable Path schema;

  /** Some clients add it by themselves. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Mixin ValueOptions options = new ValueOptions();

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Dialect usual = options.input.from.dialect();
    if (!options.input.from.equals(InputFormat.of(usual))
        || !(Dialects.of(usual) instanceof WritableDialect)) {
      throw options.input.misuse("the server does not read " + options.input.from);
    }
    // A wrong --include-root is to be said now, and not at the first keystroke.
    options.resolver(terminal);
    Schemas schemas = new Schemas(schema);
    FileCheck check = new FileCheck(options, terminal, schemas);
    ConflServer.Checker checker =
        (source, dialect) -> {
          options.input.from = InputFormat.of(dialect);
          ProblemList problems = new ProblemList(false);
          check.run(source, problems);
          return problems.all().stream().map(Terminal::inOwnTerms).toList();
        };
    return new ConflServer(checker, schemas, usual).serve(terminal.in(), terminal.out());
  }
}
