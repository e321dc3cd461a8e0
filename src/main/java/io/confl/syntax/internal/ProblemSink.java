package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import java.util.List;
import java.util.function.Consumer;

/** Takes the errors and warnings of a read. If it returns from an error, the reader goes on. */
public interface ProblemSink {
  /** Stops at the first error, and wants no warnings. */
  ProblemSink FIRST_ERROR =
      new ProblemSink() {
        @Override
        public void report(Problem problem) throws ConflException {
          if (problem.severity() == Problem.Severity.ERROR) {
            throw new ConflException(List.of(problem));
          }
        }

        @Override
        public boolean wantsWarnings() {
          return false;
        }
      };

  /** Stops at the first problem, and makes a warning an error. */
  ProblemSink STRICT =
      new ProblemSink() {
        // A lambda would slow the cold start of every read.
        @Override
        public void report(Problem problem) throws ConflException {
          FIRST_ERROR.report(Failures.asError(problem));
        }
      };

  /** Stops at the first error, and passes each warning on. */
  static ProblemSink warningsTo(Consumer<Problem> listener) {
    return problem -> {
      FIRST_ERROR.report(problem);
      listener.accept(problem);
    };
  }

  void report(Problem problem) throws ConflException;

  /** If not, a reader need not look for any. */
  default boolean wantsWarnings() {
    return true;
  }

  /** Whether {@link #report} may return from an error. If not, a reader may just throw. */
  default boolean recovers() {
    return false;
  }
}
