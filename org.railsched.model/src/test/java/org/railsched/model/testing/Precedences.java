package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Recurrence;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.OrderSearch.Note;
import org.railsched.model.testing.OrderSearch.Side;
import org.railsched.model.testing.OrderSearch.Turn;
import org.railsched.model.testing.Timebase.Gap;
import org.railsched.model.testing.Timebase.Moment;
import org.railsched.model.testing.Timebase.Pass;

/**
 * Tries both orders of every two blocking times, on one route for each run (the disjunctive graph
 * of job-shop scheduling). Endless runs, and conditions that recur, are written out up to the
 * {@link Lookahead}.
 */
final class Precedences {
  /** That a condition on numbers of sets holds. */
  private record Count(Condition condition) implements Note {}

  /** That the amount by which the conditions, which do not recur, are missed has this weight. */
  record Price(List<Condition> conditions, Rational weight) implements Note {}

  /** A blocking time of a run. */
  private record Use(String train, long run, BlockingTime blocking) {
    Pass taking() {
      return new Pass(train, run, blocking.taking());
    }

    Pass freeing() {
      return new Pass(train, run, blocking.freeing());
    }
  }

  private final Railway railway;
  private final Map<String, Rational> valuation;
  private final Timebase base;
  private final OrderSearch orders;
  private final Couplings couplings;
  private final BiPredicate<String, Integer> blocks;

  /**
   * Sets out the choices.
   *
   * @param ways for each train, one for each of the routes over which it takes turns
   * @param wishes those that are to be priced, each journey with its true bound
   * @param blocks whether a run of a train, from 1, blocks any track
   */
  Precedences(
      Railway railway,
      List<Way> ways,
      List<Constraint> constraints,
      List<Wish> wishes,
      Map<String, Rational> valuation,
      BiPredicate<String, Integer> blocks) {
    this.blocks = blocks;
    this.railway = railway;
    this.valuation = valuation;
    List<Condition> conditions =
        Stream.concat(constraints.stream(), wishes.stream().map(Wish::aim))
            .flatMap(Constraint::allConditions)
            .toList();
    base = new Timebase(railway, ways, valuation, tick(ways, conditions));
    orders = new OrderSearch(base);
    couplings = new Couplings(railway, base);

    Lookahead horizon = new Lookahead(railway, ways, conditions, valuation);
    Optional<Rational> end = horizon.ofAll();
    for (Train train : railway.trains()) {
      for (int run = 0; run < train.service().routes(); run++) {
        addTimes(train.name(), run, end);
      }
      horizon.ofStart(train).ifPresent(time -> notAfter(new Pass(train.name(), 0, 0), time));
    }
    // Any order of the choices gives the same answer. Those with few sides go first, for speed.
    Predicate<Constraint> recurs =
        constraint -> constraint.allConditions().anyMatch(each -> each.recurrence().isPresent());
    constraints.stream().filter(recurs.negate()).forEach(this::addConstraint);
    if (railway.period().isPresent()) {
      addRuns((one, other) -> one.train.equals(other.train));
    }
    couplings.addTo(orders);
    addRuns((one, other) -> railway.period().isEmpty() || !one.train.equals(other.train));
    railway.closures().forEach(this::addClosure);
    constraints.stream().filter(recurs).forEach(this::addConstraint);
    wishes.forEach(this::addWish);
  }

  /** A time that divides all that occur. */
  private Rational tick(List<Way> ways, List<Condition> conditions) {
    List<Rational> times = new ArrayList<>();
    Consumer<LinearExpression> note = time -> times.add(time.valueAt(valuation));
    for (Way way : ways) {
      way.events()
          .forEach(
              each -> Collections.addAll(times, each.least(), each.most().orElse(each.least())));
      way.blocking().forEach(each -> Collections.addAll(times, each.setup(), each.release()));
      Collections.addAll(times, way.rounding().perMove(), way.rounding().perLeg());
      note.accept(way.train().service().interval());
    }
    for (Condition condition : conditions) {
      note.accept(condition.bound());
      condition
          .recurrence()
          .ifPresent(again -> Stream.of(again.every(), again.width()).forEach(note));
    }
    railway.closures().forEach(each -> Stream.of(each.from(), each.until()).forEach(note));
    return times.stream().reduce(Rational.ONE, Rational::commonMeasure);
  }

  private void addTimes(String train, int run, Optional<Rational> horizon) {
    Way way = base.way(train, run);
    Moment now = base.moment(new Pass(train, run, 0));
    List<Gap> gaps = new ArrayList<>(List.of(Timebase.order(Moment.ZERO, now, false)));
    for (Event event : way.events().subList(0, way.last())) {
      Moment next = new Moment(now.time() + 1, 0);
      gaps.add(Timebase.order(now.plus(base.ticks(event.least())), next, false));
      if (event.most().isPresent()) {
        gaps.add(Timebase.order(next, now.plus(base.ticks(event.most().get())), false));
      }
      now = next;
    }
    orders.add(List.of(new Side(gaps, List.of())));
    horizon.ifPresent(time -> notAfter(new Pass(train, run, way.last()), time));
  }

  private void notAfter(Pass pass, Rational time) {
    orders.add(
        List.of(
            Side.of(Timebase.order(base.moment(pass), Moment.ZERO.plus(base.ticks(time)), false))));
  }

  private void addConstraint(Constraint constraint) {
    if (constraint.hasAlternatives()) {
      orders.add(constraint.alternatives().stream().flatMap(this::sidesOfAll).toList());
    } else {
      constraint.conditions().forEach(condition -> orders.add(sides(condition)));
    }
  }

  private Stream<Side> sidesOfAll(List<Condition> conditions) {
    return Combinations.of(conditions.stream().map(this::sides).toList()).stream()
        .map(
            sides ->
                new Side(
                    sides.stream().flatMap(side -> side.gaps().stream()).toList(),
                    sides.stream().flatMap(side -> side.notes().stream()).toList()));
  }

  private List<Side> sides(Condition condition) {
    if (!condition.sets().isEmpty()) {
      return List.of(new Side(List.of(), List.of(new Count(condition))));
    }
    if (condition.recurrence().isPresent()) {
      return windows(condition).map(window -> new Side(gaps(window), List.of())).toList();
    }
    return List.of(new Side(gaps(List.of(condition)), List.of()));
  }

  /** Each span within reach in which a recurring condition holds, as its lower and upper bound. */
  private Stream<List<Condition>> windows(Condition condition) {
    Recurrence again = condition.recurrence().orElseThrow();
    Moment low = base.moment(condition.minus()).plus(base.ticks(condition.bound()));
    return orders
        .steps(base.moment(condition.plus()), low, base.ticks(again.every()))
        .mapToObj(k -> condition.bound().plus(again.every().times(Rational.of(k))))
        .map(
            from ->
                List.of(
                    new Condition(condition.plus(), condition.minus(), Relation.AT_LEAST, from),
                    new Condition(
                        condition.plus(),
                        condition.minus(),
                        Relation.AT_MOST,
                        from.plus(again.width()))));
  }

  private List<Gap> gaps(List<Condition> conditions) {
    List<Gap> gaps = new ArrayList<>();
    for (Condition condition : conditions) {
      Moment left = base.moment(condition.plus());
      Moment right = base.moment(condition.minus()).plus(base.ticks(condition.bound()));
      gaps.addAll(
          switch (condition.relation()) {
            case LESS -> List.of(base.notLater(left, right, true));
            case AT_MOST -> List.of(base.notLater(left, right, false));
            case EQUAL -> base.together(left, right);
            case AT_LEAST -> List.of(base.notLater(right, left, false));
            case GREATER -> List.of(base.notLater(right, left, true));
          });
    }
    return gaps;
  }

  /** A wish may be held against any of its windows, and a change priced by any that it meets. */
  private void addWish(Wish wish) {
    List<Side> sides = new ArrayList<>();
    for (List<Condition> aim : wish.aim().alternatives()) {
      boolean recurs = aim.stream().anyMatch(each -> each.recurrence().isPresent());
      for (List<Condition> window : recurs ? windows(aim.get(0)).toList() : List.of(aim)) {
        if (wish.isChange()) {
          Condition low = window.get(0);
          Condition least = new Condition(low.plus(), low.minus(), Relation.AT_MOST, low.bound());
          sides.add(new Side(gaps(window), List.of(new Price(List.of(least), wish.weight()))));
        } else {
          sides.add(new Side(List.of(), List.of(new Price(window, wish.weight()))));
        }
      }
    }
    orders.add(sides);
  }

  /** Those of all runs, or of an endless train's in one period. */
  private Map<TrackResource, List<Use>> uses() {
    Map<TrackResource, List<Use>> uses = new LinkedHashMap<>();
    for (Train train : railway.trains()) {
      for (int run = 0; run < base.runs(train.name()); run++) {
        if (!blocks.test(train.name(), run + 1)) {
          continue;
        }
        for (BlockingTime blocking : base.way(train.name(), run).blocking()) {
          uses.computeIfAbsent(blocking.resource(), key -> new ArrayList<>())
              .add(new Use(train.name(), run, blocking));
        }
      }
    }
    return uses;
  }

  private void addRuns(BiPredicate<Use, Use> which) {
    for (List<Use> uses : uses().values()) {
      for (int i = 0; i < uses.size() && !orders.isHopeless(); i++) {
        for (Use other : uses.subList(0, i + 1)) {
          if (which.test(other, uses.get(i))) {
            keepApart(other, uses.get(i));
          }
        }
      }
    }
  }

  /** If both are endless, it is enough to hold one against the other in all periods. */
  private void keepApart(Use one, Use other) {
    if (base.isEndless(one.train) && !base.isEndless(other.train)) {
      keepApart(other, one);
      return;
    }
    for (Use use : near(other, from(one), until(one))) {
      if (!use.train.equals(one.train) || use.run != one.run) {
        List<Side> sides = new ArrayList<>(List.of(before(one, use), before(use, one)));
        sides.addAll(couplings.excuses(one.taking(), one.blocking, use.taking(), use.blocking));
        orders.add(sides);
      }
    }
  }

  /** A use; or if its train is endless, the same in each period in which it can meet a span. */
  private List<Use> near(Use use, Moment from, Moment until) {
    if (!base.isEndless(use.train)) {
      return List.of(use);
    }
    int runs = base.runs(use.train);
    long period = runs * base.interval(use.train);
    LongSummaryStatistics reach =
        LongStream.concat(
                orders.steps(from, until(use), period), orders.steps(until, from(use), period))
            .summaryStatistics();
    return LongStream.rangeClosed(reach.getMin(), reach.getMax())
        .mapToObj(periods -> new Use(use.train, use.run + periods * runs, use.blocking))
        .toList();
  }

  private Moment from(Use use) {
    return base.moment(use.taking()).plus(-base.ticks(use.blocking.setup()));
  }

  private Moment until(Use use) {
    return base.moment(use.freeing()).plus(base.ticks(use.blocking.release()));
  }

  private Side before(Use first, Use then) {
    boolean noMargin = first.blocking.release().isZero() && then.blocking.setup().isZero();
    return new Side(
        List.of(base.notLater(until(first), from(then), false)),
        noMargin ? List.of(new Turn(first.freeing(), then.taking())) : List.of());
  }

  private void addClosure(Closure closure) {
    Moment from = Moment.ZERO.plus(base.ticks(closure.from()));
    Moment until = Moment.ZERO.plus(base.ticks(closure.until()));
    for (String segment : closure.segments()) {
      for (Use each : uses().getOrDefault(TrackResource.segment(segment), List.of())) {
        for (Use use : near(each, from, until)) {
          orders.add(
              List.of(
                  Side.of(base.notLater(until(use), from, false)),
                  Side.of(base.notLater(until, from(use), false))));
        }
      }
    }
  }

  Timebase base() {
    return base;
  }

  boolean someOrderWorks() {
    return search((zone, notes) -> true, (zone, notes) -> true);
  }

  /** As {@link OrderSearch#search}. */
  boolean search(BiPredicate<Zone, List<Note>> promising, BiPredicate<Zone, List<Note>> enough) {
    return orders.search(
        (zone, notes) ->
            notes.stream()
                    .allMatch(
                        note -> !(note instanceof Count count) || mayHold(count.condition, notes))
                && promising.test(zone, notes),
        enough);
  }

  private boolean mayHold(Condition onSets, List<Note> notes) {
    LinearExpression sum = LinearExpression.ZERO;
    for (Map.Entry<String, Rational> term : onSets.sets().entrySet()) {
      Optional<Rational> sets = couplings.sets(term.getKey(), notes);
      if (sets.isEmpty()) {
        return true;
      }
      sum = sum.plus(sets.get().times(term.getValue()));
    }
    return LinearConstraint.of(sum, onSets.relation(), onSets.bound()).holdsAt(valuation);
  }
}
