package org.railsched.engine.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.engine.core.Clock;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.Rational;

/**
 * The ticks and the unit of cost in which a problem is searched.
 *
 * <p>Bounds on differences of times have whole solutions if they have any, so ticks that divide all
 * times lose nothing. A strict comparison must hold by one tick; the ticks are then made so much
 * finer that all of those together cannot add up to one coarse tick, nor to its cost. Where such
 * ticks would not fit into 64 bits, times are rounded in the trains' favour, so that proofs and
 * bounds still hold.
 *
 * @param grain how many ticks make a coarse one
 * @param grid the ticks divide all times wherever all parameters are whole multiples of this; empty
 *     if times are rounded
 * @param weightScale how many units of cost a tick at the rate 1 is
 * @param blur by how much strict comparisons and rounding can raise a cost
 */
record Scaling(
    Rational ticksPerUnit, long grain, Optional<Rational> grid, Rational weightScale, long blur) {
  /** The valuations that a search tries are mostly multiples of one of these. */
  private static final List<Rational> GRIDS =
      List.of(Rational.of(1, 4096), Rational.of(1, 16), Rational.ONE);

  private static final Rational MINUTE = Rational.of(60);
  private static final Rational COARSER = Rational.of(1, 60);
  private static final Rational FINEST_WEIGHT = Rational.of(1, 1_000_000);

  /** The exact ones first, and then ever coarser ones without end. */
  static Stream<Scaling> candidates(Problem problem, SearchContext context) {
    List<Rational> amounts =
        Stream.concat(
                problem.prices.stream().flatMap(price -> Stream.of(price.rate(), price.lumpSum())),
                problem.runners.stream().flatMap(runner -> runner.cancelling().stream()))
            .toList();
    Rational weight = amounts.stream().reduce(Rational.ONE, Rational::commonMeasure);
    Stream<Scaling> exact =
        problem
            .durations
            .commonDenominator()
            .filter(any -> context.uses(Technique.EXACT_TICKS))
            .stream()
            .flatMap(
                common ->
                    (context.unknowns().parameters().isEmpty() ? List.of(Rational.ONE) : GRIDS)
                        .stream()
                            .flatMap(
                                grid -> exact(problem, common, grid, weight.inverse()).stream()));
    Rational finest =
        Rational.of(Math.max(1, context.limit(Threshold.TICKS_PER_MINUTE))).dividedBy(MINUTE);
    Rational heaviest = amounts.stream().reduce(Rational.ONE, Rational::max);
    Rational weightScale = weight.max(heaviest.times(FINEST_WEIGHT)).inverse();
    return Stream.concat(
        exact,
        Stream.iterate(finest, COARSER::times)
            .map(ticks -> new Scaling(ticks, 1, Optional.empty(), weightScale, 0)));
  }

  private static Optional<Scaling> exact(
      Problem problem, Rational common, Rational grid, Rational weightScale) {
    long strictLags =
        problem.requirements.stream()
            .flatMap(each -> each.alternatives().stream())
            .mapToLong(
                each ->
                    each.lags().stream().filter(Problem.Lag::strict).count()
                        + each.tallies().stream().filter(Problem.Tally::strict).count())
            .sum();
    Rational rates =
        problem.prices.stream()
            .map(Problem.Price::rate)
            .reduce(Rational.ZERO, Rational::plus)
            .times(weightScale);
    Rational blur = rates.max(Rational.ONE).times(Rational.of(strictLags));
    if (blur.compareTo(Rational.of(Integer.MAX_VALUE)) > 0) {
      return Optional.empty();
    }
    long grain = 1;
    while (grain <= blur.floorToLong()) {
      grain *= 10;
    }
    return Optional.of(
        new Scaling(
            common.dividedBy(grid).times(Rational.of(grain)),
            grain,
            Optional.of(grid),
            weightScale,
            blur.floorToLong()));
  }

  /** The parameters are those that are not fixed. */
  Clock clockAt(Map<String, Rational> valuation, List<String> parameters) {
    boolean exact =
        grid.isPresent()
            && parameters.stream()
                .allMatch(name -> valuation.get(name).dividedBy(grid.get()).isWhole());
    return new Clock(ticksPerUnit, grain, valuation, exact);
  }
}
