package org.railsched.formats.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;

/** What a conversion left out or assumed: one warning for each topic, however often it arose. */
public final class ImportWarnings {
  private static final int EXAMPLES = 3;
  private static final int MOST_KINDS = 40;

  /** What a topic can change, in the order of the warnings. */
  public enum Bearing {
    ROUTES,
    TIMES,
    DETAIL
  }

  /** Each format has an enum of these. A constant's name gives the warning's code. */
  public interface Topic {
    String name();

    int ordinal();

    Bearing bearing();

    /** Follows the names of its subjects and a colon. */
    String message();
  }

  private final String format;
  private final Map<Topic, Set<Origin>> subjects =
      new TreeMap<>(
          Comparator.comparing(Topic::bearing)
              .thenComparing(topic -> topic.getClass().getName())
              .thenComparing(Topic::ordinal));
  private final Map<String, Integer> leftOut = new TreeMap<>();

  ImportWarnings(String format) {
    this.format = format;
  }

  public void add(Topic topic, Origin subject) {
    subjects.computeIfAbsent(topic, key -> new LinkedHashSet<>()).add(subject);
  }

  /** Counts something of a kind that the model has no use for. */
  public void leftOut(String kind) {
    boolean listed = leftOut.size() < MOST_KINDS || leftOut.containsKey(kind);
    leftOut.merge(listed ? NamePool.shorten(NamePool.clean(kind)) : "other", 1, Integer::sum);
  }

  public List<Diagnostic> warnings(String file) {
    List<Diagnostic> warnings = new ArrayList<>();
    subjects.forEach(
        (topic, all) -> {
          List<Origin> examples =
              all.stream().sorted(Comparator.comparing(Origin::line)).limit(EXAMPLES).toList();
          String more = all.size() > EXAMPLES ? " and " + (all.size() - EXAMPLES) + " more" : "";
          String which = examples.stream().map(Origin::toString).collect(Collectors.joining(", "));
          warnings.add(
              warning(
                  topic.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                  which + more + ": " + topic.message(),
                  ImportRefusal.source(file, examples.get(0).member(), examples.get(0).line())));
        });
    if (!leftOut.isEmpty()) {
      String counts =
          leftOut.entrySet().stream()
              .map(kind -> kind.getValue() + " " + kind.getKey())
              .collect(Collectors.joining(", "));
      warnings.add(warning("left-out", "left out: " + counts, new Source(file, 0, 0)));
    }
    return warnings;
  }

  private Diagnostic warning(String code, String message, Source source) {
    return new Diagnostic(
        Diagnostic.Severity.WARNING, format + "-" + code, NamePool.clean(message), source, 0, "");
  }
}
