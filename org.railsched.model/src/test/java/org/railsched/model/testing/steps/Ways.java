package org.railsched.model.testing.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Event;

/** Reads the paths of a step graph. */
public final class Ways {
  private Ways() {}

  /** All whose conditions hold. */
  public static List<List<Step>> of(StepGraph graph, Map<String, Rational> valuation) {
    List<List<Step>> ways = new ArrayList<>();
    extend(graph, valuation, List.of(), graph.first(), ways);
    return ways;
  }

  /** One of them, where there are too many to list; empty if there is none. */
  public static Optional<List<Step>> any(
      StepGraph graph, Map<String, Rational> valuation, Dice dice) {
    boolean[] leadsOn = new boolean[graph.steps().size()];
    for (int i = leadsOn.length - 1; i >= 0; i--) {
      Step step = graph.steps().get(i);
      leadsOn[i] =
          step.condition().contains(valuation)
              && (step.isLast() || step.next().stream().anyMatch(next -> leadsOn[next]));
    }
    List<Step> way = new ArrayList<>();
    List<Step> next = graph.first();
    while (!next.isEmpty()) {
      List<Step> open = next.stream().filter(step -> leadsOn[step.index()]).toList();
      if (open.isEmpty()) {
        return Optional.empty();
      }
      way.add(dice.pick(open));
      next = graph.after(way.get(way.size() - 1));
    }
    return Optional.of(way);
  }

  private static void extend(
      StepGraph graph,
      Map<String, Rational> valuation,
      List<Step> way,
      List<Step> next,
      List<List<Step>> ways) {
    if (next.isEmpty()) {
      ways.add(way);
    }
    for (Step step : next) {
      if (step.condition().contains(valuation)) {
        List<Step> longer = new ArrayList<>(way);
        longer.add(step);
        extend(graph, valuation, longer, graph.after(step), ways);
      }
    }
  }

  /**
   * A way as the judge's events. It has one for each visit, where a step may begin with several.
   */
  public static List<Event> events(
      Network network, Train train, List<Step> way, Map<String, Rational> valuation) {
    List<Event> events = new ArrayList<>();
    Set<TrackResource> before = Set.of();
    for (Step step : way) {
      Set<TrackResource> holds =
          step.claims().stream().map(Claim::resource).collect(Collectors.toSet());
      List<Visit> visits =
          step.visits().stream().map(visit -> visit.madeBy(train.name(), 1)).toList();
      for (Visit visit : visits.subList(0, visits.size() - 1)) {
        boolean leavesPlace = network.place(visit.node()).isPresent();
        events.add(
            new Event(
                visit, leavesPlace ? before : holds, Rational.ZERO, Optional.of(Rational.ZERO)));
      }
      events.add(
          new Event(
              visits.get(visits.size() - 1),
              holds,
              step.least().valueAt(valuation),
              step.most().filter(most -> !step.isLast()).map(most -> most.valueAt(valuation))));
      before = holds;
    }
    return events;
  }

  public static Rational time(List<Step> way, Map<String, Rational> valuation) {
    return way.stream()
        .map(step -> step.least().valueAt(valuation))
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** A schedule of the railway's one train, in which each step takes the given time. */
  public static Schedule schedule(
      Railway railway,
      List<Step> way,
      Map<String, Rational> valuation,
      Function<Step, Rational> taken) {
    List<Rational> starts = new ArrayList<>();
    Rational time = Rational.ZERO;
    for (Step step : way) {
      starts.add(time);
      time = time.plus(taken.apply(step));
    }
    return Timetabling.schedule(railway, valuation, List.of(new TimedWay("t0", way, starts)));
  }

  public static boolean rests(Step step) {
    return step.position().orElseThrow().kind() == Position.Kind.STANDING
        && step.slack().equals(Slack.UNLIMITED);
  }
}
