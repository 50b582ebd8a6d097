package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged program, as a user runs it. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String PAPER = "pR >= 45 or pR >= p2 + 28 or pR >= p2 + p7 + 20";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws Exception {
    shell =
        Installation.shell(folder)
            .set("MODEL", Installation.HOME.resolve("examples/junction-speeds.rail"));
  }

  private static List<Path> files(Path top) throws IOException {
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @Test
  void theZipHoldsWhatTheTarballDoes() throws IOException {
    Path archive = Installation.TARGET.resolve(Installation.NAME + ".zip");
    try (FileSystem zip =
        FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true))) {
      Path top = zip.getPath(Installation.NAME);
      assertThat(files(top))
          .hasSameSizeAs(files(Installation.HOME))
          .allSatisfy(
              file ->
                  assertThat(
                          Files.mismatch(
                              file, Installation.HOME.resolve(top.relativize(file).toString())))
                      .isEqualTo(-1));
      assertThat(Files.getPosixFilePermissions(top.resolve("bin/railsched")))
          .contains(PosixFilePermission.OTHERS_EXECUTE);
      assertThat(Files.readString(top.resolve("bin/railsched.bat")))
          .contains("\r\n")
          .doesNotContainPattern("[^\r]\n");
    }
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    String notices = Files.readString(Installation.HOME.resolve("THIRD-PARTY-NOTICES.md"));

    assertThat(files(Installation.HOME.resolve("lib")))
        .map(file -> file.getFileName().toString())
        .filteredOn(name -> name.endsWith(".jar") && !name.contains("railsched"))
        .isNotEmpty()
        .allSatisfy(
            name -> assertThat(notices).contains("`" + name.replaceFirst("-\\d.*", "") + "`"));
  }

  @Test
  void runsFromAFolderWithSpacesThroughSymbolicLinks() throws Exception {
    Run run =
        shell
            .set("XDG_CACHE_HOME", Files.createFile(folder.resolve("not a cache")))
            .run(
                """
                cp -R "$RAILSCHED_HOME" 'my tools' && ln -s 'my tools/bin' tools
                mkdir 'a b' && ln -s ../tools/railsched 'a b/one' && ln -s "$PWD/a b/one" two
                ./two solve "$MODEL" --report 'the report.html'
                """);

    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).startsWith("A schedule exists").contains(PAPER);
    assertThat(folder.resolve("the report.html")).isNotEmptyFile();
  }

  @Test
  void takesItsClassesFromTheArchive() throws Exception {
    assumeFalse(
        Installation.HOME.toUri().toASCIIString().contains("%"),
        "Java 17 archives no jar whose URL has an escape");

    shell.run("RAILSCHED_OPTS=-Xlog:class+load:file=classes.log railsched --version");

    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .filteredOn(line -> line.contains(" org.railsched.cli.Main "))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  @Test
  void needsNoUtf8Locale() throws Exception {
    Files.writeString(
        folder.resolve("model"),
        """
        parameter größe  parameter 東京
        network n { segment a duration größe  boundary A joins a  boundary B joins a }
        train İ { connection A -> B }
        constraint arrival(İ, B) <= 東京
        """);

    Run run =
        shell
            .set("LC_ALL", "C")
            .set("RAILSCHED_OPTS", "-Duser.language=tr -Xmx48m")
            .run(
                "cp model Zürich.rail && railsched solve Zürich.rail --set größe=2.5 --backend BUILTIN; s=$?; rm Zürich.rail; exit $s");

    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("東京 >= 2.5", "İ");
  }

  @Test
  void passesOnItsInputAndTheAnswerNo() throws Exception {
    Run run =
        shell.run("cat \"$RAILSCHED_HOME/examples/impossible.rail\" | railsched solve /dev/stdin");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).startsWith("No schedule exists");
  }

  @Test
  void aClosedPipeIsNoFailure() throws Exception {
    Run run = shell.run("{ railsched solve \"$MODEL\"; echo $? >&2; } | true");

    assertThat(run.err()).isEqualTo("0\n");
  }

  @Test
  void servesTheLanguageProtocol() throws Exception {
    String request =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
    Files.writeString(
        folder.resolve("request"), "Content-Length: " + request.length() + "\r\n\r\n" + request);

    Shell.Started server =
        shell.start(
            "{ cat request; until [ -e answered ]; do sleep 1; done; } | railsched lsp --stdio");
    try {
      Shell.await(
          () -> !server.process().isAlive() || Files.size(server.files().resolve("out")) > 0);
    } finally {
      Files.createFile(folder.resolve("answered"));
    }

    assertThat(server.finish().out()).startsWith("Content-Length").contains("hoverProvider");
  }

  /** Starts Java as railsched.bat does, which takes any code below 100 for a crash. */
  @Test
  void theLanguageServerEndsCleanlyForTheWindowsLauncher() throws Exception {
    Files.writeString(
        folder.resolve("session"),
        Stream.of(
                "{'id':1,'method':'initialize','params':{'capabilities':{}}}",
                "{'id':2,'method':'shutdown'}",
                "{'method':'exit'}")
            .map(message -> "{\"jsonrpc\":\"2.0\"," + message.substring(1).replace('\'', '"'))
            .map(message -> "Content-Length: " + message.length() + "\r\n\r\n" + message)
            .collect(Collectors.joining()));
    String java = "'" + Path.of(System.getProperty("java.home"), "bin", "java") + "'";

    assertThat(
            shell
                .run(
                    java
                        + " -Drailsched.launcher=0 -jar \"$RAILSCHED_HOME/lib/railsched.jar\" lsp <session")
                .exitCode())
        .isEqualTo(100);
    assertThat(shell.run("railsched lsp <session").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_HOME=/nowhere, java-missing",
    "JAVA_HOME=old, java-too-old",
    "JAVA_HOME=crashing, crashed",
    "RAILSCHED_OPTS=-XX:+NoSuchOption, crashed",
    "RAILSCHED_OPTS=-Xmx1k, crashed"
  })
  void aFailureOfJavaIsNeverNoSchedule(String setting, String code) throws Exception {
    Shell.program(folder.resolve("old/bin/java"), "echo 'openjdk version \"1.8.0_402\"' >&2");
    Shell.program(folder.resolve("crashing/bin/java"), "kill -KILL $$");
    Files.writeString(folder.resolve("crashing/release"), "JAVA_VERSION=\"17.0.1\"\n");

    Run run = shell.run(setting + " railsched solve \"$MODEL\" --format json");

    assertThat(run.exitCode()).isEqualTo(4);
    assertThat(run.codes()).containsExactly(code);
    assertThat(run.err()).contains("error: ");
  }

  @Test
  void aFullHeapStillGivesADocument() throws Exception {
    Run run = shell.run("RAILSCHED_OPTS='-Xms4m -Xmx4m' railsched solve \"$MODEL\" --format json");

    assertThat(run.exitCode()).isIn(3, 4);
    assertThat(run.json().get("status").getAsString()).isEqualTo("unknown");
    assertThat(run.err()).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"4500000, 0", "2000000, 0", "500000, 3"})
  void fitsIntoALimitedAddressSpaceOrSaysSo(int kilobytes, int exitCode) throws Exception {
    Run run = shell.run("ulimit -v " + kilobytes + " && railsched solve \"$MODEL\"");

    assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
    assertThat(run.out() + run.err()).contains(exitCode == 0 ? PAPER : "ulimit -v");
  }

  /** Starts a search that never ends, and returns once its back end runs. */
  private Shell.Started endlessSearch() throws Exception {
    Shell.program(
        folder.resolve("endless"),
        "echo $$ >\"$PID_FILE.new\"; mv \"$PID_FILE.new\" \"$PID_FILE\"; exec sleep 600");
    Shell.Started search =
        shell
            .set("RAILSCHED_OPTS", "-Drailsched.grace=86400")
            .set("PID_FILE", folder.resolve("pid"))
            .start(
                "exec railsched solve \"$MODEL\" --backend imitator --imitator ./endless --format json");
    Shell.await(() -> Files.exists(folder.resolve("pid")));
    return search;
  }

  private boolean backEndIsGone() throws IOException {
    return ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
        .isEmpty();
  }

  @Test
  void aSignalStopsTheSearchWithAResult() throws Exception {
    Shell.Started search = endlessSearch();

    search.process().destroy();
    Run run = search.finish();

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.json().get("reason").getAsString()).isEqualTo("stopped");
    assertThat(backEndIsGone()).isTrue();
  }

  @Test
  void killingTheLauncherLeavesNothingRunning() throws Exception {
    Shell.Started search = endlessSearch();

    search.process().destroyForcibly();

    Shell.await(this::backEndIsGone);
  }
}
