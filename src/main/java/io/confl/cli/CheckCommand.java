package io.confl.cli;

import io.confl.cli.schema.Schemas;
import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reads each file and reports every error and warning.")
final class CheckCommand implements Callable<Integer> {
  static final String SCHEMA = "Check by this JSON Schema, and not by a file's #:schema line.";

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A file, a folder, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(names = "--types", description = "List each key with its type.")
  boolean types;

  @Option(names = "--strict", description = "Make each warning an error.")
  boolean strict;

  @Option(names = "--schema", paramLabel = "FILE", description = SCHEMA)
  @Nullable Path schema;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. The default is text, on standard error.")
  ReportFormat format = ReportFormat.text;

  @Mixin ValueOptions options = new ValueOptions();

  private final List<Problem> found = new ArrayList<>();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (types && format != ReportFormat.text) {
      throw options.input.misuse("--types prints text; leave out --format");
    }
    FileCheck check = new FileCheck(options, terminal, new Schemas(schema));
    int status = options.input.forEach(files, terminal, file -> check(check, file), this::report);
    boolean failed = found.stream().anyMatch(each -> each.severity() == Problem.Severity.ERROR);
    return status
        | (failed ? Terminal.BAD_INPUT : 0)
        | terminal.attempt("confl", () -> terminal.print(format.write(found)));
  }

  private void report(Problem problem) {
    found.add(Terminal.inOwnTerms(problem));
    if (format == ReportFormat.text) {
      terminal.report(problem);
    }
  }

  private void check(FileCheck check, String file) throws IOException {
    ProblemList problems = new ProblemList(strict);
    StringBuilder listing = new StringBuilder();
    try (Source source = options.input.source(file, terminal)) {
      for (Node root : check.run(source, problems)) {
        if (types && !problems.hasErrors()) {
          listTypes(options.settle(root, ProblemSink.FIRST_ERROR), file, listing);
        }
      }
    }
    problems.all().forEach(this::report);
    terminal.print(listing.toString());
  }

  private void listTypes(Node root, String file, StringBuilder listing) throws ConflException {
    String prefix = files.equals(List.of(file)) ? "" : InputOptions.nameOf(file) + ": ";
    Values.walk(
        root,
        KeyPath.ROOT,
        (path, value, at) -> {
          if (!path.steps().isEmpty()) {
            listing.append(prefix).append(path).append(": ").append(typeOf(value)).append('\n');
          }
        });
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
