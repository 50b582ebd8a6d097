package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Instants;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.exact.Rational;

/**
 * A problem at one valuation, with its times as {@link Instants} and its costs in whole numbers.
 */
public final class TickProblem {
  /**
   * Costs the rate for each tick by which the lag's difference exceeds the most, and the lump sum
   * from there on.
   *
   * @param every if above 0, the difference counts only as far as it is beyond a multiple of this
   * @param reach then, how far beyond the most it is charged for
   * @param resumes and how far beyond the most, at the soonest, it can lie if it is beyond its
   *     reach
   */
  public record Charge(
      Problem.Lag lag, long most, long rate, long lumpSum, long every, long reach, long resumes) {
    public boolean recurs() {
      return every > 0;
    }

    /** Whether no delay can make it cheaper. */
    public boolean isRegular() {
      return lag.minus().isZero() && !recurs();
    }

    /** A charge between two trains is counted for the one with the higher number. */
    int payer() {
      return Math.max(lag.plus().train(), lag.minus().train());
    }

    private Charge times(int factor) {
      return new Charge(lag, most, factor * rate, factor * lumpSum, every, reach, resumes);
    }

    public long at(long plus, long minus) {
      long beyond = Instants.ticks(plus) - Instants.ticks(minus) - Instants.ticks(most);
      if (recurs()) {
        beyond = Math.floorMod(beyond, Instants.ticks(every));
        return beyond <= Instants.ticks(reach) ? beyond * rate : 0;
      }
      return beyond < 0 ? 0 : beyond * rate + lumpSum;
    }
  }

  /** Costs still fit into longs when they are {@link #weighted} by this. */
  public static final int LARGEST_FACTOR = 8;

  private final Problem form;
  private final Scaling scaling;
  private final List<String> parameters;
  private final Clock clock;
  private final DurationTicks durations;
  private final TrainLinks links;
  private final List<CourseTicks> courses;
  private final List<List<Charge>> charges;
  private final boolean handsOverAtOnce;
  private final boolean[] guards;
  private final List<List<Problem.Closed>> closures;

  /** By train: what each run costs that is cancelled. */
  private final long[] cancelling;

  /** An {@link ArithmeticException} if times or costs could overflow. */
  private TickProblem(
      Problem form,
      TrainLinks links,
      Scaling scaling,
      List<String> parameters,
      Map<String, Rational> valuation) {
    this.form = form;
    this.links = links;
    this.scaling = scaling;
    this.parameters = parameters;
    clock = scaling.clockAt(valuation, parameters);
    durations = new DurationTicks(form.durations, clock);
    Map<Course, CourseTicks> known = new HashMap<>();
    courses =
        form.runners.stream()
            .map(
                each ->
                    known.computeIfAbsent(
                        each.course(), course -> new CourseTicks(course, durations)))
            .toList();
    handsOverAtOnce =
        hasNoMargin(known.keySet(), course -> course.setups)
            && hasNoMargin(known.keySet(), course -> course.releases);
    charges =
        IntStream.range(0, trains()).<List<Charge>>mapToObj(train -> new ArrayList<>()).toList();
    long horizon = Instants.ticks(Clock.inRange(horizon()));
    long dearest = 0;
    guards = form.guards.at(valuation);
    closures =
        form.closures.stream()
            .map(
                all ->
                    all.isEmpty()
                        ? all
                        : all.stream().filter(closed -> allows(closed.guards())).toList())
            .toList();
    cancelling = new long[trains()];
    for (int train = 0; train < cancelling.length; train++) {
      cancelling[train] =
          runner(train).cancelling().orElse(Rational.ZERO).times(costPerUnit()).floorToLong();
      dearest =
          Clock.inRange(
              Math.addExact(dearest, Math.multiplyExact(cancelling[train], runner(train).runs())));
    }
    for (Problem.Price price : form.prices) {
      Charge charge = chargeOf(price);
      dearest =
          Clock.inRange(
              Math.addExact(
                  dearest,
                  Math.addExact(Math.multiplyExact(2 * horizon, charge.rate), charge.lumpSum)));
      if (charge.rate > 0 || charge.lumpSum > 0) {
        price.lag().trains().distinct().forEach(train -> charges.get(train).add(charge));
      }
    }
  }

  private Charge chargeOf(Problem.Price price) {
    long most = up(price.lag().most());
    long rate = price.rate().times(scaling.weightScale()).floorToLong();
    if (price.sawtooth().isEmpty()) {
      return new Charge(
          price.lag(), most, rate, price.lumpSum().times(costPerUnit()).floorToLong(), 0, 0, 0);
    }
    Problem.Sawtooth teeth = price.sawtooth().get();
    long every = down(teeth.every());
    long span = down(teeth.span());
    // A sawtooth cannot be rounded in the trains' favour, but left out it only lowers the bound.
    if (most != down(price.lag().most())
        || every != up(teeth.every())
        || span != up(teeth.span())) {
      return new Charge(price.lag(), most, 0, 0, 0, 0, 0);
    }
    long reach =
        switch (teeth.part()) {
          case ALL -> Math.min(span, every - Instants.TICK);
          case TO_THE_MIDDLE -> Instants.floor(span / 2);
          case SHORT_OF_THE_MIDDLE -> Instants.floor((span - Instants.TICK) / 2);
        };
    return new Charge(
        price.lag(),
        most,
        rate,
        0,
        every,
        reach,
        teeth.part() == Problem.Sawtooth.Part.ALL ? every : reach + Instants.TICK);
  }

  private TickProblem(TickProblem model, List<List<Charge>> charges, long[] cancelling) {
    this.cancelling = cancelling;
    guards = model.guards;
    closures = model.closures;
    form = model.form;
    scaling = model.scaling;
    parameters = model.parameters;
    clock = model.clock;
    durations = model.durations;
    links = model.links;
    courses = model.courses;
    handsOverAtOnce = model.handsOverAtOnce;
    this.charges = charges;
  }

  /** In the finest ticks that fit. The valuation has the fixed values too. */
  public static TickProblem of(SearchContext context, Map<String, Rational> valuation, Goal goal) {
    Problem form = ProblemBuilder.build(context, valuation, goal);
    TrainLinks links = new TrainLinks(form);
    return Scaling.candidates(form, context)
        .map(scaling -> fitting(form, links, scaling, context.unknowns().parameters(), valuation))
        .filter(Optional::isPresent)
        .findFirst()
        .orElseThrow()
        .orElseThrow();
  }

  private static Optional<TickProblem> fitting(
      Problem form,
      TrainLinks links,
      Scaling scaling,
      List<String> parameters,
      Map<String, Rational> valuation) {
    try {
      return Optional.of(new TickProblem(form, links, scaling, parameters, valuation));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  /** The same problem in the same ticks; empty if it is not valid there, or they do not fit. */
  public Optional<TickProblem> at(Map<String, Rational> valuation) {
    if (valuation.equals(clock.valuation())) {
      return Optional.of(this);
    }
    return form.validity.contains(valuation)
        ? fitting(form, links, scaling, parameters, valuation)
        : Optional.empty();
  }

  /** The same problem, but each charge counts as often as the factor of its payer says. */
  public TickProblem weighted(int[] factors) {
    return new TickProblem(
        this,
        charges.stream()
            .map(own -> own.stream().map(each -> each.times(factors[each.payer()])).toList())
            .toList(),
        IntStream.range(0, trains())
            .mapToLong(train -> factors[train] * cancelling[train])
            .toArray());
  }

  private boolean hasNoMargin(Set<Course> all, Function<Course, int[][]> margins) {
    for (Course course : all) {
      for (int step : course.usable) {
        for (int margin : margins.apply(course)[step]) {
          if (down(margin) == 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** No event of a plan without idle time is later. */
  private long horizon() {
    long reach = 2 * durations.largest;
    Map<CourseTicks, Long> known = new HashMap<>();
    for (int train = 0; train < trains(); train++) {
      Problem.Runner runner = runner(train);
      // A chain of precedences passes each event once, whichever runs it enters and leaves it by.
      long ties =
          Math.multiplyExact(up(runner.interval()), (runner.runs() - 1L) * runner.course().events);
      reach =
          Math.addExact(
              reach, Math.addExact(known.computeIfAbsent(ticks(train), CourseTicks::reach), ties));
    }
    for (Problem.Lag lag : links.lagsBetweenEvents) {
      reach = Math.addExact(reach, Math.abs(most(lag)));
    }
    return reach;
  }

  public Problem form() {
    return form;
  }

  public Clock clock() {
    return clock;
  }

  public int trains() {
    return form.trains();
  }

  public int resources() {
    return form.resources();
  }

  public Problem.Runner runner(int train) {
    return form.runner(train);
  }

  public CourseTicks ticks(int train) {
    return courses.get(train);
  }

  /** A duration of the problem, rounded down. */
  public long down(int duration) {
    return durations.down[duration];
  }

  public long up(int duration) {
    return durations.up[duration];
  }

  /** A whole multiple of a duration, rounded down. */
  public long down(int duration, long times) {
    return times * (times < 0 ? up(duration) : down(duration));
  }

  public long up(int duration, long times) {
    return -down(duration, -times);
  }

  /**
   * The time by multiples of which two trains' runs are shifted against each other; 0 if they are
   * not.
   */
  public long stride(int train, int other) {
    return form.isEndless() ? down(form.beat(), form.stride(train, other)) : 0;
  }

  /** As {@link TickHold#spare}, between the nearest runs of endless trains. */
  public long spare(TickHold one, TickHold other) {
    long stride = stride(one.train(), other.train());
    if (stride == 0) {
      return one.spare(other);
    }
    long after = Math.floorMod(one.spareBefore(other), stride);
    return Math.min(after, other.spareBefore(one) - (after - one.spareBefore(other) - stride));
  }

  public long most(Problem.Lag lag) {
    return up(lag.most()) - (lag.strict() ? clock.strictMargin() : 0);
  }

  /** Whether all these {@link Guards} hold here. */
  public boolean allows(List<Integer> some) {
    for (int i = 0; i < some.size(); i++) {
      if (!guards[some.get(i)]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the run is there, unless it is cancelled. */
  public boolean isBooked(int train, int run) {
    return allows(runner(train).guardsOf(run));
  }

  public long cancelling(int train) {
    return cancelling[train];
  }

  /** Those that there are here. */
  public List<Problem.Closed> closures(int resource) {
    return closures.get(resource);
  }

  public TickHold closure(int resource, Problem.Closed closed) {
    return TickHold.closure(resource, up(closed.from()), down(closed.until()));
  }

  /** Whether a run might take a resource at the very tick at which another frees it. */
  public boolean handsOverAtOnce() {
    return handsOverAtOnce;
  }

  /** Whether a requirement that names no train fails. */
  public boolean isContradictory() {
    return form.requirements.stream()
        .filter(each -> each.trains().isEmpty() && allows(each.needs().guards()))
        .anyMatch(
            each ->
                each.alternatives().stream()
                    .noneMatch(side -> side.lags().stream().allMatch(lag -> most(lag) >= 0)));
  }

  /** The marks that it must pass. */
  public List<Problem.Mark> demands(int train) {
    return links.demands.get(train);
  }

  /** Those whose lags name it. */
  public List<Problem.Requirement> requirements(int train) {
    return links.requirements.get(train);
  }

  public List<Charge> charges(int train) {
    return charges.get(train);
  }

  /** Those of its charges that are counted for it; so each is for one train. */
  public List<Charge> paidBy(int train) {
    return charges(train).stream().filter(charge -> charge.payer() == train).toList();
  }

  /** The trains that share a requirement or a charge with this one. */
  public List<Integer> linked(int train) {
    return links.linked.get(train);
  }

  /** Whether the charges add up; if not, the largest counts. */
  public boolean isSummed() {
    return form.summed;
  }

  public long combine(long one, long other) {
    return form.summed ? one + other : Math.max(one, other);
  }

  /** Whether no delay can make a plan cheaper. */
  public boolean isRegular() {
    return charges.stream().flatMap(List::stream).allMatch(Charge::isRegular);
  }

  private Rational costPerUnit() {
    return scaling.ticksPerUnit().times(scaling.weightScale());
  }

  /** About what a plan costs that is charged so much. */
  public Rational cost(long charged) {
    Rational cost = Rational.of(charged).dividedBy(costPerUnit());
    return form.summed ? cost.plus(form.certainCost) : cost.max(form.certainCost);
  }

  /** What a bound on the plans in ticks proves about all plans. */
  public Rational bound(long bound) {
    long lower = bound - scaling.blur();
    // Sharing a miss out evenly among several wishes can take fractions of a tick.
    if (!form.summed && !isRegular()) {
      return cost(
          Math.max(
              0,
              lower
                  - charges.stream()
                      .flatMap(List::stream)
                      .mapToLong(Charge::rate)
                      .max()
                      .orElse(0)));
    }
    return cost(-Math.floorDiv(-Math.max(0, lower), scaling.grain()) * scaling.grain());
  }
}
