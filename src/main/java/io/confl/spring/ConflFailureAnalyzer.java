package io.confl.spring;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a config that stops the start-up by its place, cause and hint, with no stack trace. */
final class ConflFailureAnalyzer extends AbstractFailureAnalyzer<ConflException> {
  @Override
  protected FailureAnalysis analyze(Throwable rootFailure, ConflException cause) {
    Diagnostic fault = cause.diagnostic();
    Diagnostic withoutHint = new Diagnostic(fault.location(), fault.path(), fault.cause(), "");
    return new FailureAnalysis(
        "A confl file cannot be read:%n%n    %s".formatted(withoutHint),
        fault.hint().isEmpty() ? "Correct the file." : "Correct the file: " + fault.hint() + ".",
        cause);
  }
}
