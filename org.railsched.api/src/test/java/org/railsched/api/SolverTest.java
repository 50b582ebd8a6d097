package org.railsched.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railsched.model.Diagnostic;
import org.railsched.model.check.CheckerException;
import org.railsched.model.exact.Rational;

class SolverTest {
  private static final String LINE =
      """
      parameter run in [1, 9]
      parameter end
      network line { segment a duration run - 2  boundary A joins a  boundary B joins a }
      train t { connection A -> B }
      constraint late: arrival(t, B) < end
      """;

  private static Model line() throws InvalidInputException {
    return Model.load(Path.of("line.rail"), LINE);
  }

  private static Map<String, Rational> at(long run, long end) {
    return Map.of("run", Rational.of(run), "end", Rational.of(end));
  }

  @Test
  void solvesAFile() throws Exception {
    Model model = Model.load(Path.of("../examples/junction-deadline.rail"));

    Answer answer = Solver.builtin().solve(model);

    assertThat(model.parameters()).containsExactly("pR");
    assertThat(answer.status()).isEqualTo(Answer.Status.FEASIBLE);
    assertThat(answer.isComplete()).isTrue();
    assertThat(answer.formula()).isEqualTo("pR >= 36");
    assertThat(answer.region())
        .containsExactly(
            List.of(new Answer.Inequality(Map.of("pR", Rational.ONE), ">=", Rational.of(36))));
    assertThat(answer.schedules().get(0).runs()).hasSize(3);
  }

  @Test
  void aValuationOutsideTheRangesIsNotContained() throws Exception {
    Answer answer = Solver.builtin().solve(line());

    assertThat(answer.contains(at(5, 4))).isTrue();
    assertThat(answer.contains(at(5, 3))).isFalse();
    assertThat(answer.contains(at(10, 99))).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> answer.contains(Map.of()));
  }

  @Test
  void theLatestValueOfAParameterCounts() throws Exception {
    Answer answer = Solver.builtin().minimize(line().with("run", "3").with("run", "4.5"), "end");

    assertThat(answer.optimum().orElseThrow().value()).contains(Rational.of(5, 2));
    assertThat(answer.optimum().orElseThrow().attained()).isFalse();
  }

  @Test
  void refusesAValueThatMakesADurationNegative() {
    assertThatThrownBy(() -> line().with("run", "1"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("negative");
  }

  @Test
  void namesTheConflict() throws Exception {
    Answer answer = Solver.builtin().solve(line().with(List.of("run=5", "end=3")));

    assertThat(answer.status()).isEqualTo(Answer.Status.INFEASIBLE);
    assertThat(answer.conflict())
        .map(Answer.Constraint::label)
        .containsExactly(Optional.of("late"));
  }

  @Test
  void stopsWhenAsked() throws Exception {
    for (Solver solver :
        List.of(Solver.builtin().within(Duration.ZERO), Solver.builtin().monitoredBy(() -> true))) {
      Answer answer = solver.solve(line());

      assertThat(answer.isComplete()).isFalse();
      assertThat(answer.status()).isNotEqualTo(Answer.Status.INFEASIBLE);
    }
  }

  @Test
  void anInvalidModelComesWithItsDiagnostics() {
    assertThatThrownBy(() -> Model.load(Path.of("line.rail"), LINE.replace("A -> B", "A -> C")))
        .hasMessageStartingWith("line.rail:4:")
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            problem ->
                assertThat(problem.diagnostics())
                    .map(Diagnostic::code)
                    .containsExactly("unknown-name"));
  }

  @Test
  void aMissingBackEndIsAFailure() {
    assertThatThrownBy(() -> Solver.imitator(Path.of("no/such/program")).solve(line()))
        .isInstanceOf(CheckerException.class);
  }
}
