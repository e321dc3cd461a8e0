package io.confl.cli;

import io.confl.document.ConflDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fmt", description = "Prints each file in the canonical layout, with its comments.")
final class FormatCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A file, a folder, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-w", "--write"},
      description = "Rewrite the files, and print nothing.")
  boolean write;

  @Option(names = "--check", description = "Name the files that would change, and fail if any.")
  boolean check;

  @Option(names = "--diff", description = "Print what would change, as a unified diff.")
  boolean diff;

  @Mixin InputOptions input = new InputOptions();

  FormatCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (write && (check || diff)) {
      throw input.misuse("choose one of --write and " + (check ? "--check" : "--diff"));
    } else if (write && files.contains(InputOptions.STANDARD_INPUT)) {
      throw input.misuse("standard input cannot be rewritten; leave out --write");
    }
    return input.forEach(files, terminal, this::format, terminal::report);
  }

  private void format(String file) throws IOException {
    ConflDocument document = input.document(file, terminal);
    String text = document.toString();
    byte[] before = document.toBytes();
    document.formatOrThrow();
    byte[] after = document.toBytes();
    boolean changed = !Arrays.equals(before, after);
    if (diff) {
      terminal.print(UnifiedDiff.of(InputOptions.nameOf(file), text, document.toString()));
    }
    if (!write && !check && !diff) {
      terminal.print(after);
    } else if (changed && check) {
      throw new IOException("not formatted; run 'confl fmt --write'");
    } else if (changed && write) {
      document.save(Path.of(file));
    }
  }
}
