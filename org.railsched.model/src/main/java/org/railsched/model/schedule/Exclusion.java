package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.moment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railsched.model.Closure;
import org.railsched.model.Source;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;

/** The rules that track is blocked by one run at a time, and by none while it is closed. */
final class Exclusion {
  /** A thousand runs in one spot make half a million clashes, which nobody reads. */
  static final int MOST_CLASHES = 100_000;

  private static final Comparator<TrackUse> IN_TIME =
      (one, other) -> {
        int order = one.from().compareTo(other.from());
        return order != 0 ? order : one.until().compareTo(other.until());
      };

  private final WorkingCheck workings;
  private final Optional<Repetition> repetition;

  Exclusion(WorkingCheck workings, Optional<Repetition> repetition) {
    this.workings = workings;
    this.repetition = repetition;
  }

  private RunName listed(RunName run) {
    return repetition.map(each -> each.listed(run)).orElse(run);
  }

  /** Every clash in the order of time; or else every instant whose events have no order. */
  List<Violation> amongRuns(List<TrackUse> all) {
    Map<TrackResource, List<TrackUse>> byResource = byResource(all);
    Set<TrackResource> crowded = new HashSet<>();
    Set<Rational> handovers = new HashSet<>();
    byResource.forEach(
        (resource, uses) -> {
          if (!takeTurns(uses, handovers)) {
            crowded.add(resource);
            uses.forEach(use -> handovers.add(use.from()));
          }
        });
    List<Violation> collisions =
        crowded.isEmpty()
            ? List.of()
            : collisions(all.stream().filter(use -> crowded.contains(use.resource())).toList());
    return collisions.isEmpty() && !handovers.isEmpty() ? swaps(all, handovers) : collisions;
  }

  private static Map<TrackResource, List<TrackUse>> byResource(List<TrackUse> all) {
    return all.stream().collect(Collectors.groupingBy(TrackUse::resource));
  }

  /**
   * Whether each use of a resource ends before the next begins, so that it needs no closer look.
   * Notes the instants at which a run's own event frees it just as another use begins.
   */
  private static boolean takeTurns(List<TrackUse> uses, Set<Rational> handovers) {
    uses.sort(IN_TIME);
    TrackUse before = null;
    for (TrackUse use : uses) {
      int gap = before == null ? 1 : use.from().compareTo(before.until());
      if (gap < 0 || use.until().compareTo(use.from()) < 0) {
        return false;
      } else if (gap == 0 && mayWaitFor(before)) {
        handovers.add(use.from());
      }
      before = use;
    }
    return true;
  }

  private static boolean mayWaitFor(TrackUse use) {
    return use.freeingEvent() != TrackUse.LATE || use.from().equals(use.until());
  }

  List<Violation> withClosures(
      List<Closure> closures, Map<String, Rational> valuation, List<TrackUse> all) {
    Map<TrackResource, List<TrackUse>> byResource = closures.isEmpty() ? Map.of() : byResource(all);
    List<Violation> violations = new ArrayList<>();
    for (Closure closure :
        closures.stream().filter(each -> each.condition().contains(valuation)).toList()) {
      Rational from = closure.from().valueAt(valuation);
      Rational until = closure.until().valueAt(valuation);
      for (String segment : closure.segments()) {
        for (TrackUse use : byResource.getOrDefault(TrackResource.segment(segment), List.of())) {
          if (use.overlaps(from, until)) {
            violations.add(
                new Violation(
                    Rule.CLOSURE,
                    closure.source(),
                    "%s, but closure %s lasts from %s to %s",
                    holding(use, use.track()),
                    closure.name(),
                    moment(from),
                    moment(until)));
          }
        }
      }
    }
    return violations;
  }

  private List<Violation> collisions(List<TrackUse> all) {
    Set<Object> seen = new HashSet<>();
    List<TrackUse> sorted = new ArrayList<>(all);
    sorted.sort(IN_TIME);
    Map<TrackResource, List<TrackUse>> current = new HashMap<>();
    List<Violation> collisions = new ArrayList<>();
    for (TrackUse use : sorted) {
      List<TrackUse> earlier = current.computeIfAbsent(use.resource(), key -> new ArrayList<>());
      earlier.removeIf(other -> !other.overlaps(use.from(), use.until()));
      for (TrackUse other : earlier) {
        boolean namedBySegment =
            use.resource().kind() == TrackResource.Kind.BLOCK && use.track().equals(other.track());
        if (other.run().equals(use.run()) || namedBySegment || workings.mayShare(use, other)) {
          continue;
        }
        if (collisions.size() == MOST_CLASHES) {
          collisions.add(
              new Violation(Rule.COLLISION, Source.NONE, "further clashes are not listed"));
          return collisions;
        }
        Violation collision = collision(other, use);
        if (repetition.isEmpty()
            || seen.add(repetition.get().likenessOf(collision.clash().orElseThrow()))) {
          collisions.add(collision);
        }
      }
      earlier.add(use);
    }
    return collisions;
  }

  private Violation collision(TrackUse first, TrackUse second) {
    TimedText phrase =
        TimedText.of(
            second.takingEvent() == TrackUse.EARLY
                ? "train %s needs %s set up from %s, but %s"
                : "train %s takes %s at %s, but %s",
            listed(second.run()),
            second.track(),
            moment(second.from()),
            holding(
                first,
                first.track().equals(second.track())
                    ? "it"
                    : first.track() + ", also in " + first.resource() + ","));
    Rational until = first.until().min(second.until());
    Clash clash =
        new Clash(
            listed(first.run()), listed(second.run()), first.resource(), second.from(), until);
    return new Violation(Rule.COLLISION, phrase, Source.NONE, Optional.of(clash));
  }

  private TimedText holding(TrackUse use, Object what) {
    return TimedText.of(
        "train %s %s %s from %s to %s",
        listed(use.run()),
        use.hasMargins() ? "blocks" : "holds",
        what,
        moment(use.from()),
        moment(use.until()));
  }

  /** Trains can wait for each other only at an instant when something is handed over. */
  private List<Violation> swaps(List<TrackUse> all, Set<Rational> handovers) {
    SortedMap<Rational, List<TrackUse>> changing = new TreeMap<>();
    for (TrackUse use : all) {
      // A setup or release time is no event of a train, and waits for none.
      boolean takes = use.takingEvent() != TrackUse.EARLY && handovers.contains(use.from());
      if (takes) {
        changing.computeIfAbsent(use.from(), key -> new ArrayList<>()).add(use);
      }
      if (use.freeingEvent() != TrackUse.LATE
          && handovers.contains(use.until())
          && !(takes && use.from().equals(use.until()))) {
        changing.computeIfAbsent(use.until(), key -> new ArrayList<>()).add(use);
      }
    }
    List<Violation> swaps = new ArrayList<>();
    changing.forEach(
        (time, uses) -> {
          for (List<RunName> runs : SwapCheck.deadlocks(time, workings.asOneRun(uses))) {
            swaps.add(
                new Violation(
                    Rule.SWAP,
                    Source.NONE,
                    "at %s, trains %s each need track that another of them still holds: they cannot swap places in no time",
                    moment(time),
                    runs.stream()
                        .map(this::listed)
                        .map(RunName::toString)
                        .collect(Collectors.joining(", "))));
          }
        });
    return swaps;
  }
}
