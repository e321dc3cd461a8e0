package io.confl.spring;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a config that stops the start-up by its place, cause and hint, with no stack trace. */
final class ConflFailureAnalyzer extends AbstractFailureAnalyzer<ConflException> {
  @Override
  protected FailureAnalysis analyze(Throwable rootFailure, ConflException cause) {
    List<Diagnostic> faults = cause.diagnostics();
    Diagnostic first = faults.get(0);
    if (faults.size() > 1) {
      String all = faults.stream().map("%n    %s"::formatted).collect(Collectors.joining());
      return new FailureAnalysis(
          "A confl file cannot be read:%n%s".formatted(all), "Correct the file.", cause);
    }
    Diagnostic withoutHint = new Diagnostic(first.location(), first.path(), first.cause(), "");
    return new FailureAnalysis(
        "A confl file cannot be read:%n%n    %s".formatted(withoutHint),
        first.hint().isEmpty() ? "Correct the file." : "Correct the file: " + first.hint() + ".",
        cause);
  }
}
