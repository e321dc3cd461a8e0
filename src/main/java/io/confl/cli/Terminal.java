package io.confl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.confl.resolve.internal.Grants;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;

/**
 * The command's streams and environment. Text goes out as UTF-8 whatever the locale.
 *
 * @param colors whether standard error is a terminal that wants colour
 */
record Terminal(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Supplier<Map<String, String>> environment,
    boolean colors) {
  static final int BAD_INPUT = 1;
  private static final String RED = "1;31";
  private static final String YELLOW = "33";

  /** Work on one file. */
  interface Task {
    void run() throws IOException;
  }

  /** Runs a task, reports its failure without a stack trace, and returns the exit status. */
  int attempt(String file, Task task) {
    return attempt(file, task, this::report);
  }

  int attempt(String file, Task task, Consumer<Problem> errors) {
    String reason;
    try {
      task.run();
      return ExitCode.OK;
    } catch (ConflException e) {
      e.problems().forEach(errors);
      return BAD_INPUT;
    } catch (ParameterException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      reason = reason(e);
    } catch (OutOfMemoryError e) {
      reason = "too large for the memory; run java with a larger -Xmx";
    }
    Location whole = new Location(InputOptions.nameOf(file), 1, 1, -1, -1, null);
    errors.accept(CommandCode.FILE_ERROR.error(new Diagnostic(whole, "", reason, "")));
    return BAD_INPUT;
  }

  /** Prints an error or a warning to standard error. */
  void report(Problem problem) {
    if (CommandCode.FILE_ERROR.matches(problem)) {
      error(problem.location().file() + ": " + problem.cause());
    } else if (problem.severity() == Problem.Severity.ERROR) {
      error(inOwnTerms(problem).toString());
    } else {
      warn(inOwnTerms(problem).diagnostic());
    }
  }

  static Problem inOwnTerms(Problem problem) {
    return Failures.withHint(problem, hint(problem));
  }

  /** The library's hints name its calls; a user of the command has flags. */
  private static String hint(Problem problem) {
    return switch (problem.code()) {
      case "bad-encoding" -> "save the file as UTF-8, or name its encoding with --charset";
      case "looks-like-nginx" -> "this looks like nginx: read it with --from nginx";
      case "looks-like-ucl" -> "this looks like UCL: read it with --from ucl";
      case "include-not-granted" -> "add --include-root DIR for the folder that holds it";
      case "environment-not-granted" -> "add --env";
      case "index-out-of-range" -> "set the index after the last to add an element";
      case "undefined-name" ->
          problem
              .hint()
              .replace(Grants.add("variables(map)"), "add --var NAME=VALUE")
              .replace(Grants.add("environment(System.getenv())"), "add --env")
              .replace(".environment(System.getenv())", "--env");
      default -> problem.hint();
    };
  }

  private static String reason(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof InvalidPathException) {
      return "Java cannot open this name in this locale; set LC_ALL=C.UTF-8, or use standard input";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    } else if (e instanceof JsonProcessingException failure) {
      return failure.getOriginalMessage();
    }
    return e instanceof IOException ? String.valueOf(e.getMessage()) : "internal error: " + e;
  }

  void print(String text) throws IOException {
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new IOException("a string holds half a surrogate pair, which only --to json can show");
    } else if (!text.isEmpty()) {
      print(text.getBytes(UTF_8));
    }
  }

  void print(byte[] bytes) throws IOException {
    out.writeBytes(bytes);
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }

  void error(String message) {
    note(paint(RED, message));
  }

  void warn(Diagnostic fault) {
    String cause = "warning: " + fault.cause();
    note(paint(YELLOW, new Diagnostic(fault.location(), fault.path(), cause, fault.hint()) + ""));
  }

  void note(String message) {
    err.writeBytes((message + "\n").getBytes(UTF_8));
    err.flush();
  }

  /** Colours the first line and the caret, and leaves the source line between them plain. */
  private String paint(String color, String message) {
    String painted = "\u001B[" + color + "m$0\u001B[0m";
    return colors ? message.replaceAll("\\A.+|\\^\\z", painted) : message;
  }
}
