package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the README and the docs show, with the packaged command. Each page has a folder of its
 * own, with a copy of the examples. A fenced block's first line says what is asked of it:
 *
 * <ul>
 *   <li>{@code rail}: a valid model; {@code rail invalid}: one with an error; {@code rail
 *       fragment}: nothing.
 *   <li>A file's name after the language: the block is saved under it for the blocks that follow.
 *       Under {@code examples/}, the block is an excerpt of that file instead.
 *   <li>{@code console}: each line after {@code $ } is run, and prints the lines below it, if there
 *       are any. {@code ...} stands for any text. A command succeeds, unless {@code echo $?}
 *       follows.
 * </ul>
 */
@DisabledOnOs(OS.WINDOWS)
class DocumentationIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```([^\n]*)\n(.*?)^ *```$");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final String SHOW_EXIT_CODE = "echo $?";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.railsched.cli.ManualPage#names")
  void showsWhatTheProgramDoes(String page) throws Exception {
    Shell shell = Installation.shell(folder);
    assertThat(shell.run("cp -R \"$RAILSCHED_HOME/examples\" .").exitCode()).isZero();
    Shell.program(folder.resolve("railsched"), "exec railsched \"$@\"");

    Matcher block = BLOCK.matcher(Files.readString(Run.ROOT.resolve(page)));
    while (block.find()) {
      List<String> words = List.of(block.group(2).strip().split(" +"));
      String text = block.group(3).replaceAll("(?m)^" + block.group(1), "");
      if (words.get(0).equals("console")) {
        runCommands(shell, text);
      } else if (!words.contains("fragment")) {
        checkFile(words, text);
      }
    }
  }

  private void checkFile(List<String> words, String text) throws IOException {
    Optional<String> name = words.stream().skip(1).filter(word -> word.contains(".")).findFirst();
    Path file = folder.resolve(name.orElse("unnamed.rail"));
    if (file.startsWith(folder.resolve("examples"))) {
      assertThat(Files.readString(file)).containsPattern(pattern(text));
      return;
    }
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    if (words.get(0).equals("rail")) {
      Run run = Run.of("check", file);
      assertThat(run.exitCode())
          .as("%s%s", text, run.err())
          .isEqualTo(words.contains("invalid") ? 2 : 0);
    }
  }

  private static void runCommands(Shell shell, String text) throws Exception {
    assertThat(text).startsWith("$ ");
    Matcher command = COMMAND.matcher(text);
    int exitCode = 0;
    while (command.find()) {
      String expected = command.group(2).stripTrailing();
      Run run = shell.run("exec 2>&1; (exit " + exitCode + "); " + command.group(1));
      exitCode = run.exitCode();
      if (!text.startsWith("$ " + SHOW_EXIT_CODE, command.end())) {
        assertThat(exitCode).as("%s%n%s", command.group(1), run.out()).isZero();
      }
      String printed = run.out().replace("\r\n", "\n").stripTrailing() + "\n";
      if (!expected.isEmpty() && !pattern(expected).matcher(printed).matches()) {
        assertThat(printed).as(command.group(1)).isEqualTo(expected + "\n");
      }
    }
  }

  private static Pattern pattern(String shown) {
    return Pattern.compile(
        shown
            .lines()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*\n)?"
                        : Pattern.quote(line).replace("...", "\\E.*\\Q") + "\n")
            .collect(Collectors.joining()));
  }
}
