package org.railsched.benchmarks;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.railsched.model.exact.Region;

/**
 * What one solver did with one model.
 *
 * @param region all that it proved feasible
 * @param seconds for the whole command
 * @param solvingSeconds for solving alone, if that finished
 * @param peakKilobytes the largest resident set, if the run got as far as telling
 */
record Measurement(
    Outcome outcome,
    Region region,
    double seconds,
    OptionalDouble solvingSeconds,
    OptionalLong peakKilobytes) {
  /** How a run ended. */
  enum Outcome {
    COMPLETE,
    TIMED_OUT,
    /** It ended in time, but without the whole answer. */
    PARTIAL,
    FAILED
  }

  static Measurement withoutAnswer(Outcome outcome, double seconds) {
    return new Measurement(
        outcome, Region.NOTHING, seconds, OptionalDouble.empty(), OptionalLong.empty());
  }

  boolean isComplete() {
    return outcome == Outcome.COMPLETE;
  }

  Measurement withSolvingSeconds(OptionalDouble alone) {
    return new Measurement(outcome, region, seconds, alone, peakKilobytes);
  }

  /** The median times and the highest peak of complete runs. */
  static Measurement median(List<Measurement> runs) {
    double[] whole = runs.stream().mapToDouble(Measurement::seconds).sorted().toArray();
    double[] alone =
        runs.stream().flatMapToDouble(run -> run.solvingSeconds.stream()).sorted().toArray();
    return new Measurement(
        Outcome.COMPLETE,
        runs.get(0).region,
        middle(whole),
        alone.length < whole.length ? OptionalDouble.empty() : OptionalDouble.of(middle(alone)),
        runs.stream().flatMapToLong(run -> run.peakKilobytes.stream()).max());
  }

  private static double middle(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
