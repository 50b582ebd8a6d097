package org.railsched.generator.imitator;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.DeletionSearch;
import org.railsched.model.check.Verdict.Status;
import org.railsched.model.lowering.Alternation;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;

/** Why operations have no schedule, from a checker that only says whether they have one. */
final class ImitatorConflicts {
  /** Decides a part of the question. */
  @FunctionalInterface
  interface Trial {
    Status of(Operations part) throws CheckerException;
  }

  private final Operations operations;
  private final Trial trial;
  private boolean allDecided = true;

  private ImitatorConflicts(Operations operations, Trial trial) {
    this.operations = operations;
    this.trial = trial;
  }

  static Conflict of(Operations operations, Trial trial) {
    return operations.wholes().slice(operations.domain()).isEmpty()
        ? new Conflict(List.of(), true, Optional.empty())
        : new ImitatorConflicts(operations, trial).conflict();
  }

  /** Each run of {@code runs n} has constraints and a name of its own in the operations. */
  static Conflict asWritten(Conflict conflict, Railway railway) {
    Alternation alternation = new Alternation(railway);
    List<Constraint> written =
        conflict.constraints().stream().map(alternation::asWritten).distinct().toList();
    // A member binds every run, also those that were left out in the trials, so another may be
    // spare.
    boolean ownTimes =
        written.size() > 1
            && railway.trains().stream()
                .anyMatch(
                    train ->
                        !train.service().inStep()
                            && Constraint.trainsOf(written).contains(train.name()));
    return new Conflict(
        written,
        conflict.minimal() && !ownTimes,
        conflict
            .contention()
            .map(
                where ->
                    new Conflict.Contention(
                        where.trains().stream().map(Alternation::trainOf).distinct().toList(),
                        where.resources())));
  }

  private Conflict conflict() {
    List<Constraint> kept =
        DeletionSearch.shrink(
            operations.constraints(), some -> isInfeasible(operations.about(some)));
    return kept.isEmpty()
        ? new Conflict(kept, true, Optional.of(contention()))
        : new Conflict(kept, allDecided, Optional.empty());
  }

  /** With no constraint to blame, the answer names the services that clash, and where. */
  private Conflict.Contention contention() {
    Operations free = operations.about(List.of());
    List<TrainOperation> trains =
        DeletionSearch.shrink(free.trains(), some -> isInfeasible(free.withTrains(some)));
    Operations few = free.withTrains(trains);
    List<TrackResource> claimed =
        trains.stream().flatMap(train -> train.graph().resources().stream()).distinct().toList();
    return new Conflict.Contention(
        trains.stream().map(TrainOperation::name).toList(),
        DeletionSearch.shrink(claimed, some -> isInfeasible(few.claimingOnly(Set.copyOf(some)))));
  }

  /** A failure here leaves the conflict longer; it takes nothing from the proof already made. */
  private boolean isInfeasible(Operations part) {
    if (part.trains().isEmpty() && part.constraints().isEmpty()) {
      return false;
    }
    Status status;
    try {
      status = trial.of(part);
    } catch (CheckerException failed) {
      status = Status.UNKNOWN;
    }
    allDecided &= status != Status.UNKNOWN;
    return status == Status.INFEASIBLE;
  }
}
