package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.Problem.Severity;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one read, each once, and stops the read at the hundredth error. */
public final class ProblemList implements ProblemSink {
  /** How many errors are kept, and how many warnings. */
  public static final int MOST = 100;

  private final boolean strict;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private int errors;
  private boolean skippedText;

  /** A strict list makes each warning an error. */
  public ProblemList(boolean strict) {
    this.strict = strict;
  }

  @Override
  public void report(Problem problem) throws ConflException {
    skippedText |= problem.severity() == Severity.ERROR;
    add(problem);
    if (errors >= MOST) {
      throwIfErrors();
    }
  }

  /**
   * Adds what stopped the read. After an error, a failure to include or to evaluate is left out, as
   * it may only follow from the text that was skipped.
   */
  public void stoppedBy(ConflException failure) {
    Problem first = failure.problems().get(0);
    if (!skippedText || Arrays.stream(SyntaxCode.values()).anyMatch(code -> code.matches(first))) {
      addAll(failure.problems());
    }
  }

  /** Problems that are here already are not added again. */
  public void addAll(List<Problem> last) {
    last.forEach(this::add);
  }

  private void add(Problem problem) {
    if (strict || problem.severity() == Severity.ERROR) {
      errors += errors < MOST && problems.add(Failures.asError(problem)) ? 1 : 0;
    } else if (problems.size() - errors < MOST) {
      problems.add(problem);
    }
  }

  @Override
  public boolean recovers() {
    return true;
  }

  public boolean isStrict() {
    return strict;
  }

  /** Whether a reader has gone on after an error, so that its value may lack something. */
  public boolean hasSkippedText() {
    return skippedText;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Errors and warnings, file by file, in the order of the text. */
  public List<Problem> all() {
    return TextOrder.sort(problems, Problem::location);
  }

  public List<Problem> only(Severity severity) {
    return all().stream().filter(problem -> problem.severity() == severity).toList();
  }

  public void throwIfErrors() throws ConflException {
    if (hasErrors()) {
      throw new ConflException(only(Severity.ERROR));
    }
  }
}
