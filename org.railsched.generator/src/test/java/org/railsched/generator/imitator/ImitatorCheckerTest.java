package org.railsched.generator.imitator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.generator.TranslatedModels;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.check.Verdict.Incomplete;
import org.railsched.model.check.Verdict.Status;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.testing.Records;

/** Finding, running and stopping the program, with shell scripts in its place. */
@DisabledOnOs(OS.WINDOWS)
class ImitatorCheckerTest {
  private static final Railway HALT = TranslatedModels.named("halt");

  @TempDir Path folder;

  private Path script(String name, String body) throws IOException {
    Path script = folder.resolve(name);
    Files.createDirectories(script.getParent());
    Files.writeString(script, "#!/bin/sh\npwd > '" + folder + "/cwd'\n" + body + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  private Verdict solve(String body, Monitor monitor) throws IOException, CheckerException {
    return new ImitatorChecker(script("odd $name; x", body)).solve(HALT, monitor);
  }

  private static String answer(String result) {
    Path recorded =
        TranslatedModels.RESOURCES.resolve("results/" + result + ".res").toAbsolutePath();
    return "cp '" + recorded + "' \"${1%.imi}.res\"";
  }

  private void assertFolderIsGone() throws IOException {
    assertThat(Path.of(Files.readString(folder.resolve("cwd")).strip())).doesNotExist();
  }

  @Test
  void answersUnderTheUsersNamesAndCleansUp() throws Exception {
    Verdict verdict =
        solve(
            "grep -q train_local \"$1\" && grep -q EF \"$2\" && " + answer("halt-3.4"),
            Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    assertThat(verdict.region()).isEqualTo(TranslatedModels.byEngine(HALT));
    assertFolderIsGone();
  }

  @ParameterizedTest
  @CsvSource({"2*p_n >= 3 & 7 > 2*p_n, n >= 2 and n <= 3", "2*p_n >= 3 & 2 > p_n, false"})
  void aWholeParameterIsReadAtWholeValues(String result, String region) throws Exception {
    Railway railway =
        TranslatedModels.parse(
            """
          parameter n in [0, 9] whole
          network one { segment s duration n boundary A joins s boundary B joins s }
          train t { connection A -> B }
          """);
    Path answer =
        Files.writeString(
            folder.resolve("answer"),
            String.join(
                "\n",
                "BEGIN CONSTRAINT",
                result,
                "END CONSTRAINT",
                "Constraint soundness : exact",
                "Termination : regular termination",
                "Constraint nature : good"));
    Path program = script("imitator", "cp '" + answer + "' \"${1%.imi}.res\"");
    Verdict verdict = new ImitatorChecker(program).solve(railway, Monitor.NONE);
    assertThat(verdict.region()).hasToString(region);
    assertThat(verdict.status())
        .isEqualTo(region.equals("false") ? Status.INFEASIBLE : Status.FEASIBLE);
  }

  @Test
  void anInexactFalseIsUnknown() throws Exception {
    Verdict verdict = solve(answer("halt-depth-limit-3.3"), Monitor.NONE);
    assertThat(verdict.status()).isEqualTo(Status.UNKNOWN);
    assertThat(verdict.incomplete()).contains(Incomplete.INEXACT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          printf '\\033[1;37;41m*** ERROR: no good\\033[0m' >&2; exit 1 | *** ERROR: no good
          kill -SEGV $$                                                | exit code 139
          kill -KILL $$                                                | want of memory
          echo Hello                                                   | without writing a result
          echo False > railway.res                                     | cannot be read
          """)
  void aFailureSaysWhatHappenedAndWhatToDo(String body, String message) throws IOException {
    assertThatThrownBy(() -> solve(body, Monitor.NONE))
        .isInstanceOf(CheckerException.class)
        .hasMessageContainingAll(message, "built-in back end")
        .hasMessageNotContaining("\033");
    assertFolderIsGone();
  }

  @Test
  void aResultCountsForNothingAfterACrash() {
    assertThatThrownBy(() -> solve(answer("impossible-3.4") + "; exit 2", Monitor.NONE))
        .hasMessageContaining("exit code 2");
  }

  @Test
  void muchOutputDoesNotBlockIt() throws Exception {
    String body = "yes chatter | head -n 50000 >&2; " + answer("halt-3.3");
    assertThat(solve(body, Monitor.NONE).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void stoppingEndsTheProgramAndItsChildren() throws Exception {
    List<String> progress = new CopyOnWriteArrayList<>();
    Monitor untilProgress =
        new Monitor() {
          @Override
          public boolean stopRequested() {
            return !progress.isEmpty();
          }

          @Override
          public void progress(String message) {
            progress.add(message);
          }
        };
    // The pipe reaches its end only when every process that holds it is gone.
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    String body =
        "exec 3> '"
            + pipe
            + "'; trap '' TERM; sleep 900 & echo 'Computing post^3 from 7 states.'; wait";
    Verdict verdict = solve(body, untilProgress);
    assertThat(verdict.status()).isEqualTo(Status.UNKNOWN);
    assertThat(verdict.incomplete()).contains(Incomplete.STOPPED);
    assertThat(progress).containsExactly("IMITATOR is at depth 3, with 7 states");
    assertThat(reader.waitFor()).isZero();
    assertFolderIsGone();
  }

  @Test
  void aSignalThatAlsoStopsUsIsNoCrash() throws Exception {
    Path mark = folder.resolve("signalled");
    Verdict verdict = solve("touch '" + mark + "'; exit 130", () -> Files.exists(mark));
    assertThat(verdict.incomplete()).contains(Incomplete.STOPPED);
  }

  @Test
  void aConflictIsNotCalledMinimalIfItsSearchFails() throws Exception {
    String once = "mkdir '" + folder + "/ran' && " + answer("impossible-3.3");
    Verdict verdict = solve(once, Monitor.NONE);
    assertThat(verdict.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(verdict.conflict().orElseThrow().constraints()).isEqualTo(HALT.constraints());
    assertThat(verdict.conflict().orElseThrow().minimal()).isFalse();
  }

  @Test
  void tooManyRunsAreAnErrorThatSaysWhatToDo() throws Exception {
    Train often =
        Records.with(
            HALT.trains().get(0), "service", new Service(500_000, LinearExpression.of(60)));
    Railway railway = Records.with(HALT, "trains", List.of(often, HALT.trains().get(1)));
    ImitatorChecker checker = new ImitatorChecker(script("unused", ""));
    assertThatThrownBy(() -> checker.solve(railway, Monitor.NONE))
        .isInstanceOf(CheckerException.class)
        .hasMessageContainingAll("too large for IMITATOR", "fewer runs");
  }

  @Test
  void looksAtTheChoiceThenTheVariableThenThePath() throws Exception {
    Path chosen = script("chosen", "");
    Path named = script("bin/imitator-3.4", "");
    Path onPath = script("bin/imitator", "");
    String path = ":/nowhere:" + onPath.getParent();
    Map<String, String> both = Map.of("IMITATOR", "imitator-3.4", "PATH", path);
    assertThat(new ImitatorLocator(Optional.of(chosen), both::get).locate()).isEqualTo(chosen);
    assertThat(new ImitatorLocator(Optional.empty(), both::get).locate()).isEqualTo(named);
    assertThat(new ImitatorLocator(Optional.empty(), Map.of("PATH", path)::get).locate())
        .isEqualTo(onPath);
    ImitatorLocator wrong = new ImitatorLocator(Optional.of(folder.resolve("none")), both::get);
    assertThatThrownBy(wrong::locate).hasMessageContaining("none does not exist");
  }

  @Test
  void saysWhyThereIsNoProgram() throws IOException {
    assertThatThrownBy(new ImitatorLocator(Optional.empty(), name -> null)::locate)
        .hasMessageContainingAll("not found on PATH", "--imitator");
    assertThat(new ImitatorChecker(folder).isAvailable()).isFalse();
    assertThatThrownBy(() -> new ImitatorChecker(folder).solve(HALT, Monitor.NONE))
        .hasMessageContaining("is a folder");
    Path plain = Files.createFile(folder.resolve("plain"));
    assertThatThrownBy(() -> new ImitatorChecker(plain).solve(HALT, Monitor.NONE))
        .hasMessageContaining("is not executable");
  }
}
