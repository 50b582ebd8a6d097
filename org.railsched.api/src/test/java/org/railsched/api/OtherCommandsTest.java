package org.railsched.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railsched.model.check.CheckerException;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** What the tests of the command line cannot see of the API beyond solving. */
class OtherCommandsTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  @TempDir Path folder;

  @Test
  void oneProblemCanBeDispatchedTwice() throws Exception {
    DispatchProblem problem = DispatchProblem.load(EXAMPLES.resolve("late-express.json"));

    DispatchAnswer stopped = Solver.builtin().monitoredBy(() -> true).dispatch(problem);
    DispatchAnswer answer = Solver.builtin().dispatch(problem);

    assertThat(stopped.status()).isNotEqualTo(Answer.Status.INFEASIBLE);
    assertThat(stopped.bound()).isLessThanOrEqualTo(Rational.of(320));
    assertThat(answer.status()).isEqualTo(Answer.Status.FEASIBLE);
    assertThat(answer.isComplete()).isTrue();
    assertThat(answer.cost()).contains(Rational.of(320));
    assertThat(answer.bound()).isEqualTo(Rational.of(320));
    assertThat(answer.events()).hasSize(9).contains(new DispatchAnswer.Event(0, 1, 0));
    assertThatThrownBy(() -> Solver.imitator().dispatch(problem))
        .isInstanceOf(CheckerException.class);
  }

  @Test
  void aProblemWithoutAPlanIsInfeasible() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("late.json"),
            """
            {"objective": [], "trains": [[
              {"min_duration": 5, "successors": [1]},
              {"start_ub": 4, "min_duration": 0, "successors": []}]]}
            """);

    DispatchAnswer answer = Solver.builtin().dispatch(DispatchProblem.load(file));

    assertThat(answer.status()).isEqualTo(Answer.Status.INFEASIBLE);
    assertThat(answer.cost()).isEmpty();
    assertThat(answer.toJson()).isEmpty();
  }

  @Test
  void aScheduleIsHeldAgainstAnotherModel() throws Exception {
    Model model = Model.load(EXAMPLES.resolve("junction-deadline.rail"));
    Schedule schedule = Solver.builtin().solve(model.with("pR", "36")).schedules().get(0);

    Verification other = Verification.of(model.with("pR", "40"), schedule);

    assertThat(Verification.of(model, schedule).brokenRules()).containsExactly(List.of());
    assertThat(other.isLegal()).isFalse();
    assertThat(other.brokenRules().get(0))
        .extracting(Verification.BrokenRule::rule)
        .containsExactly("valuation");
  }

  @Test
  void formattingDoesNotOverwriteALaterEdit() throws Exception {
    Path file = Files.writeString(folder.resolve("m.rail"), "parameter   p\n");
    Formatting formatting = Formatting.of(file);
    Files.writeString(file, "parameter q\n");

    assertThat(formatting.text()).isEqualTo("parameter p\n");
    assertThatIOException().isThrownBy(formatting::save).withMessageContaining("has changed");
    assertThat(file).hasContent("parameter q");
  }

  @Test
  void aModelWithoutTrainsHasNoAutomata() throws Exception {
    Model network = Model.load(EXAMPLES.resolve("junction-network.rail"));

    assertThat(network.trains()).isEmpty();
    assertThatThrownBy(() -> Automata.of(network))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("[no-trains]");
  }

  @Test
  void theContentOfAFileTellsItsImport() {
    assertThat(FileImport.detect(EXAMPLES.resolve("birch.osm"))).isInstanceOf(MapImport.class);
    assertThat(FileImport.detect(EXAMPLES.resolve("coast-feed")))
        .isInstanceOf(TimetableImport.class);
    assertThat(FileImport.detect(EXAMPLES.resolve("millbrook.railml")))
        .isInstanceOf(InfrastructureImport.class);
    assertThatThrownBy(FileImport.detect(folder.resolve("missing"))::convert)
        .isInstanceOf(InvalidInputException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MapImport.of(EXAMPLES.resolve("birch.osm")).corridor(List.of("Ash")));
  }

  @Test
  void anOptionChangesOnlyTheCopyOfAnImport() throws Exception {
    TimetableImport day =
        TimetableImport.of(EXAMPLES.resolve("coast-feed")).date(LocalDate.of(2026, 3, 4));
    String before = day.convert().text();

    String narrowed = day.hours("6-7").withoutServices().convert().text();

    assertThat(narrowed).isNotEqualTo(before);
    assertThat(day.convert().text()).isEqualTo(before);
  }
}
