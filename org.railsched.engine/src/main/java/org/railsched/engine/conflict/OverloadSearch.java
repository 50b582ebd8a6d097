package org.railsched.engine.conflict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.engine.gain.GainSearch;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.check.Conflict;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Operations;

/**
 * Whether the endless trains of a conflict need more of some track than their period has, whatever
 * their times: the least period of those trains alone is sought, with the period as the unknown.
 */
final class OverloadSearch {
  /** No model's name has a quotation mark. */
  private static final String PERIOD = "\"period";

  /** A period is sought up to this many times the model's. */
  private static final Rational LONGEST = Rational.of(100);

  private OverloadSearch() {}

  static Optional<Conflict.Overload> find(
      SearchContext context, Railway railway, Conflict.Contention contention) {
    Workings workings = railway.workings();
    Set<Train> involved = new HashSet<>();
    contention.trains().forEach(name -> involved.addAll(workings.of(name)));
    List<Train> trains =
        railway.trains().stream()
            .filter(train -> train.service().endless() && involved.contains(train))
            .toList();
    Optional<LinearExpression> period =
        trains.stream()
            .map(train -> train.service().interval())
            .reduce((one, other) -> one.commonMultiple(other).orElseThrow());
    Optional<Interval> allowed = period.flatMap(time -> Interval.of(time, railway.domain()));
    if (contention.resources().isEmpty()
        || allowed.flatMap(range -> range.high().value()).isEmpty()) {
      return Optional.empty();
    }
    Rational shortest = allowed.get().low().value().orElseThrow();
    Rational longest = allowed.get().high().value().orElseThrow();
    Railway stretched =
        stretched(
            railway, trains, period.get(), Parameter.of(PERIOD, shortest, longest.times(LONGEST)));
    Operations operations = Lowering.of(stretched, context::checkpoint);
    LinearExpression unknown = LinearExpression.variable(PERIOD);
    GainSearch search = new GainSearch(context.about(operations), unknown.negate(), changed -> {});
    search.run(Effort.OVERLOAD.budget());
    Optional<Rational> needed =
        search
            .best()
            .filter(any -> search.isSettled())
            .flatMap(best -> best.gain().value())
            .map(Rational::negate);
    if (needed.filter(time -> time.compareTo(longest) > 0).isEmpty()) {
      return Optional.empty();
    }
    Polyhedron shorter =
        operations
            .domain()
            .and(LinearConstraint.of(unknown, Relation.LESS, LinearExpression.of(needed.get())));
    return Optional.of(
            ConflictSearch.contention(
                context.about(operations.over(operations.variables(), shorter))))
        .filter(tight -> !tight.resources().isEmpty())
        .map(
            tight ->
                new Conflict.Overload(tight.trains(), tight.resources(), needed.get(), longest));
  }

  /**
   * Just the trains and their stops, with intervals that are the same shares of an unknown period.
   */
  private static Railway stretched(
      Railway railway, List<Train> trains, LinearExpression period, Parameter unknown) {
    Set<String> names = trains.stream().map(Train::name).collect(Collectors.toSet());
    List<Train> scaled = new ArrayList<>();
    for (Train train : trains) {
      Service service = train.service();
      LinearExpression interval =
          LinearExpression.variable(PERIOD).times(service.interval().ratioTo(period).orElseThrow());
      scaled.add(train.with(Service.endless(interval).alternating(service.routes())));
    }
    List<Constraint> stops =
        railway.constraints().stream()
            .filter(
                each ->
                    each.origin() == Constraint.Origin.CONNECTION
                        && each.trains().allMatch(names::contains))
            .filter(
                each -> each.allConditions().allMatch(condition -> condition.minus().isPresent()))
            .toList();
    return new Railway(
        Stream.concat(railway.parameters().stream(), Stream.of(unknown)).toList(),
        railway.network(),
        scaled,
        stops,
        List.of(),
        List.of(),
        railway.notation());
  }
}
