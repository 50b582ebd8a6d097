package org.railsched.generator.imitator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.railsched.generator.automata.AutomataNetwork.Variable;
import org.railsched.generator.translation.NoAutomataException;
import org.railsched.generator.translation.Refusals;
import org.railsched.generator.translation.Translation;
import org.railsched.model.Railway;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.check.Verdict.Incomplete;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.WholeUnknowns;
import org.railsched.model.operations.Operations;

/** The paper's method: IMITATOR synthesises the region from the automata. It gives no schedules. */
public final class ImitatorChecker implements Checker {
  /** Without a constraint there can be far more states, so the search for a conflict is bounded. */
  private static final Duration CONFLICT_TIME = Duration.ofSeconds(10);

  private static final int CONFLICT_TIME_PER_SOLVING_TIME = 3;

  private final ImitatorLocator locator;

  /** Runs the program that {@code $IMITATOR} names, or else {@code imitator} on {@code PATH}. */
  public ImitatorChecker() {
    this(new ImitatorLocator(Optional.empty(), System::getenv));
  }

  /** Runs this program. A bare name may also be on {@code PATH}. */
  public ImitatorChecker(Path program) {
    this(new ImitatorLocator(Optional.of(program), System::getenv));
  }

  public ImitatorChecker(ImitatorLocator locator) {
    this.locator = locator;
  }

  /** Whether the program is there. It is not run. */
  public boolean isAvailable() {
    try {
      locator.locate();
      return true;
    } catch (CheckerException missing) {
      return false;
    }
  }

  @Override
  public Verdict solve(Railway railway, Monitor monitor) throws CheckerException {
    try {
      // Nobody should install the program for a model that it cannot take.
      Refusals.check(railway);
      Path program = locator.locate();
      Operations operations =
          Translation.lower(
              railway,
              () -> {
                if (monitor.stopRequested()) {
                  throw new CancellationException();
                }
              });
      return solve(program, operations, railway, monitor);
    } catch (CancellationException stopped) {
      return Verdict.partial(Region.NOTHING, List.of(), Incomplete.STOPPED);
    } catch (NoAutomataException e) {
      throw new CheckerException(e.getMessage(), e);
    }
  }

  private static Verdict solve(
      Path program, Operations operations, Railway railway, Monitor monitor)
      throws CheckerException {
    long began = System.nanoTime();
    Verdict verdict = synthesise(program, operations, railway, monitor);
    if (verdict.status() != Verdict.Status.INFEASIBLE) {
      return verdict;
    }
    Monitor bounded =
        monitor.within(
            CONFLICT_TIME.plusNanos(CONFLICT_TIME_PER_SOLVING_TIME * (System.nanoTime() - began)));
    ImitatorConflicts.Trial trial =
        part ->
            bounded.stopRequested()
                ? Verdict.Status.UNKNOWN
                : synthesise(program, part, railway, bounded).status();
    return verdict.withConflict(
        ImitatorConflicts.asWritten(ImitatorConflicts.of(operations, trial), railway));
  }

  /** The region of operations that have the railway's names. */
  static Verdict synthesise(Path program, Operations operations, Railway railway, Monitor monitor)
      throws CheckerException {
    ImitatorModel model = new ImitatorModel(Translation.of(operations, railway));
    Optional<String> text;
    try (ImitatorRun run = new ImitatorRun(program)) {
      text = run.result(model, monitor);
    }
    if (text.isEmpty()) {
      return Verdict.partial(Region.NOTHING, List.of(), Incomplete.STOPPED);
    }
    Map<String, String> unknowns =
        model.automata().parameters().stream()
            .collect(Collectors.toMap(Variable::name, Variable::origin));
    try {
      ImitatorResult result = ImitatorResult.read(text.get(), unknowns);
      Polyhedron domain = operations.domain();
      WholeUnknowns wholes = operations.wholes();
      Region region =
          wholes.tightened(
              wholes.tightened(result.region(), domain).simplified(domain, monitor::stopRequested),
              domain);
      return result.exact()
          ? Verdict.complete(region, List.of())
          : Verdict.partial(region, List.of(), Incomplete.INEXACT);
    } catch (ImitatorResult.UnreadableException e) {
      throw new CheckerException(
          "The result of IMITATOR (%s) cannot be read: %s. %s"
              .formatted(program, e.getMessage(), ImitatorRun.ADVICE),
          e);
    }
  }
}
