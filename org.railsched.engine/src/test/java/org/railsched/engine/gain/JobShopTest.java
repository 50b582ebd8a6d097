package org.railsched.engine.gain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Milestone;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.Visit;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/** One deadline for trains that cannot wait, too many for a proof: what counted work must bring. */
class JobShopTest {
  private static final int TRAINS = 14;
  private static final int SEGMENTS = 4;
  private static final LinearExpression DEADLINE = LinearExpression.variable("J");

  private final long[] loads = new long[SEGMENTS];
  private final SearchContext problem = shop();

  /** Each train passes all segments, in an order and at a speed of its own. */
  private SearchContext shop() {
    Random random = new Random(1);
    List<TrainOperation> trains = new ArrayList<>();
    List<Constraint> deadlines = new ArrayList<>();
    for (int train = 0; train < TRAINS; train++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, SEGMENTS).boxed().toList());
      Collections.shuffle(order, random);
      List<Step> steps = new ArrayList<>();
      for (int segment : order) {
        int time = 5 + random.nextInt(90);
        loads[segment] += time;
        Claim claim = new Claim(TrackResource.segment("m" + segment), time(0), time(0));
        steps.add(step(steps.size(), time, List.of(claim), List.of(), List.of(steps.size() + 1)));
      }
      Visit arrival = Visit.arrival("t" + train, "E");
      steps.add(step(SEGMENTS, 0, List.of(), List.of(arrival.milestone()), List.of()));
      trains.add(new TrainOperation(arrival.train(), new StepGraph(steps), Service.ONCE));
      deadlines.add(
          Constraint.of("due" + train, Condition.absolute(arrival, Relation.AT_MOST, DEADLINE)));
    }
    Operations operations =
        new Operations(
            List.of("J"), Map.of(), Polyhedron.EVERYTHING, trains, deadlines, List.of(), List.of());
    return new SearchContext(operations, Tuning.USUAL, Monitor.NONE);
  }

  private static TravelTime time(int length) {
    return TravelTime.of(LinearExpression.of(length));
  }

  private static Step step(
      int index, int least, List<Claim> claims, List<Milestone> visits, List<Integer> next) {
    return new Step(
        index,
        index,
        time(least),
        Slack.NONE,
        claims,
        visits,
        Polyhedron.EVERYTHING,
        StartTerms.NONE,
        next,
        Optional.empty());
  }

  private static Rational deadline(GainSearch search) {
    return search.best().orElseThrow().gain().value().orElseThrow().negate();
  }

  @Test
  void thePlanGetsBetterAndTheBoundIsAtLeastTheBusiestSegmentsLoad() {
    List<Rational> heard = new ArrayList<>();
    GainSearch search =
        new GainSearch(problem, DEADLINE.negate(), changed -> heard.add(deadline(changed)));
    search.run(Budget.of(100_000_000));
    assertThat(deadline(search)).isLessThan(heard.get(0).times(Rational.of(19, 20)));
    assertThat(search.bound().orElseThrow().negate())
        .isBetween(Rational.of(Arrays.stream(loads).max().orElseThrow()), deadline(search));
  }

  @Test
  void aFullHeapLosesNoPlanThatWasAnnounced() {
    List<Rational> announced = new ArrayList<>();
    GainSearch search =
        new GainSearch(
            new SearchContext(
                problem.operations(),
                new Tuning(Tuning.USUAL.techniques(), Map.of(Threshold.FIRST_TURN, 2_000)),
                Monitor.NONE),
            DEADLINE.negate(),
            changed -> {
              if (changed.best().isEmpty()) {
                return;
              }
              Rational best = changed.bestHeardOf().orElseThrow().negate();
              if (announced.isEmpty() && best.compareTo(deadline(changed)) < 0) {
                announced.add(best);
                throw new OutOfMemoryError("while the least-cost search has the best plan");
              }
            });
    assertThat(SearchStopped.attempt(() -> search.run(Budget.of(100_000_000))))
        .contains(Verdict.Incomplete.OUT_OF_MEMORY);
    assertThat(deadline(search)).isLessThanOrEqualTo(announced.get(0));
  }
}
