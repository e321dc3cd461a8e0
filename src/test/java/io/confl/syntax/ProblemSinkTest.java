package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.confl.syntax.Problem.Severity;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.SyntaxCode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemSinkTest {
  private static Problem problem(Severity severity, String file, int line) {
    Location at = new Location(file, line, 1, -1, -1, null);
    return new Problem(SyntaxCode.INVALID.id(), severity, new Diagnostic(at, "", "x", ""), at);
  }

  @Test
  void onlyAStrictSinkStopsAtAWarning() throws ConflException {
    Problem warning = problem(Severity.WARNING, "a", 1);
    List<Problem> heard = new ArrayList<>();
    ProblemSink.FIRST_ERROR.report(warning);
    ProblemSink.warningsTo(heard::add).report(warning);
    assertThat(heard).containsExactly(warning);
    assertThatThrownBy(() -> ProblemSink.STRICT.report(warning))
        .isInstanceOfSatisfying(
            ConflException.class,
            e -> assertThat(e.problems()).containsExactly(problem(Severity.ERROR, "a", 1)));
  }

  @Test
  void aListHoldsEachProblemOnceInFileOrder() throws ConflException {
    Problem late = problem(Severity.ERROR, "z", 9);
    Problem included = problem(Severity.ERROR, "a", 1);
    Problem early = problem(Severity.WARNING, "z", 2);
    ProblemList list = new ProblemList(false);
    for (Problem problem : List.of(late, included, early, included)) {
      list.report(problem);
    }
    assertThat(list.all()).containsExactly(early, late, included);
  }

  @Test
  void aListStopsAtTheHundredthError() throws ConflException {
    ProblemList list = new ProblemList(true);
    for (int line = 1; line < 100; line++) {
      list.report(problem(Severity.WARNING, "a", line));
    }
    assertThatThrownBy(() -> list.report(problem(Severity.ERROR, "a", 100)))
        .isInstanceOfSatisfying(ConflException.class, e -> assertThat(e.problems()).hasSize(100));
  }
}
