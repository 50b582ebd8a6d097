package org.railsched.formats.displib;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.engine.dispatch.DispatchPlan;
import org.railsched.engine.dispatch.DispatchPlan.StepStart;
import org.railsched.formats.displib.DisplibProblem.Delay;
import org.railsched.formats.displib.DisplibProblem.Operation;
import org.railsched.formats.displib.DisplibProblem.Usage;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.StartTerms.Penalty;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.TrainOperation;

/** A problem as {@link Operations}, and the way back from a plan to a solution. */
public final class DisplibLowering {
  private static final TravelTime NO_TIME = TravelTime.of(LinearExpression.ZERO);

  /** What a step stands for. */
  private enum Role {
    OPERATION,
    /** The last instant of an operation, on the way to one of its successors. */
    LINK,
    /** The end of an exit operation that holds resources: later than all else. */
    END
  }

  private record Draft(Role role, int operation, List<Integer> next) {}

  private final DisplibProblem problem;
  private final List<MergedTrain> merged = new ArrayList<>();
  private final Map<Usage, Claim> claims = new HashMap<>();
  private final List<List<Draft>> drafts = new ArrayList<>();
  private final boolean someTrainStays;
  private final Rational horizon;
  private final Operations operations;

  public DisplibLowering(DisplibProblem problem) {
    this.problem = problem;
    Map<List<Integer>, List<Penalty>> penalties = new HashMap<>();
    for (Delay delay : problem.objective()) {
      penalties
          .computeIfAbsent(List.of(delay.train(), delay.operation()), key -> new ArrayList<>())
          .add(
              new Penalty(
                  Rational.of(delay.threshold()),
                  Rational.of(delay.rate()),
                  Rational.of(delay.lumpSum())));
    }
    someTrainStays = problem.trains().stream().anyMatch(DisplibLowering::stays);
    horizon = horizon(problem);
    List<TrainOperation> trains = new ArrayList<>();
    for (int train = 0; train < problem.trains().size(); train++) {
      int number = train;
      merged.add(
          new MergedTrain(
              problem.trains().get(train),
              operation -> penalties.getOrDefault(List.of(number, operation), List.of())));
      trains.add(new TrainOperation(String.valueOf(train), graph(train), Service.ONCE));
    }
    operations =
        new Operations(
            List.of(), Map.of(), Polyhedron.EVERYTHING, trains, List.of(), List.of(), List.of());
  }

  public Operations operations() {
    return operations;
  }

  /** An {@link IllegalStateException} if the plan breaks a rule of the format, or is mispriced. */
  public DisplibSolution solution(DispatchPlan plan) {
    List<DisplibSolution.Start> starts = new ArrayList<>();
    int[] latest = new int[merged.size()];
    for (StepStart start : plan.order()) {
      TimedWay way = plan.ways().get(start.train());
      Draft draft = drafts.get(start.train()).get(way.steps().get(start.position()).index());
      if (draft.role() == Role.OPERATION) {
        long time = way.starts().get(start.position()).numerator().longValueExact();
        int train = start.train();
        if (start.position() > 0) {
          latest[train] = merged.get(train).originalAfter(latest[train], draft.operation());
        }
        starts.add(new DisplibSolution.Start(time, train, latest[train]));
      }
    }
    DisplibSolution solution = new DisplibSolution(plan.cost().numerator(), starts);
    Optional<String> fault = SolutionCheck.fault(problem, solution);
    if (fault.isPresent()) {
      throw new IllegalStateException("the plan is not a solution: " + fault.get());
    }
    return solution;
  }

  private static boolean stays(List<Operation> train) {
    return !train.get(train.size() - 1).usages().isEmpty();
  }

  /** If every operation starts as early as the tracks and orders allow, none starts later. */
  private static Rational horizon(DisplibProblem problem) {
    long lastBound = 0;
    Rational sum = Rational.ZERO;
    for (List<Operation> train : problem.trains()) {
      for (Operation operation : train) {
        long release = operation.usages().stream().mapToLong(Usage::release).max().orElse(0);
        lastBound = Math.max(lastBound, operation.earliest());
        sum = sum.plus(Rational.of(operation.least())).plus(Rational.of(release));
      }
    }
    return sum.plus(Rational.of(lastBound));
  }

  private StepGraph graph(int train) {
    List<Draft> plain = draft(merged.get(train).operations(), false);
    Optional<int[]> plainStarts = starts(plain);
    List<Draft> chosen =
        plainStarts.isPresent() ? plain : draft(merged.get(train).operations(), true);
    int[] starts = plainStarts.or(() -> starts(chosen)).orElseThrow();
    List<Integer> order =
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparingInt(draft -> starts[draft]))
            .toList();
    int[] index = new int[starts.length];
    IntStream.range(0, index.length).forEach(i -> index[order.get(i)] = i);
    List<Step> steps = new ArrayList<>();
    for (int number : order) {
      List<Integer> next = chosen.get(number).next().stream().map(i -> index[i]).sorted().toList();
      steps.add(step(train, chosen.get(number), index[number], starts[number], next));
    }
    drafts.add(order.stream().map(chosen::get).toList());
    return new StepGraph(steps);
  }

  private static Optional<int[]> starts(List<Draft> drafts) {
    return EventNumbering.of(drafts.stream().map(Draft::next).toList());
  }

  /** With links at every fork, no two operations need to share a start. */
  private static List<Draft> draft(List<Operation> train, boolean linked) {
    List<Draft> own = new ArrayList<>();
    List<Draft> extra = new ArrayList<>();
    for (int number = 0; number < train.size(); number++) {
      List<Integer> next = new ArrayList<>(train.get(number).successors());
      for (int i = 0; linked && next.size() > 1 && i < next.size(); i++) {
        extra.add(new Draft(Role.LINK, number, List.of(next.get(i))));
        next.set(i, train.size() + extra.size() - 1);
      }
      if (next.isEmpty() && stays(train)) {
        next.add(train.size() + extra.size());
        extra.add(new Draft(Role.END, number, List.of()));
      }
      own.add(new Draft(Role.OPERATION, number, next));
    }
    own.addAll(extra);
    return own;
  }

  private Step step(int train, Draft draft, int index, int start, List<Integer> next) {
    Operation operation = merged.get(train).operations().get(draft.operation());
    boolean takesTime = draft.role() == Role.OPERATION && !operation.successors().isEmpty();
    StartTerms terms =
        switch (draft.role()) {
          case OPERATION -> terms(train, draft.operation(), operation);
          case LINK -> StartTerms.NONE;
          case END ->
              new StartTerms(
                  Optional.of(LinearExpression.of(horizon.plus(Rational.ONE))),
                  Optional.empty(),
                  List.of());
        };
    return new Step(
        index,
        start,
        takesTime ? TravelTime.of(LinearExpression.of(operation.least())) : NO_TIME,
        next.isEmpty() ? Slack.NONE : Slack.UNLIMITED,
        next.isEmpty() ? List.of() : operation.usages().stream().map(this::claim).toList(),
        List.of(),
        Polyhedron.EVERYTHING,
        terms,
        next,
        Optional.empty());
  }

  private StartTerms terms(int train, int number, Operation operation) {
    Rational latest = Rational.of(operation.latest()).min(horizon);
    boolean limited =
        !latest.equals(horizon) || (someTrainStays && operation.successors().isEmpty());
    return new StartTerms(
        Optional.of(operation.earliest()).filter(time -> time > 0).map(LinearExpression::of),
        limited ? Optional.of(LinearExpression.of(latest)) : Optional.empty(),
        merged.get(train).penalties(number));
  }

  private Claim claim(Usage usage) {
    return claims.computeIfAbsent(
        usage,
        key ->
            new Claim(
                TrackResource.segment(usage.resource()),
                NO_TIME,
                TravelTime.of(LinearExpression.of(usage.release()))));
  }
}
