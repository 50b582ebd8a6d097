package org.railsched.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Service;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.operations.ParametricPlan.Gap;
import org.railsched.model.operations.ParametricPlan.Time;
import org.railsched.model.operations.TimedWay;

/**
 * The wishes of a plan's trains, as gaps that it need not keep.
 *
 * @param gaps the heaviest first
 * @param complete whether a timetable that keeps them all meets every wish of those trains
 */
record PlanWishes(List<WishedGap> gaps, boolean complete) {
  static final PlanWishes NONE = new PlanWishes(List.of(), true);

  private static final Time ZERO = new Time(0, LinearExpression.ZERO);

  record WishedGap(Gap gap, Rational weight) {}

  /** Those that count at a point, given some timing of the plan's ways. */
  static PlanWishes of(
      Operations operations,
      ParametricPlan plan,
      List<TimedWay> timed,
      Map<String, Rational> point) {
    Map<String, ParametricPlan.Way> ways = new HashMap<>();
    plan.ways().forEach(way -> ways.put(way.train(), way));
    Map<String, Service> services = new HashMap<>();
    operations.trains().forEach(train -> services.put(train.name(), train.service()));
    Function<Optional<Visit>, Time> timeOf =
        visit ->
            visit
                .map(made -> timeOf(made, ways.get(made.train()), services.get(made.train())))
                .orElse(ZERO);
    Bookings bookings = new Bookings(operations);
    Predicate<Bookings.Run> made = bookings.madeBy(timed, point);
    List<WishedGap> gaps = new ArrayList<>();
    boolean complete = true;
    for (Wish wish : operations.wishes()) {
      Constraint aim = wish.aim();
      if (!aim.trains().allMatch(ways::containsKey)) {
        complete &= aim.trains().noneMatch(ways::containsKey);
      } else if (wish.isChange() || !aim.allConditions().allMatch(Condition::isPlain)) {
        complete = false;
      } else {
        // A choice may bring the wish into force at another point of the plan.
        complete &= aim.condition().rows().isEmpty();
        bookings.inForce(aim, point, made).stream()
            .flatMap(Constraint::allConditions)
            .flatMap(each -> gapsOf(each, timeOf.apply(each.plus()), timeOf.apply(each.minus())))
            .forEach(gap -> gaps.add(new WishedGap(gap, wish.weight())));
      }
    }
    gaps.sort(Comparator.comparing(WishedGap::weight).reversed());
    return new PlanWishes(gaps, complete);
  }

  private static Time timeOf(Visit visit, ParametricPlan.Way way, Service service) {
    Time start =
        IntStream.range(0, way.steps().size())
            .filter(step -> way.steps().get(step).visits().contains(visit.milestone()))
            .mapToObj(way.starts()::get)
            .findFirst()
            .orElseThrow();
    return new Time(start.variable(), start.offset().plus(service.offset(visit.run())));
  }

  private static Stream<Gap> gapsOf(Condition condition, Time plus, Time minus) {
    LinearExpression bound = condition.bound().minus(plus.offset()).plus(minus.offset());
    Gap atLeast = new Gap(minus.variable(), plus.variable(), bound, false);
    Gap atMost = new Gap(plus.variable(), minus.variable(), bound.negate(), false);
    return switch (condition.relation()) {
      case AT_LEAST, GREATER -> Stream.of(atLeast);
      case AT_MOST, LESS -> Stream.of(atMost);
      case EQUAL -> Stream.of(atLeast, atMost);
    };
  }
}
