package org.railsched.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.railsched.engine.conflict.ConflictSearch;
import org.railsched.engine.nearest.DraftSearch;
import org.railsched.engine.nearest.NearestSearch;
import org.railsched.engine.optimum.OptimumSearch;
import org.railsched.engine.region.RegionSynthesis;
import org.railsched.engine.schedules.Witness;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.SolverSize;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Tuning;
import org.railsched.engine.survey.CheckpointException;
import org.railsched.engine.survey.CheckpointFile;
import org.railsched.engine.survey.ClusterFailure;
import org.railsched.engine.survey.Logbook;
import org.railsched.model.Railway;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Region;
import org.railsched.model.lowering.KeptTrains;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.Operations;

/** The built-in back end. It needs no set-up, and may be used from several threads at once. */
public final class BuiltinChecker implements Checker {
  private final Tuning tuning;
  private final KeptTrains kept;
  private final Facilities facilities;
  private final String modelName;

  public BuiltinChecker() {
    this(Tuning.USUAL);
  }

  BuiltinChecker(Set<Technique> techniques) {
    this(new Tuning(techniques, Map.of()));
  }

  BuiltinChecker(Tuning tuning) {
    this(tuning, KeptTrains.NONE, Facilities.USUAL, "the model");
  }

  private BuiltinChecker(Tuning tuning, KeptTrains kept, Facilities facilities, String modelName) {
    this.modelName = modelName;
    this.facilities = facilities;
    this.tuning = tuning;
    this.kept = kept;
  }

  /** For the railway whose trains those are. */
  public BuiltinChecker keeping(KeptTrains trains) {
    return new BuiltinChecker(tuning, trains, facilities, modelName);
  }

  /** Solving may then throw a {@link CheckpointException}, which calls the model by this name. */
  public BuiltinChecker using(Facilities others, String name) {
    return new BuiltinChecker(tuning, kept, others, name);
  }

  @Override
  public Verdict solve(Railway railway, Monitor monitor) throws CheckerException {
    return answer(railway, Optional.empty(), monitor);
  }

  @Override
  public Verdict optimize(Railway railway, Objective objective, Monitor monitor)
      throws CheckerException {
    return answer(railway, Optional.of(objective), monitor);
  }

  private Verdict answer(Railway railway, Optional<Objective> objective, Monitor monitor)
      throws CheckerException {
    if (railway.wholes().slice(railway.domain()).isEmpty()) {
      return Verdict.complete(Region.NOTHING, List.of())
          .withConflict(new Conflict(List.of(), true, Optional.empty()));
    }
    try {
      Railway priced = kept.priced(railway);
      Operations operations =
          Chore.LOWERING.timed(
              monitor, () -> Lowering.of(priced, kept, () -> SearchStopped.check(monitor)));
      SearchContext context =
          new SearchContext(
              operations,
              tuning,
              monitor,
              SolverSize.fitting(facilities.threads().get(), operations));
      Witness witness = new Witness(priced, kept, context);
      Verdict verdict = search(context, objective, witness);
      return verdict.status() == Verdict.Status.INFEASIBLE
          ? explained(verdict, context, railway, witness)
          : verdict;
    } catch (SearchStopped stopped) {
      return Verdict.partial(Region.NOTHING, List.of(), stopped.reason());
    } catch (OutOfMemoryError error) {
      return Verdict.partial(Region.NOTHING, List.of(), Verdict.Incomplete.OUT_OF_MEMORY);
    } catch (UnrunnableException refusal) {
      throw new CheckerException(refusal.getMessage() + ".", refusal);
    } catch (ClusterFailure lost) {
      throw lost.failure();
    } catch (CheckpointException refusal) {
      throw refusal;
    } catch (RuntimeException failure) {
      throw new CheckerException(
          "the built-in engine failed: "
              + failure.getMessage()
              + ". This is a fault in Railsched; please report it with the model.",
          failure);
    }
  }

  private Verdict search(SearchContext context, Optional<Objective> objective, Witness witness) {
    Optional<CheckpointFile> file =
        facilities
            .checkpoint()
            .map(path -> new CheckpointFile(path, modelName, context.operations(), objective));
    try (Logbook logbook = new Logbook(facilities.cluster(), file, context.monitor())) {
      return objective.isPresent()
          ? OptimumSearch.solve(context, objective.get(), witness, logbook)
          : RegionSynthesis.solve(context, witness, logbook);
    }
  }

  private static Verdict explained(
      Verdict verdict, SearchContext context, Railway railway, Witness witness) {
    context.monitor().provedInfeasible();
    List<Supplier<UnaryOperator<Verdict>>> searches =
        List.of(() -> reason(context, railway), () -> remedies(context, witness));
    Verdict whole = verdict;
    for (UnaryOperator<Verdict> addition : context.threads().mapInTurns(searches, Supplier::get)) {
      whole = addition.apply(whole);
    }
    return whole;
  }

  private static UnaryOperator<Verdict> reason(SearchContext context, Railway railway) {
    Conflict conflict = ConflictSearch.explain(context, railway);
    return verdict -> verdict.withConflict(conflict);
  }

  private static UnaryOperator<Verdict> remedies(SearchContext context, Witness witness) {
    Optional<ClashingDraft> draft = DraftSearch.find(context, witness);
    Optional<NearestTimetable> nearest =
        NearestSearch.find(context, witness, draft.map(ClashingDraft::clashes).orElse(List.of()));
    return verdict -> verdict.withRemedies(draft, nearest);
  }
}
