package org.railsched.engine.problem;

import java.util.List;

/** Which holds of runs that meet may overlap. */
public final class Sharing {
  private Sharing() {}

  /**
   * Whether a meeting at an offset lets two holds overlap.
   *
   * @param beats how much later than it says the second hold is
   */
  public static boolean allows(
      Problem problem,
      Problem.Meeting meeting,
      long offset,
      TickHold one,
      TickHold other,
      long beats) {
    boolean shared =
        switch (meeting.rule().kind()) {
          case HANDS_ON -> true;
          case START_TOGETHER -> one.takeEvent() == 0 && other.takeEvent() == 0;
          case END_TOGETHER -> isLast(problem, one) && isLast(problem, other);
        };
    return shared
        && (meet(problem, meeting, offset, one, other, beats)
            || meet(problem, meeting, offset, other, one, -beats));
  }

  private static boolean isLast(Problem problem, TickHold hold) {
    return hold.train() >= 0 && problem.runner(hold.train()).course().endsAt(hold.freeEvent());
  }

  private static boolean meet(
      Problem problem,
      Problem.Meeting meeting,
      long offset,
      TickHold first,
      TickHold second,
      long beats) {
    long one = runOf(meeting.first(), first);
    long other = runOf(meeting.second(), second);
    if (one < 0 || other < 0) {
      return false;
    }
    long later =
        beats == 0 ? 0 : beats * meeting.second().size() / problem.runner(second.train()).beats();
    return other + later - one == offset;
  }

  /** Among the runs of all the alternates; negative if it is of none of them. */
  private static long runOf(List<Problem.Party> parties, TickHold hold) {
    for (int i = 0; i < parties.size(); i++) {
      if (parties.get(i).train() == hold.train()) {
        return i + (long) hold.run() * parties.size();
      }
    }
    return -1;
  }
}
