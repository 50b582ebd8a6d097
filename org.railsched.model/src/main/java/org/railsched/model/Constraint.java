package org.railsched.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A constraint as the user wrote it.
 *
 * @param text the comparison as written, on one line and without its label
 * @param conditions the comparison itself first, then the order that each {@code transfer} adds
 * @param visits all that must happen exactly once, those that cancel out included
 */
public record Constraint(
    Optional<String> label,
    String text,
    List<Condition> conditions,
    List<Visit> visits,
    Source source) {
  public Constraint {
    conditions = List.copyOf(conditions);
    visits =
        Stream.concat(visits.stream(), conditions.stream().flatMap(Condition::visits))
            .distinct()
            .toList();
  }

  /** A constraint that stands in no file. */
  public static Constraint of(String label, Condition... conditions) {
    return new Constraint(Optional.of(label), label, List.of(conditions), List.of(), Source.NONE);
  }
}
