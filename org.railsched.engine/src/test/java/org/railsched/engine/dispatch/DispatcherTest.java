package org.railsched.engine.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railsched.engine.dispatch.DispatchResult.Status;
import org.railsched.engine.problem.CostRule;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.StartTerms.Penalty;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;
import org.railsched.model.parallel.Threads;

class DispatcherTest {
  private static final TravelTime NO_TIME = TravelTime.of(LinearExpression.ZERO);

  private static Step step(int index, Rational least, List<Claim> claims, StartTerms terms) {
    return new Step(
        index,
        index,
        TravelTime.of(LinearExpression.of(least)),
        Slack.NONE,
        claims,
        List.of(),
        Polyhedron.EVERYTHING,
        terms,
        claims.isEmpty() ? List.of() : List.of(index + 1),
        Optional.empty());
  }

  /** Trains that all want one bridge at time 0, and pay for the time at which they are over it. */
  private static Operations queue(int count, Rational crossing) {
    Claim bridge = new Claim(TrackResource.segment("bridge"), NO_TIME, NO_TIME);
    Penalty late = new Penalty(Rational.ZERO, Rational.ONE, Rational.ZERO);
    StartTerms due = new StartTerms(Optional.empty(), Optional.empty(), List.of(late));
    StepGraph graph =
        new StepGraph(
            List.of(
                step(0, crossing, List.of(bridge), StartTerms.NONE),
                step(1, Rational.ZERO, List.of(), due)));
    List<TrainOperation> trains =
        IntStream.range(0, count)
            .mapToObj(train -> new TrainOperation("t" + train, graph, Service.ONCE))
            .toList();
    return new Operations(
        List.of(), Map.of(), Polyhedron.EVERYTHING, trains, List.of(), List.of(), List.of());
  }

  private static DispatchResult search(Operations operations, CostRule rule) {
    return Dispatcher.of(operations, Map.of(), rule)
        .orElseThrow()
        .withEffort(500_000_000)
        .search(Monitor.NONE, DispatchListener.NONE);
  }

  @Test
  void aQueueIsProvedByItsLoadInExactFractions() {
    Operations queue = queue(60, Rational.of(1, 7));
    DispatchResult sum = search(queue, CostRule.SUM);
    DispatchResult largest = search(queue, CostRule.LARGEST);
    assertThat(List.of(sum.status(), largest.status())).containsOnly(Status.OPTIMAL);
    assertThat(sum.bound()).isEqualTo(Rational.of(60 * 61 / 2, 7));
    assertThat(largest.bound()).isEqualTo(Rational.of(60, 7));
  }

  @Test
  void noTrainsCostNothing() {
    DispatchResult result = search(queue(0, Rational.ONE), CostRule.SUM);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.plan().orElseThrow().ways()).isEmpty();
  }

  @Test
  void timesThatWouldOverflowAreNotAttempted() {
    assertThat(Dispatcher.of(queue(60, Rational.of(1L << 40)), Map.of(), CostRule.SUM)).isEmpty();
  }

  private static Dispatcher crowded(int threads) {
    return Dispatcher.of(
            RandomStepGraphs.withTrains(3, 40), RandomStepGraphs.VALUATION, CostRule.SUM)
        .orElseThrow()
        .on(new Threads(threads));
  }

  /** Stopped between two rounds, so that the clock has no say. */
  private static DispatchResult afterRounds(int rounds, int threads) {
    AtomicInteger done = new AtomicInteger();
    return crowded(threads)
        .search(
            new Monitor() {
              @Override
              public boolean stopRequested() {
                return done.get() >= rounds;
              }

              @Override
              public void progress(String message) {
                done.incrementAndGet();
              }
            },
            DispatchListener.NONE);
  }

  private static long workOf(DispatchResult result) {
    return result.activities().stream().mapToLong(DispatchResult.Activity::work).sum();
  }

  @Test
  void moreThreadsDoNotChangeASearchThatEndsByItself() {
    DispatchResult one =
        crowded(1).withEffort(280_000_000).search(Monitor.NONE, DispatchListener.NONE);
    DispatchResult four =
        crowded(4).withEffort(280_000_000).search(Monitor.NONE, DispatchListener.NONE);
    assertThat(workOf(four)).isGreaterThan(workOf(one));
    assertThat(four.plan()).isEqualTo(one.plan());
    assertThat(four.bound()).isEqualTo(one.bound());
  }

  @Test
  void aStoppedSearchIsNoWorseForMoreThreads() {
    DispatchResult two = afterRounds(23, 2);
    DispatchResult four = afterRounds(23, 4);
    assertThat(workOf(four)).isGreaterThan(workOf(two));
    assertThat(four.plan().orElseThrow().cost())
        .isBetween(four.bound(), two.plan().orElseThrow().cost());
  }

  @Test
  void aStoppedSearchKeepsThePlanThatItAnnounced() {
    AtomicBoolean announced = new AtomicBoolean();
    DispatchResult result =
        Dispatcher.of(RandomStepGraphs.withTrains(3, 40), RandomStepGraphs.VALUATION, CostRule.SUM)
            .orElseThrow()
            .search(
                announced::get,
                new DispatchListener() {
                  @Override
                  public void improved(Rational cost, Supplier<DispatchPlan> plan) {
                    announced.set(true);
                  }
                });
    assertThat(result.status()).isEqualTo(Status.STOPPED);
    assertThat(result.plan().orElseThrow().cost()).isGreaterThan(result.bound());
  }
}
