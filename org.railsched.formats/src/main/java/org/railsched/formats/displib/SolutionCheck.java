package org.railsched.formats.displib;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.formats.displib.DisplibProblem.Delay;
import org.railsched.formats.displib.DisplibProblem.Operation;
import org.railsched.formats.displib.DisplibProblem.Usage;
import org.railsched.formats.displib.DisplibSolution.Start;

/** Plays a solution through by the format's rules. It shares nothing with the search. */
final class SolutionCheck {
  /** The last train on a resource. It had to wait for all before it, so no other matters. */
  private static final class Tenure {
    private int train = -1;
    private boolean held;
    private long blockedUntil;
  }

  private final DisplibProblem problem;
  private final Start[] latest;
  private final Map<String, Tenure> tenures = new HashMap<>();
  private final Map<List<Integer>, Long> times = new HashMap<>();
  private long now;

  private SolutionCheck(DisplibProblem problem) {
    this.problem = problem;
    latest = new Start[problem.trains().size()];
  }

  /** The first rule that the solution breaks. */
  static Optional<String> fault(DisplibProblem problem, DisplibSolution solution) {
    SolutionCheck check = new SolutionCheck(problem);
    for (Start start : solution.starts()) {
      Optional<String> fault = check.timing(start).or(() -> check.move(start));
      if (fault.isPresent()) {
        return Optional.of(start + " " + fault.get());
      }
    }
    for (int train = 0; train < check.latest.length; train++) {
      if (check.latest[train] == null
          || !check.operation(check.latest[train]).successors().isEmpty()) {
        return Optional.of("train " + train + " does not reach its exit");
      }
    }
    return Optional.of(check.cost())
        .filter(cost -> !cost.equals(solution.cost()))
        .map(cost -> "it costs " + cost + ", not " + solution.cost());
  }

  private Operation operation(Start start) {
    return problem.trains().get(start.train()).get(start.operation());
  }

  private Optional<String> timing(Start start) {
    Start before = latest[start.train()];
    if (start.time() < now) {
      return Optional.of("is out of order");
    }
    if (start.time() < operation(start).earliest() || start.time() > operation(start).latest()) {
      return Optional.of("is outside its bounds");
    }
    List<Integer> possible = before == null ? List.of(0) : operation(before).successors();
    if (!possible.contains(start.operation())) {
      return Optional.of("is not the train's next operation");
    }
    return before != null && start.time() - before.time() < operation(before).least()
        ? Optional.of("ends the operation before it too soon")
        : Optional.empty();
  }

  private Optional<String> move(Start start) {
    now = start.time();
    Start before = latest[start.train()];
    for (Usage usage : before == null ? List.<Usage>of() : operation(before).usages()) {
      Tenure tenure = tenures.get(usage.resource());
      tenure.held = false;
      tenure.blockedUntil = Math.max(tenure.blockedUntil, Math.addExact(now, usage.release()));
    }
    for (Usage usage : operation(start).usages()) {
      Tenure tenure = tenures.computeIfAbsent(usage.resource(), key -> new Tenure());
      if (tenure.train != start.train() && (tenure.held || tenure.blockedUntil > now)) {
        return Optional.of("takes " + usage.resource() + " from train " + tenure.train);
      }
      tenure.train = start.train();
      tenure.held = true;
    }
    latest[start.train()] = start;
    times.put(List.of(start.train(), start.operation()), now);
    return Optional.empty();
  }

  private BigInteger cost() {
    BigInteger cost = BigInteger.ZERO;
    for (Delay delay : problem.objective()) {
      Long time = times.get(List.of(delay.train(), delay.operation()));
      if (time != null && time >= delay.threshold()) {
        BigInteger late = BigInteger.valueOf(time).subtract(BigInteger.valueOf(delay.threshold()));
        cost =
            cost.add(late.multiply(BigInteger.valueOf(delay.rate())))
                .add(BigInteger.valueOf(delay.lumpSum()));
      }
    }
    return cost;
  }
}
