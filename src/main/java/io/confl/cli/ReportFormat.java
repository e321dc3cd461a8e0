package io.confl.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;

/** The values of {@code check --format}, spelt as on the command line. */
enum ReportFormat {
  text,
  json,
  github;

  /** What goes to standard output. Text has gone to standard error, file by file. */
  String write(List<Problem> problems) throws IOException {
    return switch (this) {
      case text -> "";
      case json -> asJson(problems);
      case github -> String.join("", problems.stream().map(ReportFormat::asAnnotation).toList());
    };
  }

  private static String asJson(List<Problem> problems) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.writeStartArray();
      for (Problem problem : problems) {
        out.writeStartObject();
        out.writeStringField("file", problem.location().file());
        out.writeNumberField("line", problem.location().line());
        out.writeNumberField("column", problem.location().column());
        out.writeNumberField("endLine", problem.end().line());
        out.writeNumberField("endColumn", problem.end().column());
        out.writeStringField("severity", severityOf(problem));
        out.writeStringField("code", problem.code());
        out.writeStringField("message", messageOf(problem));
        out.writeStringField("hint", problem.hint());
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    return text + "\n";
  }

  /** GitHub takes columns only within one line. */
  private static String asAnnotation(Problem problem) {
    int line = problem.location().line();
    String file = escape(String.valueOf(problem.location().file()));
    return "::"
        + severityOf(problem)
        + (" file=" + file.replace(":", "%3A").replace(",", "%2C"))
        + (",line=" + line + ",endLine=" + problem.end().line())
        + (line == problem.end().line()
            ? ",col=" + problem.location().column() + ",endColumn=" + problem.end().column()
            : "")
        + (",title=" + problem.code() + "::")
        + escape(messageOf(problem) + (problem.hint().isEmpty() ? "" : "; " + problem.hint()))
        + "\n";
  }

  /** A line end in a key or a file's name must not start another command for the runner. */
  private static String escape(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String severityOf(Problem problem) {
    return problem.severity().name().toLowerCase(Locale.ROOT);
  }

  private static String messageOf(Problem problem) {
    return problem.cause() + (problem.path().isEmpty() ? "" : " (at " + problem.path() + ")");
  }
}
