package org.railsched.formats.displib;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.dispatch.DispatchListener;
import org.railsched.engine.dispatch.DispatchResult;
import org.railsched.engine.dispatch.DispatchResult.Status;
import org.railsched.engine.dispatch.Dispatcher;
import org.railsched.engine.problem.CostRule;
import org.railsched.formats.displib.DisplibProblem.Delay;
import org.railsched.formats.displib.DisplibProblem.Operation;
import org.railsched.formats.displib.DisplibProblem.Usage;
import org.railsched.formats.displib.DisplibSolution.Start;
import org.railsched.model.check.Monitor;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** Random problems, solved by the search and by trying every sequence of events. */
class DisplibPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(400);
  }

  private static DisplibProblem problem(long seed) {
    Dice dice = new Dice(seed);
    int count = dice.oneOf(2, 2, 3);
    List<List<Operation>> trains = new ArrayList<>();
    List<Delay> objective = new ArrayList<>();
    for (int train = 0; train < count; train++) {
      int length = dice.between(1, count == 2 ? 6 : 4);
      List<Operation> operations = new ArrayList<>();
      for (int index = 0; index < length; index++) {
        boolean exit = index == length - 1;
        int next = index + 1;
        List<Usage> usages = new ArrayList<>();
        for (int i = exit ? dice.oneOf(0, 0, 0, 1) : dice.oneOf(0, 1, 1, 1, 2); i > 0; i--) {
          usages.add(new Usage("r" + dice.between(1, 3), dice.oneOf(0, 0, 0, 1, 4)));
        }
        operations.add(
            new Operation(
                dice.oneOf(0, 0, 0, 2, 5),
                dice.chance(index == 0 ? 30 : 5) ? dice.between(0, 8) : Long.MAX_VALUE,
                dice.between(0, 3),
                usages,
                IntStream.range(next, length)
                    .filter(i -> i == next || dice.chance(20))
                    .boxed()
                    .toList()));
        for (int i = dice.oneOf(0, 0, 1, 2); i > 0; i--) {
          objective.add(
              new Delay(train, index, dice.between(0, 6), dice.between(0, 2), dice.oneOf(0, 0, 3)));
        }
      }
      trains.add(operations);
    }
    return new DisplibProblem(trains, objective);
  }

  private static Operation operation(DisplibProblem problem, Start start) {
    return problem.trains().get(start.train()).get(start.operation());
  }

  private static Optional<Start> following(List<Start> starts, int from, int train) {
    return starts.stream().skip(from).filter(start -> start.train() == train).findFirst();
  }

  /** The operation's start as the next event, at its earliest; empty if it cannot be next. */
  private static Optional<Start> soonest(DisplibProblem problem, List<Start> starts, Start wanted) {
    Operation operation = operation(problem, wanted);
    long time = operation.earliest();
    for (int i = 0; i < starts.size(); i++) {
      Start earlier = starts.get(i);
      boolean own = earlier.train() == wanted.train();
      time = Math.max(time, earlier.time() + (own ? operation(problem, earlier).least() : 0));
      for (Usage usage : own ? List.<Usage>of() : operation(problem, earlier).usages()) {
        if (operation.usages().stream().anyMatch(it -> it.resource().equals(usage.resource()))) {
          Optional<Start> end = following(starts, i + 1, earlier.train());
          if (end.isEmpty()) {
            return Optional.empty();
          }
          time = Math.max(time, end.get().time() + usage.release());
        }
      }
    }
    return Optional.of(new Start(time, wanted.train(), wanted.operation()))
        .filter(start -> start.time() <= operation.latest());
  }

  private static long leastCost(DisplibProblem problem, List<Start> starts) {
    long least = Long.MAX_VALUE;
    boolean finished = true;
    for (int train = 0; train < problem.trains().size(); train++) {
      List<Integer> fork = List.of(0);
      for (Start start : starts) {
        fork = start.train() == train ? operation(problem, start).successors() : fork;
      }
      finished &= fork.isEmpty();
      for (int next : fork) {
        Optional<Start> start = soonest(problem, starts, new Start(0, train, next));
        if (start.isPresent()) {
          starts.add(start.get());
          least = Math.min(least, leastCost(problem, starts));
          starts.remove(starts.size() - 1);
        }
      }
    }
    return finished ? cost(problem, starts) : least;
  }

  private static long cost(DisplibProblem problem, List<Start> starts) {
    long cost = 0;
    for (Delay delay : problem.objective()) {
      for (Start start : starts) {
        long late = start.time() - delay.threshold();
        if (start.train() == delay.train() && start.operation() == delay.operation() && late >= 0) {
          cost += late * delay.rate() + delay.lumpSum();
        }
      }
    }
    return cost;
  }

  private static DispatchResult search(DisplibLowering lowering) {
    return Dispatcher.of(lowering.operations(), Map.of(), CostRule.SUM)
        .orElseThrow()
        .search(Monitor.NONE, DispatchListener.NONE);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theLeastCostIsFoundAndProved(@ForAll long seed) {
    Hits.count("extra steps", 100, extraStepsOfSolving(problem(seed)) > 0);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void twinOperationsAreMergedOnlyIfThatLosesNothing(@ForAll long seed) {
    DisplibProblem problem = problem(seed);
    Dice dice = new Dice(~seed);
    int length = problem.trains().get(0).size();
    if (length > 2) {
      int steps = extraStepsOfSolving(withTwin(problem, dice.between(1, length - 2), dice));
      Hits.count("merged", 15, steps < 0);
      Hits.count("kept apart", 15, steps >= 0);
    }
  }

  /** Repeats an operation of the first train, with its costs; the copy may differ a little. */
  private static DisplibProblem withTwin(DisplibProblem problem, int twin, Dice dice) {
    List<Operation> operations = new ArrayList<>();
    for (int index = 0; index < problem.trains().get(0).size(); index++) {
      Operation model = problem.trains().get(0).get(index);
      List<Integer> next = new ArrayList<>();
      for (int successor : model.successors()) {
        if (successor < twin || (successor == twin && index == twin - 1)) {
          next.add(successor);
        }
        if (successor >= twin) {
          next.add(successor + 1);
        }
      }
      if (index == twin) {
        long earliest = dice.oneOf((int) model.earliest(), 1, 3, 6);
        long least = model.least() + dice.oneOf(0, 0, 0, 1);
        operations.add(new Operation(earliest, model.latest(), least, model.usages(), next));
      }
      operations.add(
          new Operation(model.earliest(), model.latest(), model.least(), model.usages(), next));
    }
    List<Delay> objective = new ArrayList<>();
    for (Delay delay : problem.objective()) {
      boolean moved = delay.train() == 0 && delay.operation() >= twin;
      if (!moved || (delay.operation() == twin && dice.chance(80))) {
        objective.add(delay);
      }
      if (moved) {
        objective.add(
            new Delay(0, delay.operation() + 1, delay.threshold(), delay.rate(), delay.lumpSum()));
      }
    }
    List<List<Operation>> trains = new ArrayList<>(problem.trains());
    trains.set(0, operations);
    return new DisplibProblem(trains, objective);
  }

  /** Holds the search against the right answer; returns its steps less the file's operations. */
  private static int extraStepsOfSolving(DisplibProblem problem) {
    DisplibLowering lowering = new DisplibLowering(problem);
    DispatchResult result = search(lowering);
    long least = leastCost(problem, new ArrayList<>());
    if (Hits.count("infeasible", 30, least == Long.MAX_VALUE)) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(lowering.solution(result.plan().orElseThrow()).cost()).isEqualTo(least);
    }
    int steps =
        lowering.operations().trains().stream().mapToInt(it -> it.graph().steps().size()).sum();
    return steps - problem.trains().stream().mapToInt(List::size).sum();
  }

  private static boolean isLegal(DisplibProblem problem, List<Start> starts) {
    int[] at = new int[problem.trains().size()];
    Arrays.fill(at, -1);
    for (int i = 0; i < starts.size(); i++) {
      Start start = starts.get(i);
      List<Operation> train = problem.trains().get(start.train());
      List<Integer> fork =
          at[start.train()] < 0 ? List.of(0) : train.get(at[start.train()]).successors();
      if (!fork.contains(start.operation())
          || start.time() > operation(problem, start).latest()
          || soonest(problem, starts.subList(0, i), start)
              .filter(it -> it.time() <= start.time())
              .isEmpty()) {
        return false;
      }
      at[start.train()] = start.operation();
    }
    return IntStream.range(0, at.length).allMatch(i -> at[i] == problem.trains().get(i).size() - 1);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theCheckRefusesJustTheSpoiltSolutions(@ForAll long seed) {
    DisplibProblem problem = problem(seed);
    DisplibLowering lowering = new DisplibLowering(problem);
    Optional<DisplibSolution> solution = search(lowering).plan().map(lowering::solution);
    if (solution.isEmpty()) {
      return;
    }
    List<Start> good = solution.get().starts();
    BigInteger dearer = solution.get().cost().add(BigInteger.ONE);
    assertThat(SolutionCheck.fault(problem, new DisplibSolution(dearer, good))).isPresent();
    for (int i = 0; i < 4 * good.size(); i++) {
      List<Start> starts = new ArrayList<>(good);
      Start start = starts.get(i / 4);
      if (i % 4 == 0) {
        starts.remove(i / 4);
      } else if (i % 4 == 2) {
        Collections.swap(starts, i / 4, Math.max(0, i / 4 - 1));
      } else {
        starts.set(i / 4, new Start(start.time() + i % 4 - 2, start.train(), start.operation()));
      }
      Optional<String> fault =
          SolutionCheck.fault(
              problem, new DisplibSolution(BigInteger.valueOf(cost(problem, starts)), starts));
      assertThat(fault.isEmpty()).as("%s", starts).isEqualTo(isLegal(problem, starts));
      Hits.count("taken", 50, fault.filter(text -> text.contains(" takes ")).isPresent());
    }
  }
}
