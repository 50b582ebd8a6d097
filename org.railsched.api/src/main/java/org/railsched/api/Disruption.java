package org.railsched.api;

import java.util.List;
import org.railsched.model.exact.Rational;
import org.railsched.report.WorksOutcome;

/**
 * What a schedule does to its trains, as during engineering works. Immutable. Runs count from 1.
 */
public final class Disruption {
  /** A run that is left out. Of an endless train, it stands for all runs on its route. */
  public record Cancellation(String train, int run, Rational cost) {}

  /**
   * A run that is later than its wishes.
   *
   * @param by at the place or node where it is latest
   * @param cost of all the wishes for which it is late
   */
  public record Delay(String train, int run, Rational by, String at, Rational cost) {}

  /** A run takes the wrong line between two places or boundaries. */
  public record WrongLineRun(String train, int run, String from, String to) {}

  private final WorksOutcome works;

  Disruption(WorksOutcome works) {
    this.works = works;
  }

  /** In declared order. A run that the schedule's choices leave out is not cancelled. */
  public List<Cancellation> cancellations() {
    return works.cancelled().stream()
        .map(each -> new Cancellation(each.train().name(), each.run(), each.cost()))
        .toList();
  }

  /** The dearest first. */
  public List<Delay> delays() {
    return works.late().stream()
        .map(each -> new Delay(each.train().name(), each.run(), each.by(), each.at(), each.cost()))
        .toList();
  }

  /** In the order of the schedule's runs. */
  public List<WrongLineRun> wrongLine() {
    return works.wrongLine().stream()
        .map(each -> new WrongLineRun(each.train().name(), each.run(), each.from(), each.to()))
        .toList();
  }
}
