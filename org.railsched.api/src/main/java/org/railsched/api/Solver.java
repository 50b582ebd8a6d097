package org.railsched.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.RailArguments;
import org.railsched.engine.BuiltinChecker;
import org.railsched.generator.imitator.ImitatorChecker;
import org.railsched.generator.imitator.ImitatorLocator;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;

/** A back end with its settings. Immutable; several threads may solve with it at once. */
public final class Solver {
  private final Checker checker;
  private final Monitor monitor;
  private final Optional<Duration> limit;

  private Solver(Checker checker, Monitor monitor, Optional<Duration> limit) {
    this.checker = checker;
    this.monitor = monitor;
    this.limit = limit;
  }

  private Solver(Checker checker) {
    this(checker, Monitor.NONE, Optional.empty());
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
    return new Solver(checker, monitor, Optional.of(time));
  }

  /** This solver, telling a monitor of its progress and stopping when that asks it to. */
  public Solver monitoredBy(Monitor other) {
    return new Solver(checker, Objects.requireNonNull(other), limit);
  }

  /**
   * The values of the parameters for which a schedule exists.
   *
   * @throws InvalidInputException if the model has no trains
   * @throws CheckerException if the back end is missing or fails; never for want of a schedule
   */
  public Answer solve(Model model) throws InvalidInputException, CheckerException {
    return new Answer(model, checker.solve(model.withTrains(), started()));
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
    Railway railway = model.withTrains();
    try {
      Objective objective = RailArguments.objective(railway, expression, maximize);
      return new Answer(model, checker.optimize(railway, objective, started()));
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
        problem,
        DispatchRun.of(
            problem.file(), problem.lowering().operations(), problem.reading(), started()));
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
        problem,
        DispatchRun.of(
            problem.file(), problem.lowering().operations(), problem.reading(), started()));
  }

  private Monitor started() {
    return limit.map(monitor::within).orElse(monitor);
  }
}
