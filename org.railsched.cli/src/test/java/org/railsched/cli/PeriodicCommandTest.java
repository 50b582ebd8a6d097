package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeriodicCommandTest {
  private static final Path TWO_LINES = Run.ROOT.resolve("examples/two-lines.txt");

  @TempDir Path folder;

  private Path with(String line) throws IOException {
    return Files.writeString(folder.resolve("problem.txt"), Files.readString(TWO_LINES) + line);
  }

  @Test
  void theBestTimetableIsWritten() throws IOException {
    Path timetable = folder.resolve("timetable.txt");
    Run run = Run.of("periodic", TWO_LINES, "--output", timetable);

    // The second line comes 2 minutes before the first, and so stands 4 minutes longer for the
    // change.
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).startsWith("The least cost is 40. Wrote ");
    assertThat(Files.readAllLines(timetable))
        .hasSize(8)
        .allMatch(line -> line.matches("[1-8]; [1-5]?\\d"));
  }

  @Test
  void anImpossibleProblemLeavesTheOutputAsItWas() throws IOException {
    Path timetable = Files.writeString(folder.resolve("timetable.txt"), "mine");
    Run run = Run.of("periodic", with("10; 4; 1; 20; 30; 0"), "-o", timetable);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("No timetable exists. Nothing was written.\n");
    assertThat(timetable).hasContent("mine");
  }

  @Test
  void aSearchThatIsStoppedAtOnceProvesNothing() {
    Run run = Run.of("periodic", TWO_LINES, "--timeout", "0");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("Stopped before a timetable was found.");
  }

  @Test
  void aBadFileIsRefusedWithThePlace() throws IOException {
    Run run = Run.of("periodic", with("10; 4; 1; soon; 30; 0"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("problem.txt:15:1", "'lower' must be a whole number");
  }
}
