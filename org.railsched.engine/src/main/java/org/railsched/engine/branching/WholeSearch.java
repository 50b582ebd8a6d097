package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Refutation;
import org.railsched.engine.core.Trail;
import org.railsched.engine.plan.Hold;
import org.railsched.engine.plan.Lesson;
import org.railsched.engine.problem.Durations;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.projection.Precedence;
import org.railsched.engine.projection.PrecedenceGraph;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.TrainOperation;

/**
 * Looks for any timing of all trains. What it learns stays in use at other valuations of its
 * problem, and under other assumptions. Its events have no ranks and its times may be rounded, so a
 * timing has to be checked, and the search {@linkplain #teach taught} what is wrong with it.
 */
public final class WholeSearch {
  /** Between slices of so much work it can be stopped. */
  private static final long SLICE = 200_000;

  private final SearchContext context;
  private final OpenPart part;
  private final Learner learner;
  private final Trail trail;
  private final BranchAndBound search;
  private BitSet assumed;
  private long counted;

  /**
   * The count of dead ends at which it looks for an overload, which it does once at each valuation.
   */
  private long weighAt;

  private int weighedInVain;

  /** The count of dead ends at which like tracks are put in order, which is done once only. */
  private long orderTracksAt = Long.MAX_VALUE;

  private boolean tracksOrdered;

  /** As {@link Bottlenecks#refuteOverload} gives them. */
  private int[] overload = new int[0];

  private int separationsKnown;
  private int separationsDecided;
  private long deadEndsSeen;

  public WholeSearch(SearchContext context, TickProblem problem, Doubts doubts) {
    this.context = context;
    learner = Learner.withProvisos(problem.clock(), problem.form().box()::lowest);
    trail = learner.trail();
    TickPlan nothing = TickPlan.empty(problem);
    List<Opening> all = IntStream.range(0, problem.trains()).mapToObj(Opening::whole).toList();
    part =
        new OpenPart(learner, doubts, nothing, all, nothing, context.tuning().techniques(), true);
    if (doubts.keepExclusion() && context.uses(Technique.TRAIN_SYMMETRY)) {
      Symmetries.orderTrains(part, context.operations());
    }
    if (problem.form().isEndless()
        && context.uses(Technique.LOAD_BOUNDS)
        && !part.premises.waivesClashes()) {
      PeriodLoads.state(part);
    }
    tracksOrdered = !doubts.keepExclusion() || !context.uses(Technique.TRACK_SYMMETRY);
    search = new BranchAndBound(part);
    search.steerBy(() -> pressOverload() || pressSeparations());
  }

  public TickProblem problem() {
    return part.problem;
  }

  /**
   * Turns to its problem at some valuation. If nothing has changed, it goes on where it was.
   *
   * @param guide a plan whose tracks and orders are to be tried first. It need not be legal
   */
  public void turnTo(TickProblem problem, BitSet premises, Optional<TickPlan> guide) {
    if (problem != part.problem || !premises.equals(assumed) || guide.isPresent()) {
      assumed = (BitSet) premises.clone();
      guide.ifPresent(part::follow);
      search.startAt(problem, assumed);
      if (guide.isPresent()) {
        search.followGuide();
        learner.forgetPhases();
      }
      overload = new int[0];
      separationsDecided = 0;
      long patience = context.limit(Threshold.DEAD_ENDS_UNAIDED);
      weighAt = search.deadEnds() + patience * (weighedInVain / 2);
      orderTracksAt = tracksOrdered ? Long.MAX_VALUE : search.deadEnds() + patience;
    }
  }

  /** Ends with {@code IMPROVED} if it has a {@link #timing}. */
  public BranchAndBound.Halt run(Budget budget) {
    BranchAndBound.Halt halt = BranchAndBound.Halt.PAUSED;
    while (halt == BranchAndBound.Halt.PAUSED && !budget.isSpent()) {
      context.checkpoint();
      if (search.bound() < search.limit()) {
        aid();
      }
      halt = search.run(search.work() + Math.min(SLICE, budget.left()));
      budget.spend(search.work() - counted);
      counted = search.work();
    }
    if (halt == BranchAndBound.Halt.HEMMED_IN) {
      throw new IllegalStateException("a search among moving trains is stuck");
    }
    return halt;
  }

  public long deadEnds() {
    return search.deadEnds();
  }

  private void aid() {
    if (search.deadEnds() >= weighAt) {
      weighAt = Long.MAX_VALUE;
      learner.restart();
      if (context.uses(Technique.LOAD_BOUNDS)
          && !part.premises.waivesClashes()
          && learner.propagate()) {
        overload = search.bottlenecks.refuteOverload();
        weighedInVain = overload.length == 0 ? weighedInVain + 1 : 0;
      }
    }
    if (search.deadEnds() >= orderTracksAt && overload.length == 0) {
      orderTracksAt = Long.MAX_VALUE;
      tracksOrdered = true;
      learner.restart();
      Symmetries.orderTracks(part, context);
    }
  }

  private boolean pressOverload() {
    for (int literal : overload) {
      if (trail.isOpen(literal) && !trail.hasDecisions()) {
        learner.decide(literal);
        return true;
      }
    }
    return false;
  }

  /** Separations are decided first, so that one is given up only if earlier ones rule it out. */
  private boolean pressSeparations() {
    IntStack separations = part.premises.separations;
    if (separations.size() > separationsKnown) {
      separationsKnown = separations.size();
      separationsDecided = 0;
      learner.restart();
      return true;
    }
    if (search.deadEnds() > deadEndsSeen || !trail.hasDecisions()) {
      deadEndsSeen = search.deadEnds();
      separationsDecided = 0;
    }
    while (separationsDecided < separations.size()) {
      int separation = separations.get(separationsDecided++);
      if (trail.isOpen(separation)) {
        learner.decide(separation);
        return true;
      }
    }
    return false;
  }

  /** Once it is exhausted: where else there is no timing, and on which premises that rests. */
  public Refutation refutation() {
    Refutation found = learner.refutation();
    return new Refutation(
        found.premises(),
        Stream.concat(found.rows().stream(), part.problem.form().validity().rows().stream())
            .toList());
  }

  /**
   * The ways that it has found, with exact times. Empty if rounding has hidden that they have none.
   */
  public Optional<List<TimedWay>> timing() {
    Clock clock = part.problem.clock();
    long[] times = learner.times();
    if (clock.exact()) {
      return Optional.of(ways((mover, event) -> clock.time(mover.at(0, event, times))));
    }
    Map<Precedence, Learner.Link> links = new LinkedHashMap<>();
    learner.links().stream()
        .sorted(Comparator.comparingLong(link -> times[link.from()]))
        .forEach(
            link ->
                links.putIfAbsent(
                    new Precedence(link.from() / 2, link.to() / 2, link.gap(), link.strict()),
                    link));
    trail.spend(100L * links.size());
    PrecedenceGraph graph = new PrecedenceGraph(trail.variables() / 2, List.copyOf(links.keySet()));
    List<Precedence> cycle = graph.brokenCycle(clock.valuation());
    if (!cycle.isEmpty()) {
      learner.failOn(cycle.stream().map(links::get).toList());
      return Optional.empty();
    }
    List<Rational> exact = graph.earliest(clock.valuation());
    return Optional.of(
        ways(
            (mover, event) ->
                exact
                    .get(mover.time(0, event) / 2)
                    .plus(mover.exactOffset(0, event).valueAt(clock.valuation()))));
  }

  private List<TimedWay> ways(BiFunction<Mover, Integer, Rational> timeOf) {
    List<TimedWay> ways = new ArrayList<>();
    for (Mover mover : part.movers) {
      TrainOperation train = context.operations().trains().get(mover.train());
      List<Step> steps =
          Arrays.stream(mover.way, 0, mover.length).mapToObj(train.graph().steps()::get).toList();
      ways.add(
          new TimedWay(
              train.name(),
              steps,
              steps.stream().map(step -> timeOf.apply(mover, step.start())).toList(),
              IntStream.rangeClosed(1, mover.made.length)
                  .filter(run -> !mover.makes(run - 1))
                  .boxed()
                  .collect(Collectors.toSet())));
      trail.spend(100L * steps.size() * mover.runner.runs());
    }
    return ways;
  }

  /** Takes in what was wrong with its last timing. */
  public void teach(Lesson lesson) {
    Facts guard = new Facts();
    for (Hold hold : lesson.holds()) {
      Stay stay = stayOf(hold);
      stay.addSteps(guard);
      guard.add(part.premises.ofResource(stay.resource));
      part.meetings.addWorking(stay.train, guard);
    }
    int[] options =
        lesson.options().stream()
            .mapToInt(turn -> search.orders.literalOf(stayOf(turn.first()), stayOf(turn.second())))
            .distinct()
            .toArray();
    learner.agenda().force(learner.agenda().add(guard.literals(), options));
  }

  private Stay stayOf(Hold hold) {
    int resource = part.problem.form().numberOf(hold.resource()).orElseThrow();
    if (hold.isClosure()) {
      Durations durations = part.problem.form().durations();
      return part.problem.closures(resource).stream()
          .filter(closed -> durations.get(closed.from()).equals(hold.taken().offset()))
          .filter(closed -> durations.get(closed.until()).equals(hold.freed().offset()))
          .map(closed -> new Stay().close(part, resource, closed))
          .findFirst()
          .orElseThrow();
    }
    Mover mover = part.moverOf(hold.train());
    Stay stay =
        new Stay()
            .cover(
                part.problem,
                mover,
                hold.run() - mover.runner.firstRun(),
                resource,
                hold.firstEvent(),
                hold.lastEvent() - 1);
    // A step can claim one resource twice, with different margins.
    stay.exactSetup = hold.setup();
    stay.exactRelease = hold.release();
    Problem form = part.problem.form();
    return form.isEndless()
        ? stay.later(
            part.problem,
            hold.shift().ratioTo(form.durations().get(form.beat())).orElseThrow().floorToLong())
        : stay;
  }
}
