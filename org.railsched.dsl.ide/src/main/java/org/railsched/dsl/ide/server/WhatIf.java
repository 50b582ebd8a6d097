package org.railsched.dsl.ide.server;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.RailArguments;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;

/** What a check assumes and looks for, as the options of {@code railsched solve} would say it. */
record WhatIf(List<String> settings, Optional<String> minimize, Optional<String> maximize)
    implements Inquiry {

  /** Each may be null. */
  static WhatIf of(List<String> settings, String minimize, String maximize) {
    return new WhatIf(
        Objects.requireNonNullElse(settings, List.of()),
        Optional.ofNullable(minimize),
        Optional.ofNullable(maximize));
  }

  /** Those of the model of a file, also while it has errors. */
  static List<RailProtocol.DeclaredParameter> parameters(Session session, Document root) {
    return session.models().toCheck(root).get(0).declarations(Namespace.VALUE).stream()
        .filter(value -> value.statement().kind() == StatementKind.PARAMETER_DECL)
        .map(
            value ->
                new RailProtocol.DeclaredParameter(
                    value.mention().symbol().written(),
                    value.statement().text(2),
                    value.statement().is("option") ? true : null))
        .toList();
  }

  @Override
  public String title() {
    return "Checking the schedule";
  }

  /** Refuses an objective as solving would, but at once. */
  void requireGoalIn(Railway railway) throws BadQuestionException {
    requireOneGoal();
    Optional<String> goal = minimize.or(() -> maximize);
    try {
      if (goal.isPresent()) {
        RailArguments.objective(railway, goal.get(), maximize.isPresent());
      }
    } catch (ArgumentException e) {
      throw new BadQuestionException(e.getMessage());
    }
  }

  private void requireOneGoal() throws BadQuestionException {
    if (minimize.isPresent() && maximize.isPresent()) {
      throw new BadQuestionException("Either minimise or maximise, not both.");
    }
  }

  @Override
  public Outcome answer(Solver solver, Model model, Monitor monitor)
      throws InvalidInputException, CheckerException, BadQuestionException {
    requireOneGoal();
    if (minimize.isPresent()) {
      return Outcome.of(solver.minimize(model, minimize.get()));
    }
    return Outcome.of(
        maximize.isPresent() ? solver.maximize(model, maximize.get()) : solver.solve(model));
  }
}
