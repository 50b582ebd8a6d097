package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * When ./railsched builds. Maven and Java are stand-ins: the "program" prints the source it was
 * built from.
 */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherIT {
  private static final String COMMAND = "'the checkout/railsched' solve --format json";

  @TempDir Path folder;
  private Path checkout;
  private Shell shell;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("the checkout");
    for (String file : List.of("railsched", "org.railsched.cli/src/main/dist/lib/launcher.sh")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.copy(
          Run.ROOT.resolve(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    write("org.railsched.model/src/main/Source", "first");
    Shell.program(
        folder.resolve("tools/bin/mvn"),
        """
        echo building | tee -a ../builds
        ! grep broken org.railsched.model/src/main/Source || exit 1
        sleep 0.3
        mkdir -p org.railsched.cli/target/lib
        cp org.railsched.model/src/main/Source org.railsched.cli/target/lib/railsched.jar
        """);
    // Without an archive, the launcher would go on to make one while the folder is deleted.
    Shell.program(
        folder.resolve("tools/bin/java"),
        """
        for word; do
          case $word in
            -XX:DumpLoadedClassList=*) exit 0 ;;
            -XX:SharedArchiveFile=*.work/archive) : >"${word#*=}"; exit 0 ;;
          esac
        done
        while [ $# -gt 1 ] && [ "$1" != -jar ]; do shift; done; cat "$2"; exit 100
        """);
    Files.writeString(folder.resolve("tools/release"), "JAVA_VERSION=\"17\"\n");
    shell =
        new Shell(folder)
            .set("JAVA_HOME", folder.resolve("tools"))
            .set("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(checkout.resolve(file).getParent());
    Files.writeString(checkout.resolve(file), text);
  }

  @Test
  void buildsOnlyWhenASourceOfTheProgramChanges() throws Exception {
    assertThat(shell.run(COMMAND).out()).isEqualTo("first");

    write("org.railsched.model/src/test/Test", "a test");
    write("org.railsched.dsl.ui/src/main/Editor", "an editor");
    assertThat(shell.run(COMMAND)).isEqualTo(new Run(0, "first", ""));

    write("org.railsched.model/src/main/Source", "other");
    assertThat(shell.run(COMMAND).out()).isEqualTo("other");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    Shell.Started one = shell.start(COMMAND);
    Shell.Started other = shell.start(COMMAND);

    assertThat(List.of(one.finish(), other.finish())).map(Run::out).containsOnly("first");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
  }

  @Test
  void aFailedBuildRunsNoOlderOne() throws Exception {
    shell.run(COMMAND);
    write("org.railsched.model/src/main/Source", "broken");

    Run run = shell.run(COMMAND);

    assertThat(run.exitCode()).isEqualTo(4);
    assertThat(run.codes()).containsExactly("build-failed");
    assertThat(run.err()).contains("broken");
  }
}
