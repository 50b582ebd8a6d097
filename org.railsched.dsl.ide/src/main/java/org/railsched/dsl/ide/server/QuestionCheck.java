package org.railsched.dsl.ide.server;

import java.util.Optional;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.model.Railway;

/**
 * Tells a dialog what is wrong with its values while it is still open. Only for the session's
 * thread.
 */
final class QuestionCheck {
  private final Session session;

  /** Kept, since a dialog may ask at each keystroke. */
  private ModelSnapshot loadedFrom;

  private Model loaded;

  QuestionCheck(Session session) {
    this.session = session;
  }

  /** Empty also if the model itself is at fault: no other value would mend that. */
  Optional<String> refusal(RailProtocol.QuestionParams params) {
    try {
      SolvableModel subject = SolvableModel.of(session, params.uri());
      Optional<Railway> railway = subject.snapshot().railway();
      if (railway.filter(valid -> !valid.trains().isEmpty()).isEmpty()) {
        return Optional.empty();
      }
      if (!subject.snapshot().equals(loadedFrom)) {
        loaded = subject.load();
        loadedFrom = subject.snapshot();
      }
      WhatIf check = WhatIf.of(params.set(), params.minimize(), params.maximize());
      Model model = loaded.with(check.settings());
      check.requireGoalIn(railway.orElseThrow());
      TimetableStudy.of(
              params.set(), params.delays(), params.random(), params.days(), params.hours())
          .analyser(model);
      return Optional.empty();
    } catch (SolvableModel.UnfitException e) {
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(SolvableModel.refusal(e));
    } catch (BadQuestionException e) {
      return Optional.of(e.getMessage());
    }
  }
}
