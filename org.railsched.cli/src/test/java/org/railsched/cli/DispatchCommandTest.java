package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DispatchCommandTest {
  private static final Path EXPRESS = Run.ROOT.resolve("examples/late-express.json");

  @TempDir Path folder;

  private Path changed(String from, String to) throws IOException {
    String text = Files.readString(EXPRESS);
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("problem.json"), text.replace(from, to));
  }

  @Test
  void theBestPlanIsWritten() {
    Path plan = folder.resolve("plan.json");
    Run run = Run.of("dispatch", EXPRESS, "--output", plan, "--timeout", "1h", "--stats");
    assertThat(run.exitCode()).isZero();
    // The express is 90 s late, at 3 each; the other waits in the loop and is 50 s late.
    assertThat(run.out()).startsWith("The least cost is 320. Wrote ");
    assertThat(run.err()).contains("dead ends", "reading", "first plan", "bounds");
    assertThat(plan).content().contains("{\"time\": 390, \"train\": 1, \"operation\": 3}");
  }

  @Test
  void withoutAnOutputOnlyTheSolutionIsPrinted() {
    Run run = Run.of("dispatch", EXPRESS);
    assertThat(run.json().get("objective_value").getAsInt()).isEqualTo(320);
    assertThat(run.err()).isEqualTo("The least cost is 320.\n");
  }

  @Test
  void anImpossibleProblemLeavesTheOutputAsItWas() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.json"), "mine");
    Run run =
        Run.of(
            "dispatch",
            changed("{\"min_duration\": 320", "{\"start_ub\": 300, \"min_duration\": 320"),
            "-o",
            plan);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("No plan exists. Nothing was written.\n");
    assertThat(plan).hasContent("mine");
  }

  @Test
  void aSearchThatIsStoppedAtOnceProvesNothing() {
    Run run = Run.of("dispatch", EXPRESS, "-o", folder.resolve("plan.json"), "--timeout", "0");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).startsWith("Stopped before a plan was found.");
  }

  @Test
  void aBadFileIsRefusedWithThePlace() throws IOException {
    Run run = Run.of("dispatch", changed("\"min_duration\": 90", "\"min_duration\": -90"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("problem.json:14:24", "trains[1][2].min_duration must be 0 or");
  }

  @Test
  void timesThatWouldOverflowAreRefused() throws IOException {
    Run run = Run.of("dispatch", changed("\"start_lb\": 120", "\"start_lb\": 1200000000000000"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("too large to add up exactly");
  }

  @Test
  void theProblemIsNeverOverwritten() throws IOException {
    Path problem = Files.copy(EXPRESS, folder.resolve("problem.json"));
    assertThat(Run.of("dispatch", problem, "-o", problem).exitCode()).isEqualTo(2);
    assertThat(problem).hasSameTextualContentAs(EXPRESS);
    assertThat(Run.of("dispatch", problem, "-o", folder.resolve("no/plan.json")).err())
        .contains("its folder does not exist");
  }
}
