package org.railsched.model.check;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.exact.Extremum;

/** A back end: answers a model's question exactly, or says how far it got. */
public interface Checker {
  /**
   * The valuations for which a schedule exists. The railway is valid and has trains.
   *
   * @throws CheckerException if the back end is missing or fails; never for want of a schedule
   */
  Verdict solve(Railway railway, Monitor monitor) throws CheckerException;

  /** The best value of an objective. By default it is read off the whole region. */
  default Verdict optimize(Railway railway, Objective objective, Monitor monitor)
      throws CheckerException {
    Verdict whole = solve(railway, monitor);
    Optional<Extremum> best =
        whole.region().pieces().stream()
            .map(piece -> railway.wholes().highest(objective.gain(), piece.and(railway.domain())))
            .flatMap(Optional::stream)
            .reduce(Extremum::higher);
    if (best.isEmpty()) {
      return whole;
    }
    return whole.withOptimum(
        whole.complete()
            ? Optimum.ofGain(
                objective,
                best.get(),
                best.get().value(),
                Optimum.unmet(
                    objective.gain(),
                    best.get(),
                    whole.region().pieces(),
                    railway.domain(),
                    railway.wholes()))
            : Optimum.ofGain(objective, best.get(), Optional.empty(), List.of()));
  }
}
