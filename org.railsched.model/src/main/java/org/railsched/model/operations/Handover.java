package org.railsched.model.operations;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.railsched.model.FrozenMap;
import org.railsched.model.Milestone;
import org.railsched.model.exact.LinearExpression;

/**
 * Two services whose runs meet on one track, at one time: the first run of the one meets some run
 * of the other, the <i>offset</i> after its first, and each later run meets the next.
 *
 * @param interval that of the services among them, or of the one that they form; else 0
 * @param lowest with {@code highest}, the offsets that there can be unless the runs are endless
 * @param fits for each step with which the second can stand there, those that the first may then
 *     stand with
 */
public record Handover(
    Kind kind,
    Side first,
    Side second,
    LinearExpression interval,
    int lowest,
    int highest,
    Map<Integer, Set<Integer>> fits) {
  /** What the runs that meet are to each other. */
  public enum Kind {
    /**
     * The second starts while the first is in its last standing step, and they never block each
     * other. Unless the services are endless, the offset is that of a run that there is.
     */
    HANDS_ON,
    /** Both start there, and may share what they hold from their first step on. */
    START_TOGETHER,
    /** Both end there, and may share what they hold until their last. */
    END_TOGETHER
  }

  /**
   * One of the services.
   *
   * @param alternates the trains that make its runs in turn, which have equal graphs
   * @param meeting the visit that is at the time of the other side's
   * @param arrival the visit that begins its standing step there
   */
  public record Side(
      List<String> alternates, int runs, boolean endless, Milestone meeting, Milestone arrival) {
    public Side {
      alternates = List.copyOf(alternates);
    }

    /** Counting from 0. */
    public boolean hasRun(long run) {
      return endless || (run >= 0 && run < runs);
    }
  }

  public Handover {
    fits = FrozenMap.copyOf(fits);
  }

  public Stream<String> trains() {
    return Stream.concat(first.alternates.stream(), second.alternates.stream());
  }

  public boolean allows(long offset) {
    return nearestAllowed(offset) == offset;
  }

  public long nearestAllowed(long offset) {
    return first.endless ? offset : Math.max(lowest, Math.min(highest, offset));
  }

  /** After so many runs, the same two alternates meet again. */
  public int round() {
    int one = first.alternates.size();
    int other = second.alternates.size();
    return one / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue() * other;
  }

  /** Whether the alternates that meet in this run of the first ever both run. */
  public boolean meetIn(int run, long offset) {
    return LongStream.iterate(run, first::hasRun, later -> later + round())
        .anyMatch(later -> second.hasRun(later + offset));
  }

  /**
   * How many more sets its working needs than all its runs would alone, or for endless runs, than
   * none.
   */
  public long sets(long offset) {
    return first.endless ? offset : -Math.min(first.runs, second.runs - offset);
  }
}
