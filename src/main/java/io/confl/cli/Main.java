package io.confl.cli;

import io.confl.jackson.PackageVersion;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the {@code confl} command. */
@Command(
    name = "confl",
    description =
        "Checks, formats, converts and edits config files. A FILE of - is standard input.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:success", "1:bad input or a failed check", "2:wrong usage"})
public final class Main {
  private Main() {}

  /** Runs one subcommand and exits with its status. */
  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            System.in,
            System.out,
            System.err,
            ProcessEnvironment::environment,
            ProcessEnvironment.colorsStandardError());
    System.exit(run(terminal, ProcessEnvironment.arguments(args)));
  }

  static int run(Terminal terminal, String... args) {
    if (Arrays.stream(args).anyMatch(ProcessEnvironment::isGarbled)) {
      terminal.error("confl: an argument is not text in this locale; pass it as UTF-8");
      return ExitCode.USAGE;
    }
    StringWriter help = new StringWriter();
    int status = commandLine(terminal).setOut(new PrintWriter(help)).execute(args);
    return Math.max(status, terminal.attempt("confl", () -> terminal.print(help.toString())));
  }

  private static CommandLine commandLine(Terminal terminal) {
    return new CommandLine(new Main())
        .addSubcommand(new CheckCommand(terminal))
        .addSubcommand(new FormatCommand(terminal))
        .addSubcommand(new ConvertCommand(terminal))
        .addSubcommand(new GetCommand(terminal))
        .addSubcommand(new EditCommand.Set(terminal))
        .addSubcommand(new EditCommand.Remove(terminal))
        .addSubcommand(new LspCommand(terminal))
        .addSubcommand(new Completion())
        .addSubcommand(new CommandLine.HelpCommand())
        .registerConverter(Charset.class, Main::charset)
        // A value such as @daily must not be taken for the name of a file of arguments.
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, args) -> misuse(terminal, e));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          name + " is no known encoding; try UTF-8, ISO-8859-1 or windows-1252");
    }
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    CommandLine command = e.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    terminal.error(name + ": " + e.getMessage());
    StringWriter advice = new StringWriter();
    UnmatchedArgumentException.printSuggestions(e, new PrintWriter(advice));
    if (e instanceof MissingParameterException && command.getCommand() instanceof EditCommand.Set) {
      advice.append("Put -- before a VALUE that starts with -.\n");
    }
    terminal.note(
        command.getParent() == null && advice.toString().isEmpty()
            ? command.getUsageMessage(Ansi.OFF).stripTrailing()
            : advice + "Try '" + name + " --help'.");
    return ExitCode.USAGE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"confl " + PackageVersion.VERSION};
    }
  }

  @Command(
      name = "completion",
      description = "Prints completion for bash and zsh: source <(confl completion)")
  private static final class Completion implements Runnable {
    @CommandLine.Spec CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Override
    public void run() {
      spec.commandLine().getOut().print(AutoComplete.bash("confl", spec.root().commandLine()));
    }
  }
}
