package org.railsched.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.RailArguments;
import org.railsched.engine.BuiltinChecker;
import org.railsched.engine.Facilities;
import org.railsched.engine.survey.CheckpointException;
import org.railsched.generator.imitator.ImitatorChecker;
import org.railsched.generator.imitator.ImitatorLocator;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Verdict;
import org.railsched.model.lowering.KeptTrains;
import org.railsched.model.operations.Operations;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.StoredTimetable;
import org.railsched.report.AnswerSentences;

/** A back end with its settings. Immutable; several threads may solve with it at once. */
public final class Solver {
  private final Checker checker;
  private final Monitor monitor;
  private final Optional<Duration> limit;

  private final Optional<StoredResult> kept;
  private final Facilities facilities;

  /** One question to a back end. */
  private interface Asking {
    Verdict of(Checker backEnd, Railway railway) throws InvalidInputException, CheckerException;
  }

  private Solver(
      Checker checker,
      Monitor monitor,
      Optional<Duration> limit,
      Optional<StoredResult> kept,
      Facilities facilities) {
    this.facilities = facilities;
    this.kept = kept;
    this.checker = checker;
    this.monitor = monitor;
    this.limit = limit;
  }

  private Solver(Checker checker) {
    this(checker, Monitor.NONE, Optional.empty(), Optional.empty(), Facilities.USUAL);
  }

  /** The built-in engine, which needs no set-up. */
  public static Solver builtin() {
    return new Solver(new BuiltinChecker());
  }

  /** IMITATOR, as named by {@code $IMITATOR} or else found on the {@code PATH}. */
  public static Solver imitator() {
    return new Solver(new ImitatorChecker());
  }

  public static Solver imitator(Path program) {
    return new Solver(new ImitatorChecker(program));
  }

  /**
   * IMITATOR, for a program that lets its user choose it.
   *
   * @param program if empty, it is looked for as by {@link #imitator()}
   * @param setting what the user calls that choice; the advice names it if IMITATOR is missing
   */
  public static Solver imitator(Optional<Path> program, String setting) {
    return new Solver(new ImitatorChecker(new ImitatorLocator(program, System::getenv, setting)));
  }

  /** This solver, stopping each call after so long with what is proved by then. */
  public Solver within(Duration time) {
    return new Solver(checker, monitor, Optional.of(time), kept, facilities);
  }

  /** This solver, telling a monitor of its progress and stopping when that asks it to. */
  public Solver monitoredBy(Monitor other) {
    return new Solver(checker, Objects.requireNonNull(other), limit, kept, facilities);
  }

  /**
   * This solver, with no more than so many threads at work on one call. Otherwise it takes a thread
   * for each core. An answer that no stop has cut short is the same for any number.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public Solver withThreads(int count) {
    return using(facilities.withThreads(count));
  }

  /**
   * This solver, with regions and choices searched on other machines. Its answers stay the same.
   * Only the built-in engine uses a cluster.
   */
  public Solver on(Cluster cluster) {
    return using(facilities.on(cluster));
  }

  /**
   * This solver, keeping its progress on a model in a file, and going on from there if the file
   * exists. Solving then throws an {@link InvalidInputException} if the file is that of another
   * model or question, is damaged, or cannot be written. Only the built-in engine keeps
   * checkpoints.
   */
  public Solver withCheckpoint(Path file) {
    return using(facilities.withCheckpoint(Objects.requireNonNull(file)));
  }

  private Solver using(Facilities others) {
    return new Solver(checker, monitor, limit, kept, others);
  }

  /**
   * This solver, with the trains of a schedule keeping their routes and times; others are fitted
   * in. The parameters on which their running depends keep their values, unless the model fixes
   * them. Solving then throws an {@link InvalidInputException} that names each train that the model
   * no longer allows to run so. Only the built-in engine keeps trains.
   */
  public Solver keeping(Schedule schedule) {
    return new Solver(checker, monitor, limit, Optional.of(StoredResult.of(schedule)), facilities);
  }

  /**
   * The same for the first schedule in a file that has the form of {@link Answer#toJson}.
   *
   * @throws InvalidInputException if it cannot be read, or holds no schedule
   */
  public Solver keeping(Path result) throws InvalidInputException {
    return new Solver(
        checker,
        monitor,
        limit,
        Optional.of(StoredResult.first(result, "so no train can be kept")),
        facilities);
  }

  private Answer answer(Model model, Asking asking) throws InvalidInputException, CheckerException {
    Railway railway = model.withTrains();
    if (checker instanceof BuiltinChecker builtin) {

      try {
        return answer(model, builtin.using(facilities, model.fileName()), asking);
      } catch (CheckpointException refusal) {
        throw new InvalidInputException("bad-checkpoint", refusal.getMessage(), Source.NONE);
      }
    }
    if (kept.isPresent()) {
      throw new CheckerException("Only the built-in engine keeps the trains of a result.");
    }
    if (facilities.cluster().isPresent() || facilities.checkpoint().isPresent()) {
      throw new CheckerException("Only the built-in engine uses a cluster or a checkpoint.");
    }
    return new Answer(model, asking.of(checker, railway));
  }

  private Answer answer(Model model, BuiltinChecker builtin, Asking asking)
      throws InvalidInputException, CheckerException {
    Railway railway = model.withTrains();
    if (kept.isEmpty()) {
      return new Answer(model, asking.of(builtin, railway));
    }
    StoredTimetable stored = new StoredTimetable(railway, kept.get().schedule());
    if (stored.trains().isEmpty()) {
      throw new InvalidInputException(
          "result-differs",
          "%s has no train of the model, so none can be kept. It has %s."
              .formatted(
                  kept.get().name(),
                  stored.strangers().isEmpty()
                      ? "no runs"
                      : AnswerSentences.list(stored.strangers())),
          Source.NONE);
    }
    kept.get()
        .requireFit(
            railway,
            stored.faultsOfPart(),
            "To plan a train afresh, give it a new name, or take its runs out of the result.");
    Railway fixed = railway.fix(stored.valuesOfRunning());
    KeptTrains trains = KeptTrains.of(fixed, stored);
    return new Answer(
        model.as(fixed),
        asking
            .of(builtin.keeping(trains), fixed)
            .keeping(new Verdict.Kept(trains.names(), stored.strangers())));
  }

  /**
   * The values of the parameters for which a schedule exists.
   *
   * @throws InvalidInputException if the model has no trains
   * @throws CheckerException if the back end is missing or fails; never for want of a schedule
   */
  public Answer solve(Model model) throws InvalidInputException, CheckerException {
    return answer(model, (backEnd, railway) -> backEnd.solve(railway, started()));
  }

  /** The least value of a linear expression of parameters, such as {@code 2 * p + q}. */
  public Answer minimize(Model model, String expression)
      throws InvalidInputException, CheckerException {
    return optimize(model, expression, false);
  }

  /** The greatest value of a linear expression of parameters. */
  public Answer maximize(Model model, String expression)
      throws InvalidInputException, CheckerException {
    return optimize(model, expression, true);
  }

  private Answer optimize(Model model, String expression, boolean maximize)
      throws InvalidInputException, CheckerException {
    try {
      Objective objective = RailArguments.objective(model.withTrains(), expression, maximize);
      return answer(model, (backEnd, railway) -> backEnd.optimize(railway, objective, started()));
    } catch (ArgumentException problem) {
      throw new InvalidInputException("bad-objective", problem.getMessage(), Source.NONE);
    }
  }

  /**
   * The plan with the least delay.
   *
   * @throws InvalidInputException if its times or costs are too large to add up exactly
   * @throws CheckerException if this is not the built-in engine
   */
  public DispatchAnswer dispatch(DispatchProblem problem)
      throws InvalidInputException, CheckerException {
    if (!(checker instanceof BuiltinChecker)) {
      throw new CheckerException("Only the built-in engine solves DISPLIB problems.");
    }
    return new DispatchAnswer(
        problem, leastCost(problem.file(), problem.lowering().operations(), problem.reading()));
  }

  /**
   * The periodic timetable with the least weighted slack. On a large problem no proof is in reach,
   * so set a time limit or a monitor.
   *
   * @throws InvalidInputException if its times or costs are too large to add up exactly
   * @throws CheckerException if this is not the built-in engine
   */
  public PeriodicAnswer periodic(PeriodicProblem problem)
      throws InvalidInputException, CheckerException {
    if (!(checker instanceof BuiltinChecker)) {
      throw new CheckerException("Only the built-in engine solves PESPlib problems.");
    }
    return new PeriodicAnswer(
        problem, leastCost(problem.file(), problem.lowering().operations(), problem.reading()));
  }

  private DispatchRun leastCost(Path file, Operations operations, Duration reading)
      throws InvalidInputException, CheckerException {
    if (facilities.checkpoint().isPresent()) {
      throw new CheckerException(
          "A checkpoint keeps the study of a model, and not that of this problem.");
    }
    return DispatchRun.of(file, operations, reading, started(), facilities.threads().get());
  }

  private Monitor started() {
    return limit.map(monitor::within).orElse(monitor);
  }
}
