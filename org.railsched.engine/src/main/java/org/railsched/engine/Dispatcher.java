package org.railsched.engine;

import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Row;

/** Finds plans within a scope: asks the solver for timings until one is a legal schedule. */
final class Dispatcher implements AutoCloseable {
  /**
   * What a search found.
   *
   * @param settled whether the lack of a plan is proved
   */
  record Outcome(Optional<Plan> plan, boolean settled) {}

  /** The effort that putting one time variable in order is counted as. */
  private static final int EFFORT_PER_VARIABLE = 20;

  private final Problem problem;
  private final Scope scope;

  private final int orders;
  private final Smt smt;
  private final Formulas formulas;
  private long effortLeft = Long.MAX_VALUE;

  /** For {@code asked}, see {@link Arithmetic#suiting}. */
  Dispatcher(Problem problem, Scope scope, List<Linear> asked) {
    this.problem = problem;
    this.scope = scope;
    Encoding encoding = new Encoding(problem, scope);

    orders = encoding.open().size();
    Arithmetic arithmetic = Arithmetic.suiting(problem, scope, encoding, asked);
    smt = new Smt(problem.task(), arithmetic);
    try {
      formulas = new Formulas(problem, scope, smt, arithmetic);
      encoding.certain().forEach(formulas::demand);
      encoding.open().forEach(this::demand);
      encoding.likeTracks().forEach(formulas::useInOrder);
    } catch (RuntimeException | OutOfMemoryError failure) {
      smt.close();
      throw failure;
    }
  }

  Scope scope() {
    return scope;
  }

  /** How many alternatives the solver was given to decide. */
  int orders() {
    return orders;
  }

  /**
   * From now on, gives up after so many of the solver's steps: unlike time, the same on every run.
   */
  void limitEffort(int steps) {
    effortLeft = steps;
  }

  void demand(Alternatives alternatives) {
    problem.task().checkpoint();
    smt.demand(formulas.of(alternatives));
  }

  /** From now on the valuation must break one of the inequalities. */
  void exclude(List<Row> rows) {
    smt.demand(smt.or(rows.stream().map(formulas::of).map(smt::not).toList()));
  }

  /** Looks for a plan whose valuation meets the inequalities. */
  Outcome find(List<Row> rows) {
    List<Long> assumed = List.of(smt.switchFor(rows.stream().map(formulas::of).toList()));
    while (effortLeft > 0) {
      Smt.Answer answer = check(assumed);
      if (answer != Smt.Answer.SATISFIABLE) {
        return new Outcome(Optional.empty(), answer == Smt.Answer.UNSATISFIABLE);
      }
      Optional<Timing> timing = formulas.timing();
      if (timing.isPresent()) {
        Sequencer sequencer = new Sequencer(problem, timing.get());
        if (sequencer.lessons().isEmpty()) {
          return new Outcome(Optional.of(new Plan(problem, timing.get(), sequencer.order())), true);
        }
        sequencer.lessons().forEach(this::demand);
      }
    }
    return new Outcome(Optional.empty(), false);
  }

  private Smt.Answer check(List<Long> assumed) {
    if (effortLeft == Long.MAX_VALUE) {
      return smt.check(assumed, Smt.UNLIMITED);
    }
    long before = smt.effortSpent();
    Smt.Answer answer = smt.check(assumed, (int) effortLeft);
    effortLeft -=
        Math.max(0, smt.effortSpent() - before) + (long) EFFORT_PER_VARIABLE * problem.variables();
    return answer;
  }

  @Override
  public void close() {
    smt.close();
  }
}
