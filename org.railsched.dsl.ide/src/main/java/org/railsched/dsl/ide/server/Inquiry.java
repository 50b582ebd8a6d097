package org.railsched.dsl.ide.server;

import java.util.List;
import org.railsched.api.Answer;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.model.Diagnostic;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;

/** What a job asks of a model: a check, or the analysis of its timetable. */
sealed interface Inquiry permits WhatIf, TimetableStudy {
  /** The solver's answer, and what is shown for it. */
  record Outcome(Answer answer, String summary, String text, String html) {
    static Outcome of(Answer answer) {
      return new Outcome(answer, answer.summary(), answer.toText(), answer.toHtml());
    }

    /** With sentences after its summary and its text. */
    Outcome noting(List<String> sentences) {
      String notes = String.join(" ", sentences);
      return notes.isEmpty()
          ? this
          : new Outcome(
              answer,
              summary + (summary.endsWith(".") ? " " : ". ") + notes,
              text + "\n" + notes + "\n",
              html);
    }
  }

  /** Values of parameters, such as {@code v=60km/h}. */
  List<String> settings();

  /** For the editor's progress bar. */
  String title();

  /** The model has those values, and the solver heeds the monitor already. */
  Outcome answer(Solver solver, Model model, Monitor monitor)
      throws InvalidInputException, CheckerException, BadQuestionException;

  /** With the doubts about how the values were written. */
  default Outcome ask(Solver solver, Model whole, Monitor monitor)
      throws InvalidInputException, CheckerException, BadQuestionException {
    Model model = whole.with(settings());
    return answer(solver.monitoredBy(monitor), model, monitor)
        .noting(
            model.warnings().stream()
                .skip(whole.warnings().size())
                .map(Diagnostic::message)
                .toList());
  }

  /** For marks in the text, which does not show the values: such as " with v=60km/h". */
  default String assumption() {
    return settings().isEmpty() ? "" : " with " + String.join(", ", settings());
  }
}
