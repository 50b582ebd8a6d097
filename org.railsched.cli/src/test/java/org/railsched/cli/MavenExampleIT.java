package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.railsched.dsl.RailLoader;
import org.railsched.generator.imitator.ImitatorModel;

/**
 * Builds {@code examples/maven} against the jars just packaged. It stands in this module because
 * the example needs the command as well as the generator.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
class MavenExampleIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String VERSION = System.getProperty("railsched.version");

  private static Path repository;

  private Path project;
  private Path models;

  private record Build(int exitCode, String log) {}

  /** A repository with our artifacts in it, and links to the user's for everything else. */
  @BeforeAll
  static void makeRepository(@TempDir Path folder) throws IOException {
    repository = folder;
    Path users = Path.of(System.getProperty("localRepository"));
    link(users, repository, "org");
    link(users.resolve("org"), Files.createDirectory(repository.resolve("org")), "railsched");
    install(ROOT, "org.railsched.parent");
    for (Path module : children(ROOT)) {
      if (module.getFileName().toString().startsWith("org.railsched.")) {
        install(module, module.getFileName().toString());
      }
    }
  }

  /** JUnit would delete the links too, but with a warning for each. */
  @AfterAll
  static void unlink() throws IOException {
    for (Path folder : List.of(repository, repository.resolve("org"))) {
      for (Path child : children(folder)) {
        if (Files.isSymbolicLink(child)) {
          Files.delete(child);
        }
      }
    }
  }

  private static void link(Path from, Path to, String except) throws IOException {
    for (Path child : children(from)) {
      if (!child.endsWith(except)) {
        Files.createSymbolicLink(to.resolve(child.getFileName()), child);
      }
    }
  }

  private static void install(Path module, String artifact) throws IOException {
    String name = artifact + "-" + VERSION;
    Path folder = repository.resolve("org/railsched").resolve(artifact).resolve(VERSION);
    Files.copy(module.resolve("pom.xml"), Files.createDirectories(folder).resolve(name + ".pom"));
    Path jar = module.resolve("target").resolve(name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, folder.resolve(jar.getFileName()));
    }
  }

  @BeforeEach
  void copyExample(@TempDir Path folder) throws IOException {
    project = Files.createDirectory(folder.resolve("branch line"));
    models = project.resolve("src/main/rail");
    Path example = ROOT.resolve("examples/maven");
    Files.copy(example.resolve("pom.xml"), project.resolve("pom.xml"));
    for (String file : filesBelow(example.resolve("src/main/rail"))) {
      write(file, Files.readString(example.resolve("src/main/rail").resolve(file)));
    }
  }

  @Test
  void generatesForEachModelWithTrainsAndSolves() throws Exception {
    write("50% off/part.rail", "train railcar { connection Town -> Summit slack spare }");
    write(
        "50% off/whole.rail",
        "import \"../branch-line.rail\" import \"part.rail\" parameter spare");
    write("UP.RAIL", "import \"branch-line.rail\" train up { connection Town -> Summit }");
    // A version range makes Maven fetch the POM of every version in it, and take the latest.
    Build build =
        maven(
            "-Psolve",
            "verify",
            "org.apache.maven.plugins:maven-enforcer-plugin:3.6.2:enforce",
            "-Denforcer.rules=banDynamicVersions");
    assertThat(build.exitCode()).as(build.log()).isZero();
    assertThat(build.log()).contains("finish >= 24").doesNotContain("[WARNING]");
    Path output = project.resolve("target/imitator");
    List<String> names = List.of("50% off/whole", "UP", "sunday/timetable", "weekday/timetable");
    assertThat(filesBelow(output))
        .isEqualTo(
            names.stream().flatMap(one -> Stream.of(one + ".imi", one + ".imiprop")).toList());
    for (String name : names) {
      ImitatorModel expected =
          ImitatorModel.of(
              new RailLoader()
                  .load(models.resolve(name + (name.equals("UP") ? ".RAIL" : ".rail")))
                  .railway()
                  .orElseThrow());
      assertThat(Files.readString(output.resolve(name + ".imi"))).isEqualTo(expected.model());
      assertThat(Files.readString(output.resolve(name + ".imiprop")))
          .isEqualTo(expected.property());
    }
  }

  @Test
  void anInvalidModelFailsTheBuildWithFileAndLine() throws Exception {
    write("typo.rail", "import \"branch-line.rail\"\n\ntrain t { connection Town -> Sumit }");
    write("importer.rail", "import \"part.rail\"");
    write("part.rail", "\nconstant c = 1 / 0");
    write("ring1.rail", "import \"ring2.rail\"\n\n\nconstant d = 1 / 0");
    write("ring2.rail", "import \"ring1.rail\"");
    write("Down.Rail", "\n\nconstant e = 1 / 0");
    Build build = maven("generate-sources");
    assertThat(build.exitCode()).as(build.log()).isOne();
    assertThat(build.log())
        .containsPattern("ERROR.*Summit.*typo.rail line : 3")
        .containsPattern("ERROR.*part.rail:2:")
        .containsPattern("ERROR.*Down.Rail line : 3")
        .containsPattern("ERROR.*ring1.rail line : 4");
    assertThat(project.resolve("target/imitator")).doesNotExist();
  }

  @Test
  void aModelWithoutAScheduleFailsTheBuild() throws Exception {
    String weekday = "weekday/timetable.rail";
    write(weekday, Files.readString(models.resolve(weekday)) + "constraint hasty: finish <= 10\n");
    Build build = maven("-Psolve", "verify");
    assertThat(build.exitCode()).as(build.log()).isOne();
    assertThat(build.log()).contains("hasty", "solve-weekday", "Exit value: 1");
  }

  @Test
  void theManualQuotesTheExample() throws IOException {
    String pom = Files.readString(project.resolve("pom.xml")).replaceAll("\\s", "");
    String[] blocks =
        Files.readString(ROOT.resolve("docs/developer/maven.md")).split("```xml\n", -1);
    for (String block : List.of(blocks[1], blocks[blocks.length - 1])) {
      assertThat(pom).contains(block.substring(0, block.indexOf("```")).replaceAll("\\s", ""));
    }
  }

  private Build maven(String... arguments) throws IOException, InterruptedException {
    String home = System.getProperty("maven.home");
    List<String> command = new ArrayList<>();
    command.add(home == null ? "mvn" : Path.of(home, "bin", "mvn").toString());
    command.addAll(List.of("-B", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    File log = project.resolveSibling("build.log").toFile();
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    builder.environment().put("XDG_CACHE_HOME", repository.resolve(".cache").toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(log).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("Maven ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Build(
        process.exitValue(), new String(Files.readAllBytes(log.toPath()), StandardCharsets.UTF_8));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(models.resolve(name).getParent());
    Files.writeString(models.resolve(name), text);
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  private static List<String> filesBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
