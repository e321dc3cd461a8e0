package io.confl.cli;

import io.confl.cli.migration.ForeignFormat;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.document.ConflDocument;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that reads a file: its syntax and its encoding. */
final class InputOptions {
  static final String STANDARD_INPUT = "-";

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  @Option(
      names = "--from",
      converter = InputFormat.InputChoices.class,
      completionCandidates = InputFormat.InputChoices.class,
      paramLabel = "SYNTAX",
      description = "One of ${COMPLETION-CANDIDATES}. The default is confl.")
  InputFormat from = InputFormat.CONFL;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description =
          "The encoding of a file without a byte order mark. The default is UTF-8, and for"
              + " properties ISO-8859-1.")
  Charset charset = StandardCharsets.UTF_8;

  @Option(
      names = "--nginx-escapes",
      description = "Give and take nginx's values as nginx sees them: \\n is a line end.")
  boolean nginxEscapes;

  static String nameOf(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  /** Spring Boot reads properties as ISO-8859-1. */
  Charset charset() {
    return from.foreign() == ForeignFormat.PROPERTIES && !isGiven("--charset")
        ? StandardCharsets.ISO_8859_1
        : charset;
  }

  ParameterException misuse(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  KeyPath path(String text) {
    try {
      return KeyPath.parse(text);
    } catch (IllegalArgumentException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
  }

  /** Does a task for each file, failures notwithstanding, and returns the exit status. */
  int forEach(List<String> names, Terminal terminal, FileTask task, Consumer<Problem> errors) {
    if (Collections.frequency(names, STANDARD_INPUT) > 1) {
      throw misuse("standard input can be read only once");
    }
    int status = 0;
    for (String name : names) {
      List<String> files = new ArrayList<>();
      status |= terminal.attempt(name, () -> files.addAll(filesOf(name)), errors);
      for (String file : files) {
        status |= terminal.attempt(file, () -> task.run(file), errors);
      }
    }
    return status;
  }

  private List<String> filesOf(String name) throws IOException {
    return name.equals(STANDARD_INPUT) || !Files.isDirectory(Path.of(name))
        ? List.of(name)
        : ConfigFolder.filesIn(Path.of(name), from.name());
  }

  interface FileTask {
    void run(String file) throws IOException;
  }

  Source source(String file, Terminal terminal) throws IOException {
    return Source.of(open(file, terminal))
        .named(nameOf(file), file.equals(STANDARD_INPUT) ? null : Path.of(file));
  }

  ConflDocument document(String file, Terminal terminal) throws IOException {
    if (from.foreign() != null || !(Dialects.of(from.dialect()) instanceof WritableDialect)) {
      throw misuse(
          from + " is read-only; migrate with 'confl convert --from " + from + " --to confl'");
    } else if (from.equals(InputFormat.CROSSPLANE)) {
      throw misuse(
          "crossplane's JSON is not edited; use 'confl convert --from crossplane --to nginx'");
    }
    try (InputStream in = open(file, terminal)) {
      return ConflDocument.builder()
          .dialect(from.dialect())
          .charset(charset)
          .sourceName(nameOf(file))
          .showSource(true)
          .nginxEscapes(nginxEscapes)
          .parse(in);
    }
  }

  private InputStream open(String file, Terminal terminal) throws IOException {
    ForeignFormat suggested = ForeignFormat.named(file);
    if (suggested != null && !isGiven("--from")) {
      terminal.note(
          file
              + ": warning: this is read as confl; to read it as its name suggests, add --from "
              + NamedChoices.spell(suggested));
    }
    if (file.equals(STANDARD_INPUT)) {
      return terminal.in();
    } else if (Files.isDirectory(Path.of(file))) {
      throw new IOException("this is a folder; name the files in it");
    }
    return Files.newInputStream(Path.of(file));
  }
}
