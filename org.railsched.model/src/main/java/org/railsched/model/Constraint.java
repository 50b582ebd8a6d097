package org.railsched.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * A constraint as the user wrote it.
 *
 * @param text as written, on one line and without its label
 * @param alternatives one for each side of an {@code or}, of which one must hold whole: the
 *     comparison itself first, then the order that each {@code transfer} adds
 * @param visits all that must happen exactly once, those that cancel out included
 * @param condition where it fails, the constraint is void; see {@link Booking}. It is void too if
 *     it names a run that is not made, unless its origin says otherwise
 */
public record Constraint(
    Optional<String> label,
    String text,
    List<List<Condition>> alternatives,
    List<Visit> visits,
    Source source,
    Origin origin,
    Polyhedron condition) {
  /** What the user wrote. */
  public enum Origin {
    /** A constraint or wish. */
    STATED,
    /**
     * A stop, time, grid or turn-round in a train. The runs on each of its routes meet it, if any
     * of them is made.
     */
    CONNECTION,
    /**
     * A change. The first condition of each alternative is the departure less the arrival, with the
     * least time as its bound. If the arriving train is endless, the runs on each route meet it. It
     * is void only if the arriving run is not made, or no run of the leaving train; an alternative
     * needs its own run.
     */
    CHANGE,
    /** The weight of a train's journey. */
    JOURNEY
  }

  public Constraint(
      Optional<String> label,
      String text,
      List<List<Condition>> alternatives,
      List<Visit> visits,
      Source source) {
    this(label, text, alternatives, visits, source, Origin.STATED);
  }

  public Constraint(
      Optional<String> label,
      String text,
      List<List<Condition>> alternatives,
      List<Visit> visits,
      Source source,
      Origin origin) {
    this(label, text, alternatives, visits, source, origin, Polyhedron.EVERYTHING);
  }

  public Constraint {
    List<List<Condition>> sides = new ArrayList<>(alternatives.size());
    Set<Visit> all = new LinkedHashSet<>(visits);
    for (List<Condition> side : alternatives) {
      sides.add(List.copyOf(side));
      for (Condition each : side) {
        each.plus().ifPresent(all::add);
        each.minus().ifPresent(all::add);
      }
    }
    alternatives = List.copyOf(sides);
    visits = List.copyOf(all);
  }

  /** A constraint without {@code or}. */
  public static Constraint allOf(
      Optional<String> label,
      String text,
      List<Condition> conditions,
      List<Visit> visits,
      Source source) {
    return new Constraint(label, text, List.of(conditions), visits, source);
  }

  /** A constraint that stands in no file. */
  public static Constraint of(String label, Condition... conditions) {
    return allOf(Optional.of(label), label, List.of(conditions), List.of(), Source.NONE);
  }

  /** The names of the trains that any of the constraints names. */
  public static Set<String> trainsOf(List<Constraint> constraints) {
    return constraints.stream().flatMap(Constraint::trains).collect(Collectors.toSet());
  }

  /** Those whose visits or sets it names, some perhaps more than once. */
  public Stream<String> trains() {
    return Stream.concat(
        visits.stream().map(Visit::train),
        allConditions().flatMap(each -> each.sets().keySet().stream()));
  }

  /** Those of all alternatives. */
  public Stream<Condition> allConditions() {
    return alternatives.stream().flatMap(List::stream);
  }

  public Constraint from(Origin other) {
    return new Constraint(label, text, alternatives, visits, source, other, condition);
  }

  public Constraint onlyIf(Polyhedron other) {
    return new Constraint(label, text, alternatives, visits, source, origin, other);
  }

  /** Its visits are those given, and those of the alternatives. */
  public Constraint with(List<List<Condition>> others, List<Visit> named) {
    return new Constraint(label, text, others, named, source, origin, condition);
  }

  public Constraint with(List<List<Condition>> others) {
    return new Constraint(label, text, others, visits, source, origin, condition);
  }

  /** Whether a timetable can miss it by some time: it is about visits, and counts no sets. */
  public boolean canBeMissed() {
    return allConditions().flatMap(Condition::visits).findAny().isPresent()
        && allConditions().allMatch(each -> each.sets().isEmpty());
  }

  public boolean hasAlternatives() {
    return alternatives.size() != 1;
  }

  /**
   * By how much the nearest alternative is missed, which is the most that any of its conditions is.
   */
  public Rational missedBy(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    Rational least = null;
    for (List<Condition> conditions : alternatives) {
      Rational most = Rational.ZERO;
      for (Condition each : conditions) {
        most = most.max(each.excess(time, valuation));
      }
      least = least == null ? most : least.min(most);
    }
    return Objects.requireNonNull(least);
  }

  public boolean holds(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    return alternatives.stream()
        .anyMatch(conditions -> conditions.stream().allMatch(each -> each.holds(time, valuation)));
  }

  /** Only that its visits happen. */
  public Constraint visitsOnly() {
    return with(List.of(List.of()));
  }

  /** What must all hold; an {@link IllegalStateException} if it {@link #hasAlternatives}. */
  public List<Condition> conditions() {
    if (hasAlternatives()) {
      throw new IllegalStateException("the constraint has alternatives: " + text);
    }
    return alternatives.get(0);
  }
}
