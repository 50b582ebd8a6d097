package org.railsched.engine.nearest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Hold;
import org.railsched.engine.plan.Itinerary;
import org.railsched.engine.plan.Multiples;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Routing;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.projection.Precedence;
import org.railsched.engine.projection.PrecedenceGraph;
import org.railsched.engine.schedules.Witness;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.Service;
import org.railsched.model.TrackResource;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Alternation;
import org.railsched.model.operations.TrainOperation;
import org.railsched.model.schedule.Clash;

/**
 * For a model without a schedule: the timetable as its constraints have it, and where that clashes.
 * Each collision is forbidden in turn, unless that leaves no timing. So none that stays can be
 * avoided without causing another.
 */
public final class DraftSearch {
  private record Place(String train, TrackResource resource) {}

  private DraftSearch() {}

  /**
   * Empty if the constraints cannot be met even by trains that run through each other, or no fixed
   * times clash.
   */
  public static Optional<ClashingDraft> find(SearchContext context, Witness witness) {
    List<ClashingDraft> found = new ArrayList<>();
    SearchStopped.attempt(
        () -> {
          context.monitor().progress("no schedule; listing the clashes");
          Budget budget = Effort.DRAFT.budget();
          List<TrackResource> all =
              context.operations().trains().stream()
                  .map(TrainOperation::graph)
                  .distinct()
                  .flatMap(graph -> graph.resources().stream())
                  .distinct()
                  .toList();
          // A quick test spares most models the search: it lets trains share all track.
          timing(context, Doubts.about(all), budget)
              .filter(first -> fixedVariables(first).nextSetBit(1) > 0)
              .flatMap(first -> timing(context, Doubts.SEPARATIONS, budget))
              .flatMap(timing -> draft(timing, witness))
              .ifPresent(found::add);
        });
    return found.stream().findFirst();
  }

  private static Optional<Timing> timing(SearchContext context, Doubts doubts, Budget budget) {
    return new ValuationSearch(context, doubts).ask(List.of()).next(budget).map(Plan::origin);
  }

  private static Optional<ClashingDraft> draft(Timing timing, Witness witness) {
    BitSet fixed = fixedVariables(timing);
    Map<Place, List<Hold>> fixedHolds = new HashMap<>();
    for (int train = 0; train < timing.routing().itineraries().size(); train++) {
      Itinerary itinerary = timing.routing().itineraries().get(train);
      for (Hold hold : timing.routing().holdsOf(train)) {
        if (fixed.get(hold.taken().variable()) && hold.taken().offset().isConstant()) {
          String run = Alternation.trainOf(itinerary.train().name());
          fixedHolds
              .computeIfAbsent(new Place(run, hold.resource()), key -> new ArrayList<>())
              .add(hold);
        }
      }
    }
    Predicate<Clash> isFixed =
        clash ->
            Stream.of(clash.first(), clash.second())
                .allMatch(
                    run ->
                        fixedHolds
                            .getOrDefault(new Place(run.train(), clash.resource()), List.of())
                            .stream()
                            .anyMatch(hold -> covers(hold, clash.from(), timing)));
    return witness.draft(timing.valuation(), timing.ways(), isFixed);
  }

  /** In any of its runs, if its train is endless. */
  private static boolean covers(Hold hold, Rational time, Timing timing) {
    Service service = timing.routing().itineraries().get(hold.train()).train().service();
    Rational since = time.minus(timing.at(hold.taken()));
    since =
        service.endless() ? since.modulo(service.interval().valueAt(timing.valuation())) : since;
    return since.signum() >= 0
        && since.compareTo(timing.at(hold.freed()).minus(timing.at(hold.taken()))) <= 0;
  }

  /** Those that the rules without unknowns leave just one value, or one in each period. */
  private static BitSet fixedVariables(Timing timing) {
    Routing routing = timing.routing();
    Stream<Precedence> chosen =
        new Multiples(timing)
            .choices().stream()
                .filter(options -> options.size() == 1)
                .flatMap(options -> options.get(0).stream());
    PrecedenceGraph graph =
        new PrecedenceGraph(
            routing.variables(),
            Stream.concat(routing.rules().stream(), chosen)
                .filter(rule -> rule.gap().isConstant())
                .toList());
    List<Rational> earliest = graph.earliest(Map.of());
    List<Rational> latest = graph.latest(Map.of(), Collections.max(earliest).plus(Rational.ONE));
    BitSet fixed = new BitSet();
    IntStream.range(0, routing.variables())
        .filter(variable -> earliest.get(variable).equals(latest.get(variable)))
        .forEach(fixed::set);
    return fixed;
  }
}
