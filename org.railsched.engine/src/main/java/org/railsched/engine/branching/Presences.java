package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Guards;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickWay;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A literal for each guard, and for each run that may be absent.
 *
 * <p>Where the learner keeps provisos, both sides of a guard have an edge from time zero to itself,
 * which only the right values of its parameter allow. So the valuation decides the guard, and a
 * refutation names that parameter only if it has used the guard. Otherwise guards are constants.
 */
final class Presences {
  private final OpenPart part;
  private final Learner learner;
  private final Trail trail;

  /** By half a guard's number; null where they are constants. */
  private final int[] ofGuards;

  /** By train: the literals of the runs that the search may cancel. */
  private final Map<Integer, int[]> chosen = new LinkedHashMap<>();

  private final Map<List<Integer>, Integer> conjunctions = new HashMap<>();

  Presences(OpenPart part, List<Opening> openings) {
    this.part = part;
    learner = part.learner;
    trail = learner.trail();
    List<Guards.AtLeast> thresholds = part.problem.form().guards().thresholds();
    ofGuards = learner.keepsProvisos() ? new int[thresholds.size()] : null;
    for (int i = 0; ofGuards != null && i < ofGuards.length; i++) {
      ofGuards[i] = i == 0 ? Trail.TRUE : literalOf(thresholds.get(i));
    }
    for (Opening opening : openings) {
      Problem.Runner runner = part.problem.runner(opening.train());
      if (runner.cancelling().isPresent() && !opening.isShut()) {
        chosen.put(
            opening.train(),
            IntStream.range(0, runner.runs())
                .map(
                    run ->
                        part.problem.isBooked(opening.train(), run)
                            ? trail.newChoice()
                            : Trail.FALSE)
                .toArray());
      }
    }
  }

  private int literalOf(Guards.AtLeast guard) {
    int literal = trail.newChoice();
    LinearExpression missing =
        LinearExpression.of(guard.least()).minus(LinearExpression.variable(guard.name()));
    // A miss by one must outlast rounding, or neither side would be ruled out.
    Clock clock = part.problem.clock();
    Rational scale =
        Rational.of(clock.grain()).dividedBy(clock.ticksPerUnit()).negate().floor().negate();
    part.links.exactly(literal, Point.ZERO, Point.ZERO, missing.times(scale), false);
    part.links.exactly(
        literal ^ 1,
        Point.ZERO,
        Point.ZERO,
        missing.negate().plus(Rational.ONE).times(scale),
        false);
    return literal;
  }

  /** True exactly where all the guards hold. */
  int ofGuards(List<Integer> guards) {
    if (ofGuards == null || guards.isEmpty()) {
      return part.problem.allows(guards) ? Trail.TRUE : Trail.FALSE;
    }
    return all(guards.stream().map(guard -> ofGuards[guard / 2] ^ (guard & 1)).toList());
  }

  /**
   * True exactly where all the literals are. A new one can be made only before the search starts.
   */
  int all(List<Integer> literals) {
    List<Integer> open =
        literals.stream().filter(literal -> literal != Trail.TRUE).distinct().sorted().toList();
    if (open.contains(Trail.FALSE)
        || open.stream().anyMatch(literal -> open.contains(literal ^ 1))) {
      return Trail.FALSE;
    }
    if (open.size() <= 1) {
      return open.isEmpty() ? Trail.TRUE : open.get(0);
    }
    return conjunctions.computeIfAbsent(
        open,
        key -> {
          int both = part.links.all(open.stream().mapToInt(Integer::intValue).toArray());
          open.forEach(literal -> learner.forbid(new Facts().add(both).add(literal ^ 1)));
          return both;
        });
  }

  int any(List<Integer> literals) {
    return all(literals.stream().map(literal -> literal ^ 1).toList()) ^ 1;
  }

  /**
   * A train that is not there yet makes its runs, unless they may be cancelled: a demand that names
   * those may yet be void.
   */
  int ofRun(int train, int run) {
    if (train < 0 || part.problem.runner(train).isCertain()) {
      return Trail.TRUE;
    }
    if (chosen.containsKey(train)) {
      return chosen.get(train)[run];
    }
    TickWay planned = part.plan.of(train);
    return (planned == null || planned.isAbsent(run))
            && part.problem.runner(train).cancelling().isPresent()
        ? Trail.FALSE
        : ofGuards(part.problem.runner(train).guardsOf(run));
  }

  int of(Problem.Needs needs) {
    if (needs.isEmpty()) {
      return Trail.TRUE;
    }
    List<Integer> literals = new ArrayList<>(List.of(ofGuards(needs.guards())));
    needs
        .runs()
        .forEach(
            some ->
                literals.add(
                    any(some.stream().map(each -> ofRun(each.train(), each.run())).toList())));
    return all(literals);
  }

  /**
   * Decides whether some run is made, if that is still open for any. It is, unless a guide says
   * otherwise.
   */
  boolean decide(Optional<TickPlan> guide) {
    for (Map.Entry<Integer, int[]> train : chosen.entrySet()) {
      for (int run = 0; run < train.getValue().length; run++) {
        if (trail.isOpen(train.getValue()[run])) {
          TickWay guided = guide.map(plan -> plan.of(train.getKey())).orElse(null);
          learner.decide(train.getValue()[run] ^ (guided != null && guided.isAbsent(run) ? 1 : 0));
          return true;
        }
      }
    }
    return false;
  }
}
