package org.railsched.model.operations;

import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * What is asked of the time at which a step starts in a train's first run, if it is taken.
 *
 * @param penalties these add up
 * @param fallback whether the step is to be taken only where that gains something
 */
public record StartTerms(
    Optional<LinearExpression> earliest,
    Optional<LinearExpression> latest,
    List<Penalty> penalties,
    boolean fallback) {
  public static final StartTerms FALLBACK =
      new StartTerms(Optional.empty(), Optional.empty(), List.of(), true);

  public StartTerms(
      Optional<LinearExpression> earliest,
      Optional<LinearExpression> latest,
      List<Penalty> penalties) {
    this(earliest, latest, penalties, false);
  }

  public static final StartTerms NONE =
      new StartTerms(Optional.empty(), Optional.empty(), List.of());

  /**
   * A start at or after the threshold costs the lump sum, and the rate for each unit of time after
   * it.
   */
  public record Penalty(Rational threshold, Rational rate, Rational lumpSum) {}

  public StartTerms {
    penalties = List.copyOf(penalties);
  }
}
