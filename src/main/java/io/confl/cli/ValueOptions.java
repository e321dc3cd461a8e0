package io.confl.cli;

import io.confl.cli.migration.ForeignFormat;
import io.confl.cli.migration.Migration;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.resolve.Resolver;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Sections;
import io.confl.syntax.internal.tree.SettledTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that read a file's value: repeated keys and the resolver. */
final class ValueOptions {
  /** The values of {@code --duplicates}, spelt as on the command line. */
  enum Duplicates {
    last(DuplicateKeys.LAST_WINS),
    fail(DuplicateKeys.FAIL),
    collect(DuplicateKeys.COLLECT),
    merge(DuplicateKeys.MERGE);

    final DuplicateKeys policy;

    Duplicates(DuplicateKeys policy) {
      this.policy = policy;
    }
  }

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--duplicates",
      paramLabel = "RULE",
      description = "What a repeated key means: ${COMPLETION-CANDIDATES}.")
  @Nullable Duplicates duplicates;

  @Option(names = "--resolve", description = "Evaluate references and expressions.")
  boolean resolve;

  @Option(
      names = "--include-root",
      paramLabel = "DIR",
      description = "Resolve, and allow includes in and below this folder. May be repeated.")
  List<Path> includeRoots = new ArrayList<>();

  @Option(names = "--env", description = "Resolve, and allow environment variables.")
  boolean env;

  @Option(
      names = "--var",
      paramLabel = "NAME=VALUE",
      description = "Resolve, with this variable. May be repeated.")
  Map<String, String> variables = new LinkedHashMap<>();

  Repeats repeats() {
    return new Repeats(
        duplicates == null ? Dialects.of(input.from.dialect()).defaultPolicy() : duplicates.policy);
  }

  /** Reads a file as it is written, with every occurrence of a key. */
  Node readTree(String file, Terminal terminal, ProblemSink problems) throws IOException {
    return readTree(file, terminal, problems, false);
  }

  /** See {@link Crossplane#read} for the comments. */
  Node readTree(String file, Terminal terminal, ProblemSink problems, boolean keepsComments)
      throws IOException {
    if (input.from.foreign() != null) {
      return Migration.only(readSections(file, terminal, problems));
    }
    try (Source source = input.source(file, terminal)) {
      return readTree(window(source, problems), terminal, keepsComments);
    }
  }

  private Node readTree(Window in, Terminal terminal, boolean keepsComments) throws IOException {
    return input.from.equals(InputFormat.CROSSPLANE)
        ? Crossplane.read(Dialects.of(Dialect.CONFL).read(in, null), keepsComments)
        : Dialects.of(input.from.dialect()).read(in, resolver(terminal));
  }

  /** As {@link #readTree}, but a file for Spring gives a tree for each of its documents. */
  List<Node> readSections(String file, Terminal terminal, ProblemSink problems) throws IOException {
    try (Source source = input.source(file, terminal)) {
      return readSections(window(source, problems), terminal);
    }
  }

  List<Node> readSections(Window in, Terminal terminal) throws IOException {
    ForeignFormat foreign = input.from.foreign();
    if (foreign != null) {
      return migration(in, terminal).toTrees(foreign);
    }
    return resolves() || input.from.dialect() != Dialect.CONFL
        ? List.of(readTree(in, terminal, false))
        : Sections.read(in);
  }

  /** Returns a file as confl with its comments. Keys stay repeated unless a rule settles them. */
  String toConfl(String file, Terminal terminal) throws IOException {
    ProblemSink problems = ProblemSink.warningsTo(terminal::report);
    ForeignFormat foreign = input.from.foreign();
    try (Source source = input.source(file, terminal)) {
      Migration migration = migration(window(source, problems), terminal);
      if (foreign != null) {
        return migration.toConfl(foreign);
      }
      boolean asWritten = input.from.dialect() == Dialect.CONFL && duplicates == null;
      return migration.toConfl(
          input.from.equals(InputFormat.CROSSPLANE) ? Dialect.CONFL : input.from.dialect(),
          asWritten && !resolves(),
          in -> {
            Node root = readTree(in, terminal, false);
            return asWritten ? root : value(root, terminal);
          });
    }
  }

  private Migration migration(Window in, Terminal terminal) throws IOException {
    return new Migration(in, !input.isGiven("--charset"), resolver(terminal));
  }

  Window window(Source source, ProblemSink problems) {
    return new Window(
        source,
        new ReadOptions(
                Limits.DEFAULT,
                input.charset(),
                repeats().policy(),
                /* showSource= */ true,
                /* rawStrings= */ false,
                /* references= */ resolves())
            .withProblems(problems)
            .withDecodedEscapes(input.nginxEscapes));
  }

  /** Reads a file to a tree in which no key repeats, and prints its warnings. */
  Node read(String file, Terminal terminal) throws IOException {
    return value(readTree(file, terminal, ProblemSink.warningsTo(terminal::report)), terminal);
  }

  /** Settles a tree, and prints what that loses. */
  Node value(Node root, Terminal terminal) throws ConflException {
    for (Problem lost : Dialects.of(input.from.dialect()).lostOrder(root, MemberRanks.UNWANTED)) {
      terminal.report(Failures.withHint(lost, "convert it --to crossplane"));
    }
    return settle(root, ProblemSink.warningsTo(terminal::report));
  }

  /**
   * Applies the rule for repeats. A value that is dropped is a warning, unless a rule was named.
   */
  Node settle(Node root, ProblemSink problems) throws ConflException {
    return SettledTree.of(
        root,
        repeats(),
        (path, earlier, later) -> {
          Diagnostic repeat =
              new Diagnostic(
                  later.keyLocation(),
                  path.abbreviated(),
                  "duplicate key, which replaces the one at " + earlier.keyLocation(),
                  "remove one of the two, or choose --duplicates last, collect or merge");
          if (repeats().policy() == DuplicateKeys.FAIL) {
            problems.report(SyntaxCode.DUPLICATE_KEY.error(repeat, later.keyEnd()));
          } else if (duplicates == null) {
            problems.report(SyntaxCode.DUPLICATE_KEY.warning(repeat, later.keyEnd()));
          }
        });
  }

  boolean resolves() {
    return resolve || env || !includeRoots.isEmpty() || !variables.isEmpty();
  }

  @Nullable Resolver resolver(Terminal terminal) {
    if (!resolves()) {
      return null;
    }
    Resolver.Builder grants = Resolver.builder();
    for (Path root : includeRoots) {
      if (!Files.isDirectory(root)) {
        throw input.misuse("--include-root " + root + " is not a folder");
      }
      grants.includeRoot(root);
    }
    if (!variables.isEmpty()) {
      grants.variables(variables);
    }
    if (env) {
      grants.environment(readable(terminal));
    }
    return grants.build();
  }

  private static Map<String, String> readable(Terminal terminal) {
    Map<String, String> readable = new HashMap<>();
    terminal
        .environment()
        .get()
        .forEach(
            (name, value) -> {
              if (ProcessEnvironment.isGarbled(value)) {
                terminal.note("confl: warning: $" + name + " is not UTF-8, and counts as unset");
              } else {
                readable.put(name, value);
              }
            });
    return readable;
  }
}
