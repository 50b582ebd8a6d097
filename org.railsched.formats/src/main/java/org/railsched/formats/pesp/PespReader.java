package org.railsched.formats.pesp;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.railsched.formats.importing.BadProblemException;
import org.railsched.model.Source;
import org.railsched.model.io.TextFiles;

/**
 * Reads lines of {@code id; from; to; lower; upper; weight}, perhaps after one of {@code activities
 * events period}.
 */
public final class PespReader {
  /** That of all of PESPlib's own files, which do not state it. */
  private static final long USUAL_PERIOD = 60;

  private static final List<String> FIELDS =
      List.of("id", "from", "to", "lower", "upper", "weight");
  private static final List<String> HEADING = List.of("activities", "events", "period");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,12}(\\.0*)?");
  private static final int LONGEST_QUOTE = 30;

  private final String file;
  private final List<PespProblem.Activity> activities = new ArrayList<>();
  private int line;

  private PespReader(String file) {
    this.file = file;
  }

  public static PespProblem read(String file, byte[] bytes) throws BadProblemException {
    Charset charset = TextFiles.evidentCharset(bytes).orElse(StandardCharsets.UTF_8);
    return new PespReader(file)
        .read(TextFiles.unmarked(new String(bytes, charset)).lines().toList());
  }

  private PespProblem read(List<String> lines) throws BadProblemException {
    Optional<List<Long>> heading = Optional.empty();
    int headingLine = 0;
    for (String raw : lines) {
      line++;
      String text = raw.replace('\u00A0', ' ').replaceFirst("#.*", "").strip();
      // A spreadsheet fills up short lines with separators.
      text = text.replaceFirst("(?<![;\\s])[;\\s]++$|^[;\\s]++$", "");
      if (heading.isEmpty()
          && activities.isEmpty()
          && !text.contains(";")
          && text.split("\\s+", -1).length == HEADING.size()) {
        heading = Optional.of(numbers(text.split("\\s+", -1), HEADING));
        headingLine = line;
      } else if (!text.isEmpty()) {
        activities.add(activity(numbers(text.split(";", -1), FIELDS)));
      }
    }
    line = headingLine;
    long period = heading.map(numbers -> numbers.get(2)).orElse(USUAL_PERIOD);
    if (period <= 0) {
      throw fault("The period must be above zero.");
    }
    if (heading.isPresent() && heading.get().get(0) != activities.size()) {
      throw fault(
          "This line promises %d activities, but %d follow."
              .formatted(heading.get().get(0), activities.size()));
    }
    if (activities.isEmpty()) {
      throw fault("There is no activity in this file.");
    }
    return new PespProblem(period, activities);
  }

  private List<Long> numbers(String[] parts, List<String> names) throws BadProblemException {
    if (parts.length != names.size()) {
      throw fault(
          "This line has %d %s, but should be '%s'."
              .formatted(
                  parts.length, parts.length == 1 ? "field" : "fields", String.join("; ", names)));
    }
    List<Long> numbers = new ArrayList<>();
    for (String part : parts) {
      String digits = part.strip();
      if (!WHOLE.matcher(digits).matches()) {
        throw fault(
            "'%s' must be a whole number of at most 12 digits, but is '%s'."
                .formatted(
                    names.get(numbers.size()),
                    digits.substring(0, Math.min(LONGEST_QUOTE, digits.length()))));
      }
      numbers.add(Long.parseLong(digits.replaceFirst("\\.0*", "")));
    }
    return numbers;
  }

  private PespProblem.Activity activity(List<Long> fields) throws BadProblemException {
    PespProblem.Activity activity =
        new PespProblem.Activity(
            fields.get(0),
            fields.get(1),
            fields.get(2),
            fields.get(3),
            fields.get(4),
            fields.get(5));
    if (activity.upper() < activity.lower()) {
      throw fault(
          "The upper bound of activity %d is below its lower bound.".formatted(activity.id()));
    }
    if (activity.weight() < 0) {
      throw fault("The weight of activity %d is negative.".formatted(activity.id()));
    }
    return activity;
  }

  private BadProblemException fault(String message) {
    return new BadProblemException(new Source(file, line, line == 0 ? 0 : 1), message);
  }
}
