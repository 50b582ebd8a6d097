package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.dynamics.Profiles;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.StepGraph;

/** The steps of single trains, for the warnings, as far as those are worth the work. */
final class StepGraphs {
  /** For all trains together. What is left unchecked after that is the solver's to find. */
  private static final int MOST_WORK = 300_000;

  private static final class OutOfWork extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Railway railway;
  private final Map<Train, Optional<StepGraph>> graphs = new HashMap<>();
  private int work;

  StepGraphs(Railway railway) {
    this.railway = railway;
  }

  /**
   * Empty past the limit of work, where a value is needed first, and for a train that accelerates,
   * whose times take long to work out.
   */
  Optional<StepGraph> of(Train train) {
    return train.dynamics().isPresent()
        ? Optional.empty()
        : graphs.computeIfAbsent(train.anonymous(), this::lower);
  }

  /** The steps of the train if it changed speed in no time, which it is never quicker than. */
  Optional<StepGraph> atFullSpeed(Train train) {
    return of(
        new Train(
            train.name(),
            train.connection(),
            train.reversals(),
            train.stops(),
            train.avoided(),
            train.detour(),
            train.segmentDurations(),
            train.crossingDurations(),
            train.slack(),
            train.supplement(),
            train.length(),
            train.pace(),
            Optional.empty(),
            train.margins(),
            train.service(),
            train.formation(),
            train.booking(),
            train.source()));
  }

  /** Reports the trains that stall, and the first that has too many speed profiles to be solved. */
  void checkProfiles(ValidationContext context, List<CheckedTrain> trains) {
    Set<Train> seen = new HashSet<>();
    for (CheckedTrain checked : trains) {
      Train train = checked.train();
      try {
        if (train.dynamics().isPresent() && seen.add(train.anonymous())) {
          Profiles.check(railway, train, this::spend);
        }
      } catch (OutOfWork e) {
        return;
      } catch (UnrunnableException e) {
        String message = "The train " + quote(train.name()) + " " + e.fault() + ".";
        switch (e.reason()) {
          case TOO_MANY_WAYS -> {
            context
                .findings()
                .add(Code.LIMIT_EXCEEDED, checked.settings().connection().orElseThrow(), message);
            return;
          }
          case STALLS ->
              context
                  .findings()
                  .add(
                      Code.TRAIN_STALLS,
                      checked.declared(),
                      SourceSpans.name(checked.declared()),
                      message);
          case UNKNOWN_VALUE -> {
            // A value that is given beside the model may mend it, so only solving refuses it.
          }
        }
      }
    }
  }

  private Optional<StepGraph> lower(Train train) {

    try {
      spend();
      return Optional.of(Lowering.graphOf(railway, train, this::spend));
    } catch (OutOfWork | UnrunnableException e) {
      return Optional.empty();
    }
  }

  private void spend() {
    if (++work > MOST_WORK) {
      throw new OutOfWork();
    }
  }
}
