package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.moment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;

/**
 * Holds each turn-round against the rules for {@code forms}, and says whom those let share track.
 */
final class WorkingCheck {
  private final Railway railway;
  private final TurnRounds rounds;
  private final Workings workings;
  private final Roster roster;
  private final List<Violation> violations = new ArrayList<>();

  WorkingCheck(Railway railway, TurnRounds rounds, Roster roster) {
    this.railway = railway;
    this.rounds = rounds;
    this.roster = roster;
    workings = rounds.workings();
    workings.links().forEach(this::check);
    for (List<Train> trains : workings.all()) {
      Train first = trains.get(0);
      if (first.service().endless() && rounds.sets(first.name()).equals(Optional.of(0))) {
        violations.add(
            new Violation(
                Rule.WORKING,
                first.source(),
                "each run of %s is formed by itself, with no set",
                first.name()));
      }
    }
  }

  List<Violation> violations() {
    return violations;
  }

  private void check(Workings.Link link) {
    Optional<Integer> offset = rounds.offset(link);
    for (int run = 1, count = railway.runsOf(link.from()); run <= count; run++) {
      TimedRoute from = roster.onRoute().get(new RunName(link.from().name(), run));
      if (from == null) {
        return;
      }
      Schedule.Stop last = lastOf(from).stop().orElseThrow();
      Optional<Violation> fault =
          offset.isEmpty()
              ? Optional.of(
                  from.breaks(
                      Rule.WORKING,
                      "ends at %s at %s, but no run of %s %s there then",
                      link.place(),
                      moment(last.departure()),
                      link.to().name(),
                      link.divides() ? "starts" : "leaves"))
              : roster
                  .copyOf(new RunName(link.to().name(), run + offset.get()))
                  .flatMap(to -> fault(link, from, to));
      if (fault.isPresent()) {
        violations.add(fault.get());
        return;
      }
    }
  }

  private static Traversal lastOf(TimedRoute run) {
    return run.traversals().get(run.traversals().size() - 1);
  }

  private Optional<Violation> fault(Workings.Link link, TimedRoute from, Roster.Copy to) {
    Traversal in = lastOf(from);
    Traversal out = to.run().traversals().get(0);
    Schedule.Stop last = in.stop().orElseThrow();
    Schedule.Stop first = out.stop().orElseThrow();
    Segment track = in.segment();
    Rational length = workings.lengthAt(link);
    boolean shared = link.divides() || link.joins();
    boolean turns = from.lastNode().equals(out.exit().orElseThrow().node());
    boolean crosses = out.reverses() || to.run().mayHaveReversed(roster.valuation());
    String fault = "";
    if (!track.name().equals(out.segment().name())) {
      fault = "they are on different tracks";
    } else if (!TurnRounds.takesOver(link, first).plus(to.later()).equals(last.departure())
        || first.arrival().plus(to.later()).compareTo(last.arrival()) < 0) {
      fault = "the one does not take over while the other stands there";
    } else if (turns && (!crosses || track.onewayFrom().isPresent())) {
      fault = "that train must reverse, and cross the track again";
    } else if (!turns && out.reverses() && !link.joins()) {
      fault = "that train is already at the end by which it leaves";
    } else if (shared
        && track.duration().isEmpty()
        && track.length().orElse(length).compareTo(length) < 0) {
      fault = "the portions do not fit on the track together";
    } else if (shared && !railway.network().blocksOf(track.name()).isEmpty()) {
      fault = "the track is in a block, which holds one train";
    }
    return fault.isEmpty()
        ? Optional.empty()
        : Optional.of(
            from.breaks(
                Rule.WORKING, "forms %s at %s, but %s", link.to().name(), link.place(), fault));
  }

  /** Whether two runs' blocking times on one resource may overlap. */
  boolean mayShare(TrackUse one, TrackUse other) {
    RunName first = one.run();
    RunName second = other.run();
    return rounds.after(first).contains(second)
        || rounds.after(second).contains(first)
        || (one.onFirstTrack() && other.onFirstTrack() && arePortions(first, second, true))
        || (one.onLastTrack() && other.onLastTrack() && arePortions(first, second, false));
  }

  /** They stand in step, whether or not that run of the whole train is made. */
  private boolean arePortions(RunName one, RunName other, boolean leaving) {
    Function<RunName, List<RunName>> whole =
        run ->
            (leaving ? workings.into(run.train()) : workings.from(run.train()))
                .stream()
                    .flatMap(
                        link ->
                            rounds.offset(link).stream()
                                .map(
                                    offset ->
                                        leaving
                                            ? new RunName(link.from().name(), run.run() - offset)
                                            : new RunName(link.to().name(), run.run() + offset)))
                    .toList();
    return !Collections.disjoint(whole.apply(one), whole.apply(other));
  }

  /**
   * The uses that change at one instant, with those of a formed run as later events of the run
   * before it.
   */
  List<TrackUse> asOneRun(List<TrackUse> changing) {
    Set<RunName> present = changing.stream().map(TrackUse::run).collect(Collectors.toSet());
    List<TrackUse> merged = new ArrayList<>();
    for (TrackUse use : changing) {
      TrackUse own = use;
      for (int links = 0; links < present.size(); links++) {
        Optional<RunName> earlier =
            rounds.before(own.run()).stream().filter(present::contains).findFirst();
        if (earlier.isPresent()) {
          int arrival = roster.copyOf(earlier.get()).orElseThrow().run().waypoints().size() - 2;
          own = own.asPartOf(earlier.get(), arrival);
        }
      }
      merged.add(own);
    }
    return merged;
  }
}
