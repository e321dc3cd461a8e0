package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import java.util.List;

/** Takes the errors and warnings of a read. If it returns from an error, the reader goes on. */
public interface ProblemSink {
  /** Stops at the first error, and drops warnings. */
  ProblemSink FIRST_ERROR =
      problem -> {
        if (problem.severity() == Problem.Severity.ERROR) {
          throw new ConflException(List.of(problem));
        }
      };

  void report(Problem problem) throws ConflException;
}
