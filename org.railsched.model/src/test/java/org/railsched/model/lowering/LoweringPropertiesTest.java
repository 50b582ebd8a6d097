package org.railsched.model.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Samples;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.Violation.Rule;
import org.railsched.model.testing.BlockingTime;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Event;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Route;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.steps.Ways;

/** The lowering against the judge's own routes and events. */
class LoweringPropertiesTest {
  private record Held(TrackResource resource, Rational setup, Rational release) {}

  /** An event, and what is blocked until the next. */
  private record Told(Event event, Set<Held> held) {}

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(200);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theWaysAreTheRoutesWithTheSameHoldsAndTimes(@ForAll long seed) {
    boolean straddles = false;
    for (Railway railway :
        List.of(Samples.plain(seed), Samples.operated(seed), Samples.patterned((seed + 1) / 2))) {
      Map<String, StepGraph> graphs = new HashMap<>();
      Lowering.of(railway).trains().forEach(train -> graphs.put(train.name(), train.graph()));
      for (Map<String, Rational> valuation : probes(seed, railway).anywhere(2)) {
        for (Train train : railway.trains()) {
          List<List<Step>> ways = Ways.of(graphs.get(train.name()), valuation);
          assertThat(ways.stream().map(way -> told(railway.network(), train, way, valuation)))
              .as(() -> train.name() + " at " + valuation + " in\n" + RailText.of(railway))
              .containsExactlyInAnyOrderElementsOf(
                  Route.all(railway.network(), train).stream()
                      .map(route -> judged(railway.network(), train, route, valuation))
                      .toList());
          straddles |=
              ways.stream()
                  .flatMap(List::stream)
                  .anyMatch(step -> step.position().orElseThrow().nodes().size() > 1);
        }
      }
    }
    Hits.count("a train over several nodes", 15, straddles);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theDomainIsTheJudges(@ForAll long seed) {
    Railway railway = Samples.operated(seed);
    Polyhedron ranges =
        railway.parameters().stream()
            .map(Parameter::range)
            .reduce(Polyhedron.EVERYTHING, Polyhedron::and);
    Polyhedron domain = Lowering.of(railway).domain();
    BruteForce judge = new BruteForce(railway);
    Set<Map<String, Rational>> points = new Probes(seed, railway.variables(), ranges).anywhere(10);
    points.forEach(point -> assertThat(domain.contains(point)).isEqualTo(judge.isInDomain(point)));
    Hits.count("narrowed", 10, !points.stream().allMatch(domain::contains));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void everyTimedWayIsTimetabledAsALegalRun(@ForAll long seed) {
    Railway whole = Samples.operated(seed);
    Map<String, Rational> valuation =
        probes(seed, whole).within(Polyhedron.EVERYTHING).orElseThrow();
    Dice dice = new Dice(seed);
    for (Train train : whole.trains()) {
      Railway alone =
          new Railway(
              whole.parameters(),
              whole.network(),
              List.of(train),
              List.of(),
              List.of(),
              List.of(),
              whole.notation());
      for (List<Step> way : Ways.of(Lowering.of(alone).trains().get(0).graph(), valuation)) {
        List<Rational> starts = new ArrayList<>();
        Map<Milestone, Rational> visits = new HashMap<>();
        Rational time = Rational.of(dice.between(0, 9));
        for (Step step : way) {
          starts.add(time);
          for (Milestone visit : step.visits()) {
            visits.put(visit, time);
          }
          Rational least = step.least().valueAt(valuation);
          Rational most =
              step.most().map(limit -> limit.valueAt(valuation)).orElse(least.plus(Rational.ONE));
          time = time.plus(dice.chance(50) ? least : most);
        }
        Schedule schedule =
            Timetabling.schedule(
                alone, valuation, List.of(new TimedWay(train.name(), way, starts)));
        Replay replay = Replay.of(alone, schedule);
        // Only the runs of a service can be in each other's way.
        Set<Rule> excused =
            train.service().runs() > 1 ? Set.of(Rule.COLLISION, Rule.SWAP) : Set.of();
        assertThat(replay.violations())
            .as(() -> RailText.of(alone))
            .allMatch(violation -> excused.contains(violation.rule()));
        visits.keySet().removeIf(visit -> !train.connection().contains(visit.node()));
        visits.forEach(
            (visit, at) -> assertThat(replay.timeOf(visit.madeBy(train.name(), 1))).contains(at));
      }
    }
  }

  private static Probes probes(long seed, Railway railway) {
    return new Probes(seed, railway.variables(), railway.domain());
  }

  private static List<Told> told(
      Network network, Train train, List<Step> way, Map<String, Rational> valuation) {
    List<Event> events = Ways.events(network, train, way, valuation);
    List<Told> told = new ArrayList<>();
    Set<Held> before = Set.of();
    for (Step step : way) {
      Set<Held> held = new HashSet<>();
      for (Claim claim : step.claims()) {
        held.add(
            new Held(
                claim.resource(),
                claim.setup().valueAt(valuation),
                claim.release().valueAt(valuation)));
      }
      for (int left = step.visits().size(); left > 0; left--) {
        Event event = events.get(told.size());
        boolean leavesPlace = left > 1 && network.place(event.visit().node()).isPresent();
        told.add(new Told(event, leavesPlace ? before : held));
      }
      before = held;
    }
    return told;
  }

  private static List<Told> judged(
      Network network, Train train, Route route, Map<String, Rational> valuation) {
    List<Event> events = Event.along(network, train, route, valuation);
    List<Told> told = events.stream().map(event -> new Told(event, new HashSet<>())).toList();
    for (BlockingTime each : BlockingTime.of(network, train, events, valuation)) {
      Held held = new Held(each.resource(), each.setup(), each.release());
      told.subList(each.taking(), each.freeing()).forEach(during -> during.held.add(held));
    }
    return told;
  }
}
