package org.railsched.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Row;

/** Finds plans for a problem: asks the solver for timings until one is a legal schedule. */
final class Dispatcher implements AutoCloseable {
  /**
   * What a search found.
   *
   * @param settled whether the lack of a plan is proved
   */
  record Outcome(Optional<Plan> plan, boolean settled) {}

  private final Problem problem;
  private final List<Precedence> certain;
  private final Smt smt;
  private final Formulas formulas;

  /**
   * Tells the solver of the problem.
   *
   * @param asked every expression that will be bounded later, other than the rows of pieces
   */
  Dispatcher(Task task, List<Linear> asked) {
    problem = new Problem(task);
    Encoding encoding = new Encoding(problem);
    certain = encoding.certain();
    boolean differences =
        task.uses(Reduction.DIFFERENCE_LOGIC) && needsOnlyDifferences(encoding, asked);
    smt = new Smt(task, differences, problem.variables());
    try {
      formulas = new Formulas(problem, smt, differences);
      certain.forEach(precedence -> demand(formulas.of(precedence)));
      encoding.open().forEach(alternatives -> demand(formulas.of(alternatives)));
    } catch (RuntimeException | OutOfMemoryError failure) {
      smt.close();
      throw failure;
    }
  }

  private boolean needsOnlyDifferences(Encoding encoding, List<Linear> asked) {
    Unknowns unknowns = problem.unknowns();
    Stream<Row> rows =
        Stream.concat(
            unknowns.domain().rows().stream(),
            asked.stream().map(unknowns::free).map(Row::nonNegative));
    Stream<Precedence> options =
        encoding.open().stream().flatMap(open -> open.options().stream()).flatMap(List::stream);
    return unknowns.maxima().isEmpty()
        && problem.offsets().allMatch(Linear::isConstant)
        && Stream.of(rows.map(Precedence::of), certain.stream(), options)
            .flatMap(all -> all)
            .allMatch(Formulas::isDifference);
  }

  Problem problem() {
    return problem;
  }

  Formulas formulas() {
    return formulas;
  }

  /** Holds every valuation that has a schedule, with its maxima. */
  Piece outerBound() {
    return Projection.of(
        new PrecedenceGraph(problem.variables(), certain), Piece.EVERYTHING, problem);
  }

  void demand(long term) {
    problem.task().checkpoint();
    smt.demand(term);
  }

  /** Where the switch is on, the valuation must break one of the rows. */
  void exclude(long on, List<Row> rows) {
    smt.demand(
        smt.or(
            Stream.concat(Stream.of(on), rows.stream().map(formulas::of)).map(smt::not).toList()));
  }

  /** A plan, if the switches leave one. */
  Optional<Plan> find(List<Long> switches) {
    return find(switches, Smt.UNLIMITED).plan;
  }

  /** A plan, if the switches leave one and it is found with the effort given to each check. */
  Outcome find(List<Long> switches, int effort) {
    while (true) {
      Smt.Answer answer = smt.check(switches, effort);
      if (answer != Smt.Answer.SATISFIABLE) {
        return new Outcome(Optional.empty(), answer == Smt.Answer.UNSATISFIABLE);
      }
      Timing timing = formulas.timing();
      Sequencer sequencer = new Sequencer(problem, timing);
      if (sequencer.lessons().isEmpty()) {
        return new Outcome(Optional.of(new Plan(problem, timing, sequencer.order())), true);
      }
      sequencer.lessons().forEach(lesson -> demand(formulas.of(lesson)));
    }
  }

  @Override
  public void close() {
    smt.close();
  }
}
