package io.confl.cli;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Changes one place in a file and saves it; standard input is printed instead. */
abstract class EditCommand implements Callable<Integer> {
  final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The file to change, or - to print the changed standard input.")
  String file = "";

  @Parameters(index = "1", paramLabel = "PATH", description = "Such as a.b[0] or a.\"x.y\".")
  String path = "";

  @Mixin InputOptions input = new InputOptions();

  EditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract void edit(ConflDocument document, String target) throws IOException;

  @Override
  public final Integer call() {
    return terminal.attempt(file, this::editAndSave);
  }

  private void editAndSave() throws IOException {
    ConflDocument document = input.document(file, terminal);
    byte[] before = document.toBytes();
    Node rules = NginxEdit.rulesOf(document, file);
    // As for get, a key of the root that is spelt like the path comes first.
    String literal = KeyPath.ROOT.key(path).toString();
    // In confl it is one with its nested spelling, which would win if only this were changed.
    boolean isPath =
        document.dialect() == Dialect.CONFL
            && PathMatches.isPlain(path)
            && !JsonFiles.isJson(document);
    edit(
        document,
        document.has(literal) && !(isPath && document.has(path))
            ? literal
            : input.path(path).toString());
    NginxEdit.warnOfRules(rules, NginxEdit.rulesOf(document, file), terminal);
    if (file.equals(InputOptions.STANDARD_INPUT)) {
      terminal.print(document.toBytes());
    } else if (!Arrays.equals(before, document.toBytes())) {
      document.save(Path.of(file));
    }
  }

  @Command(name = "set", description = "Sets one value, and leaves every other byte as it is.")
  static final class Set extends EditCommand {
    @Parameters(
        index = "2",
        paramLabel = "VALUE",
        description = "Read as confl: 80, true, [a, b]. Put -- before one that starts with -.")
    String value = "";

    @Option(names = "--string", description = "Take the value as text, whatever it looks like.")
    boolean string;

    Set(Terminal terminal) {
      super(terminal);
    }

    @Override
    void edit(ConflDocument document, String target) throws IOException {
      if (string && document.dialect() == Dialect.NGINX) {
        NginxEdit.setText(document, target, value, input.nginxEscapes, file, terminal);
        return;
      } else if (string || value.isEmpty()) {
        document.set(target, value);
        return;
      }
      boolean wasJson = JsonFiles.isJson(document);
      try {
        document.setSource(target, value);
      } catch (ConflException e) {
        // If the path is at fault, this throws too. Either way nothing is saved.
        document.set(target, value);
        throw Failures.withRemark(e, "or pass --string to take VALUE as text");
      }
      if (wasJson) {
        JsonFiles.respell(document, target);
      }
    }
  }

  @Command(name = "remove", description = "Removes one member or element, with its comments.")
  static final class Remove extends EditCommand {
    Remove(Terminal terminal) {
      super(terminal);
    }

    @Override
    void edit(ConflDocument document, String target) throws IOException {
      if (!document.remove(target)) {
        throw new IOException("there is no value at " + path);
      }
    }
  }
}
