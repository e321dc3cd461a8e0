package io.confl.cli;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a tree as assignments that a POSIX shell can source without running anything. */
final class ShellVariables {
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("\\W");

  /** Shells run these as commands or evaluate them as arithmetic, however they were quoted. */
  private static final Pattern EVALUATED =
      Pattern.compile(
          "PS[0-4]|R?PROMPT[2-4]?|RPS[12]|PROMPT_COMMAND|BASH_ENV|MAILPATH|MAILCHECK|S?RANDOM"
              + "|OPTIND|HISTCMD|BASHPID|SECONDS|LINENO|TMOUT");

  /** These change how the shell and the programs that it starts behave. */
  private static final Pattern SPECIAL =
      Pattern.compile("PATH|CDPATH|IFS|HOME|ENV|SHELL|PWD|E?UID|PPID|SHELLOPTS|BASH.*|LD_.*");

  private static final String USE_A_PREFIX = "start the names with --prefix APP_";

  private final String prefix;
  private final Consumer<Diagnostic> warnings;
  private final Map<String, KeyPath> owners = new HashMap<>();
  private final StringBuilder script = new StringBuilder();

  ShellVariables(String prefix, Consumer<Diagnostic> warnings) {
    this.prefix = prefix;
    this.warnings = warnings;
  }

  String write(Node root) throws ConflException {
    Values.walk(root, KeyPath.ROOT, this::visit);
    return script.toString();
  }

  /** Null and what is empty give an empty variable, so that their keys are not lost. */
  private void visit(KeyPath path, Node value, Location at) throws ConflException {
    if (value.isScalar()) {
      assign(path, value.type() == Event.NULL ? "" : Values.text(value), at);
    } else if (value.size() == 0 && !path.steps().isEmpty()) {
      assign(path, "", at);
    }
  }

  private void assign(KeyPath path, String value, Location at) throws ConflException {
    String name = nameOf(path);
    KeyPath rival = owners.putIfAbsent(name, path);
    if (name.isEmpty() || name.equals("_")) {
      throw refusal(at, path, "this value has no key that could name a variable", USE_A_PREFIX);
    } else if (rival != null) {
      String cause = "this key and " + rival.abbreviated() + " would both be " + name;
      throw refusal(at, path, cause, "rename one of them");
    } else if (value.indexOf('\0') >= 0) {
      throw refusal(at, path, "a shell variable cannot hold a NUL character", "use --to json");
    } else if (isEvaluated(name, value)) {
      throw refusal(at, path, "a shell would evaluate the value of " + name, USE_A_PREFIX);
    } else if (SPECIAL.matcher(name).matches()) {
      warnings.accept(
          new Diagnostic(at, path.abbreviated(), name + " is special to shells", USE_A_PREFIX));
    }
    script.append(name).append("='").append(value.replace("'", "'\\''")).append("'\n");
  }

  /** {@code env = prod} is too common to refuse; only an expansion in ENV can run a command. */
  private static boolean isEvaluated(String name, String value) {
    return EVALUATED.matcher(name).matches()
        || (name.equals("ENV") && (value.contains("$") || value.contains("`")));
  }

  private String nameOf(KeyPath path) {
    String joined =
        path.steps().stream().map(ShellVariables::partOf).collect(Collectors.joining("_"));
    String name = prefix + NOT_IN_A_NAME.matcher(joined).replaceAll("_").toUpperCase(Locale.ROOT);
    return !name.isEmpty() && Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }

  private static String partOf(KeyPath.Step step) {
    return step instanceof KeyPath.Key key
        ? key.name()
        : Integer.toString(((KeyPath.Index) step).index());
  }

  private static ConflException refusal(Location at, KeyPath path, String cause, String hint) {
    return new ConflException(new Diagnostic(at, path.abbreviated(), cause, hint));
  }
}
