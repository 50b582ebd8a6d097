package org.railsched.dsl.ui.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/**
 * Something that an import needs to be told.
 *
 * @param form how to write the answer
 * @param options those of {@code railsched import} for an answer; empty if it lacks that form
 */
record ImportQuestion(
    String title, String prompt, String form, Function<String, Optional<List<String>>> options) {
  static final ImportQuestion CORRIDOR =
      new ImportQuestion(
          "The Corridor to Import",
          "Give its stations, as in Ash -> Cedar, or nothing for the whole map.",
          "Name at least two stations, with -> between them.",
          ImportQuestion::corridorOptions);

  /** A day, and then perhaps its hours and the word "endless". */
  private static final Pattern DAY =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:\\s+([\\d:]+-[\\d:]+))?(\\s+endless)?");

  private static final Pattern OPTION = Pattern.compile("(?:with )?--[a-z-]+");

  /** What the dialogs have for the command's options. */
  private static final Map<String, String> IN_DIALOG =
      Map.of(
          "--date", "the date",
          "--hours", "hours",
          "with --hours", "by giving hours",
          "--endless", "\"endless\"",
          "with --between", "by naming its stations",
          "with --via", "between them");

  /** It is given the words that say which days the feed has. */
  static ImportQuestion day(String days) {
    return new ImportQuestion(
        "The Day to Import",
        "Give the day as YYYY-MM-DD; "
            + days
            + ". Hours such as 6-9 may follow, and \"endless\" for a repeating pattern.",
        "Write it as 2026-03-04, or 2026-03-04 6-9 endless.",
        ImportQuestion::dayOptions);
  }

  private static Optional<List<String>> dayOptions(String text) {
    Matcher day = DAY.matcher(text.strip());
    if (!day.matches()) {
      return Optional.empty();
    }
    List<String> options = new ArrayList<>(List.of("--date", day.group(1)));
    if (day.group(2) != null) {
      options.addAll(List.of("--hours", day.group(2)));
    }
    if (day.group(3) != null) {
      options.add("--endless");
    }
    return Optional.of(options);
  }

  private static Optional<List<String>> corridorOptions(String text) {
    List<String> names = Stream.of(text.split("->", -1)).map(String::strip).toList();
    if (text.isBlank()) {
      return Optional.of(List.of());
    } else if (names.size() < 2 || names.contains("")) {
      return Optional.empty();
    }
    List<String> options =
        new ArrayList<>(List.of("--between", names.get(0), names.get(names.size() - 1)));
    names.subList(1, names.size() - 1).forEach(via -> options.addAll(List.of("--via", via)));
    return Optional.of(options);
  }

  /** The command's error as a sentence, without its file and code. */
  static String refusalIn(String messages) {
    String line =
        messages
            .lines()
            .filter(each -> each.contains("error: "))
            .findFirst()
            .orElseGet(() -> messages.lines().findFirst().orElse("The import failed"));
    String cause =
        OPTION
            .matcher(line.replaceFirst("^.*?error: ", "").replaceFirst("\\.?( \\[[a-z-]+])?$", ""))
            .replaceAll(
                option -> IN_DIALOG.getOrDefault(option.group(), "$0 (on the command line)"));
    return cause.isEmpty() ? "" : Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ".";
  }

  /** Empty if the user gives up. The refusal is that of the last answer, or empty. */
  Optional<String> ask(Shell parent, String last, String refusal) {
    String message = refusal.isEmpty() ? prompt : refusal + "\n\n" + prompt;
    InputDialog dialog =
        new InputDialog(
            parent,
            title,
            LegacyActionTools.escapeMnemonics(message),
            last,
            text -> options.apply(text).isPresent() ? null : form);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }
}
