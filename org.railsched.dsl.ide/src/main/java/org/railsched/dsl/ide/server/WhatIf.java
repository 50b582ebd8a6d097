package org.railsched.dsl.ide.server;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.railsched.api.Answer;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.model.Diagnostic;
import org.railsched.model.check.CheckerException;

/** What a check assumes and looks for, as the options of {@code railsched solve} would say it. */
record WhatIf(List<String> settings, Optional<String> minimize, Optional<String> maximize) {
  /** An answer, and the doubts about how the values were written. */
  record Outcome(Answer answer, List<String> warnings) {}

  static WhatIf of(RailProtocol.SolveParams params) {
    return new WhatIf(
        Objects.requireNonNullElse(params.set(), List.of()),
        Optional.ofNullable(params.minimize()),
        Optional.ofNullable(params.maximize()));
  }

  /** Those of the model of a file, also while it has errors. */
  static List<RailProtocol.DeclaredParameter> parameters(Session session, Document root) {
    return session.models().of(root).declarations(Namespace.VALUE).stream()
        .filter(value -> value.statement().kind() == StatementKind.PARAMETER_DECL)
        .map(
            value ->
                new RailProtocol.DeclaredParameter(
                    value.mention().symbol().written(),
                    value.statement().text(2),
                    value.statement().is("option") ? true : null))
        .toList();
  }

  Outcome ask(Solver solver, Model whole) throws InvalidInputException, CheckerException {
    Model model = whole.with(settings);
    Answer answer;
    if (minimize.isPresent()) {
      answer = solver.minimize(model, minimize.get());
    } else {
      answer = maximize.isPresent() ? solver.maximize(model, maximize.get()) : solver.solve(model);
    }
    return new Outcome(
        answer,
        model.warnings().stream().skip(whole.warnings().size()).map(Diagnostic::message).toList());
  }

  boolean hasTwoGoals() {
    return minimize.isPresent() && maximize.isPresent();
  }

  /** For marks in the text, which does not show the values: such as " with v=60km/h". */
  String assumption() {
    return settings.isEmpty() ? "" : " with " + String.join(", ", settings);
  }
}
