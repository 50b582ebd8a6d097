package org.railsched.model.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Railway;
import org.railsched.model.Recurrence;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * How late the judge looks where something repeats without end. A train gains nothing by waiting
 * longer than it takes for all to be the same again. A horizon that was too near could only lose
 * schedules, and one that is given is judged wherever it lies.
 */
final class Lookahead {
  private final List<Way> ways;
  private final Railway railway;
  private final List<Condition> conditions;
  private final Map<String, Rational> valuation;

  /** The conditions are all that bear on times, those of wishes too. */
  Lookahead(
      Railway railway,
      List<Way> ways,
      List<Condition> conditions,
      Map<String, Rational> valuation) {
    this.railway = railway;
    this.ways = ways;
    this.conditions = conditions;
    this.valuation = valuation;
  }

  /** No event of a first run need be later; empty if nothing repeats. */
  Optional<Rational> ofAll() {
    Optional<Rational> repeat =
        Stream.concat(
                railway.period().stream(),
                conditions.stream()
                    .filter(each -> each.visits().findAny().isPresent())
                    .filter(each -> each.visits().noneMatch(visit -> serviceOf(visit).endless()))
                    .flatMap(each -> each.recurrence().stream())
                    .map(Recurrence::every))
            .map(this::size)
            .reduce((one, other) -> one.times(other).dividedBy(one.commonMeasure(other)));
    return repeat.map(this::sum);
  }

  private Rational sum(Rational repeat) {
    Rational sum =
        railway.closures().stream()
            .map(closure -> size(closure.until()))
            .reduce(lastTimeOfDay(conditions.stream()), Rational::max);
    for (Condition condition : conditions) {
      if (condition.visits().count() == 2) {
        sum = sum.plus(size(condition.bound()));
        for (Visit visit : condition.visits().toList()) {
          sum = sum.plus(size(serviceOf(visit).offset(visit.run())));
        }
      }
    }
    for (Way way : ways) {
      Service service = way.train().service();
      long waits = way.events().stream().filter(event -> event.most().isEmpty()).count();
      sum =
          sum.plus(way.events().stream().map(Event::least).reduce(Rational.ZERO, Rational::plus))
              .plus(
                  way.blocking().stream()
                      .map(each -> each.setup().plus(each.release()))
                      .reduce(Rational.ZERO, Rational::max))
              .plus(size(service.offset(service.runs())))
              .plus((service.endless() ? size(service.cycle()) : repeat).times(Rational.of(waits)));
    }
    return sum;
  }

  /**
   * A nearer one for the start of an endless train whose first run is not compared with another
   * train's: a run that starts later than this could leave the name of first to an earlier one.
   */
  Optional<Rational> ofStart(Train train) {
    List<Condition> own =
        conditions.stream()
            .filter(each -> each.recurrence().isEmpty())
            .filter(each -> each.visits().anyMatch(visit -> visit.train().equals(train.name())))
            .toList();
    Service service = train.service();
    if (!service.endless()
        || own.stream()
            .flatMap(Condition::visits)
            .anyMatch(visit -> !visit.train().equals(train.name()))) {
      return Optional.empty();
    }
    Rational cycles = size(service.cycle()).times(Rational.of(service.routes() > 1 ? 2 : 1));
    return Optional.of(lastTimeOfDay(own.stream()).plus(cycles));
  }

  private Rational lastTimeOfDay(Stream<Condition> some) {
    return some.filter(each -> each.visits().count() == 1 && each.recurrence().isEmpty())
        .map(each -> size(each.bound()))
        .reduce(Rational.ZERO, Rational::max);
  }

  private Service serviceOf(Visit visit) {
    return railway.train(visit.train()).orElseThrow().service();
  }

  private Rational size(LinearExpression time) {
    return time.valueAt(valuation).abs();
  }
}
