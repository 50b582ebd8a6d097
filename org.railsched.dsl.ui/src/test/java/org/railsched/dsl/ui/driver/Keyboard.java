package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Point;

/**
 * Real keys: xdotool hands them to the X server, so pop-ups and key bindings all get their turn.
 */
final class Keyboard {
  /** Longer than a list of proposals would take to open by itself. */
  private static final long HESITATION_MILLIS = 500;

  private Keyboard() {}

  /** Keys by their X names, such as {@code Return} or {@code ctrl+shift+g}. */
  static void press(String... keys) throws Exception {
    xdotool("key", keys);
  }

  /** Types the characters of one line. */
  static void type(String text) throws Exception {
    if (!text.isEmpty()) {
      xdotool("type", text);
    }
  }

  /**
   * Types a text as a planner would: leaving the indents to the editor, and pausing before Enter.
   */
  static void typeModel(String text) throws Exception {
    Ui.focusEditor();
    for (String line : text.lines().toList()) {
      type(line.stripLeading());
      Thread.sleep(HESITATION_MILLIS);
      press("Return");
    }
  }

  /** With the real mouse, at a point of the screen. */
  static void click(Point at) throws Exception {
    run(List.of("xdotool", "mousemove", "--sync", "" + at.x, "" + at.y, "click", "1"));
  }

  /** Moves the real mouse to a point of the screen. */
  static void point(Point at) throws Exception {
    run(List.of("xdotool", "mousemove", "" + at.x, "" + at.y));
  }

  private static void xdotool(String command, String... arguments) throws Exception {
    List<String> line = new ArrayList<>(List.of("xdotool", command, "--delay", "20", "--"));
    line.addAll(List.of(arguments));
    run(line);
  }

  private static void run(List<String> line) throws Exception {
    Process process;
    try {
      process = new ProcessBuilder(line).inheritIO().start();
    } catch (IOException e) {
      throw new Driver.Skipped("xdotool is not installed");
    }
    assertThat(process.waitFor()).as("the exit code of %s", line).isZero();
  }
}
