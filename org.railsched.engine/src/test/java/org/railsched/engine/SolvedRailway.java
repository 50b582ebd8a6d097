package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** A random railway with the engine's answer and its judge, worked out once for all properties. */
record SolvedRailway(long seed, Railway railway, Verdict verdict, BruteForce judge) {
  private static final Map<Long, SolvedRailway> KNOWN = new ConcurrentHashMap<>();

  static SolvedRailway of(long seed) throws CheckerException {
    if (!KNOWN.containsKey(seed)) {
      Railway railway = railwayOf(seed);
      Verdict verdict = new BuiltinChecker().solve(railway, Monitor.NONE);
      KNOWN.put(seed, new SolvedRailway(seed, railway, verdict, new BruteForce(railway)));
    }
    return KNOWN.get(seed);
  }

  /**
   * In turn one in the paper's terms and two operated ones; or else a pattern, or one with choices.
   */
  static Railway railwayOf(long seed) {
    if (seed > Seeds.CHOSEN) {
      return RandomRailways.chosen(seed - Seeds.CHOSEN);
    }
    if (seed > Seeds.PATTERNED) {
      return RandomRailways.patterned(seed - Seeds.PATTERNED);
    }
    return seed % 3 == 0 ? RandomRailways.of(seed / 3) : RandomRailways.operated(seed - seed / 3);
  }

  /** Every threshold so low that small models take the path of large ones; or some of them. */
  static Tuning lowered(long seed) {
    Dice dice = new Dice(seed);
    boolean all = dice.chance(30);
    Map<Threshold, Integer> limits = new EnumMap<>(Threshold.class);
    for (Threshold threshold : Threshold.values()) {
      if (all || dice.chance(50)) {
        limits.put(threshold, dice.oneOf(0, 0, 1, 3));
      }
    }
    if (seed > Seeds.PATTERNED) {
      // Ticks longer than the period would leave the search to try each run in turn.
      limits.computeIfPresent(Threshold.TICKS_PER_MINUTE, (ticks, few) -> 25 + 20 * few);
    }
    Set<Technique> techniques = EnumSet.allOf(Technique.class);
    // A first plan that happens to be the best would leave the rest nothing to do.
    techniques.removeIf(technique -> technique == Technique.NEIGHBOURHOODS && dice.chance(50));
    techniques.removeIf(technique -> technique == Technique.EXACT_TICKS && dice.chance(40));
    return new Tuning(techniques, limits);
  }

  /** This railway, or if it is feasible, the same fixed at a point outside its region. */
  Optional<Railway> infeasible() {
    if (verdict.status() == Verdict.Status.INFEASIBLE) {
      return Optional.of(railway);
    }
    return probes().around(region()).stream()
        .filter(point -> !region().contains(point))
        .reduce((earlier, later) -> later)
        .map(railway::fix);
  }

  Region region() {
    return verdict.region();
  }

  Polyhedron domain() {
    return railway.domain();
  }

  Probes probes() {
    return new Probes(seed, railway);
  }

  boolean hasWholes() {
    return railway.parameters().stream().anyMatch(Parameter::whole);
  }

  /** The part of a polyhedron in the domain, once for each value of the whole parameters. */
  List<Polyhedron> slices(Polyhedron piece) {
    List<Polyhedron> slices = Stream.of(piece.and(domain())).filter(all -> !all.isEmpty()).toList();
    for (Parameter whole : railway.parameters().stream().filter(Parameter::whole).toList()) {
      List<LinearConstraint> values =
          LongStream.rangeClosed(0, whole.high().orElseThrow().floorToLong())
              .mapToObj(
                  value ->
                      LinearConstraint.of(
                          LinearExpression.variable(whole.name()),
                          Relation.EQUAL,
                          LinearExpression.of(value)))
              .toList();
      slices =
          slices.stream()
              .flatMap(slice -> values.stream().map(slice::and))
              .filter(slice -> !slice.isEmpty())
              .toList();
    }
    return slices;
  }

  /** Whether a region has all valuations of the piece that the model allows. */
  boolean covers(Region region, Polyhedron piece) {
    return region.covers(piece.and(domain())) || slices(piece).stream().allMatch(region::covers);
  }

  /** Whether another region is the same as this one's, within a part of the domain. */
  boolean isSame(Region other, Polyhedron within) {
    return other.pieces().stream().allMatch(piece -> covers(region(), piece.and(within)))
        && region().pieces().stream().allMatch(piece -> covers(other, piece.and(within)));
  }

  /** The highest value in the region; empty if that is. */
  Optional<Extremum> highest(LinearExpression gain) {
    return region().pieces().stream()
        .flatMap(piece -> slices(piece).stream())
        .flatMap(slice -> slice.highest(gain).stream())
        .reduce(Extremum::higher);
  }

  Objective objective() {
    Dice dice = new Dice(seed);
    LinearExpression sum = LinearExpression.of(dice.between(0, 2));
    for (String name : railway.variables()) {
      sum =
          sum.plus(
              LinearExpression.variable(name)
                  .times(Rational.of(dice.oneOf(-2, -1, 0, 1, 1, 1, 3))));
    }
    return dice.chance(70) ? Objective.minimize(sum) : Objective.maximize(sum);
  }

  /** One legal schedule for each piece, with its valuation in that piece. */
  void assertWitnessed(Verdict answer) {
    List<Polyhedron> pieces = answer.region().pieces();
    assertThat(answer.schedules()).as("%s", this).hasSameSizeAs(pieces);
    for (int i = 0; i < pieces.size(); i++) {
      Schedule schedule = answer.schedules().get(i);
      assertThat(schedule.valuation())
          .as("%s of %s", pieces.get(i), this)
          .matches(pieces.get(i)::contains);
      assertThat(schedule).as("%s", this).matches(judge::isLegal, "is legal");
    }
  }

  @Override
  public String toString() {
    return "seed " + seed + ", answered " + region() + "\n" + RailText.of(railway);
  }
}
