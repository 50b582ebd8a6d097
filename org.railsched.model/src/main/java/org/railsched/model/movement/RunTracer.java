package org.railsched.model.movement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** Finds the moves that a run of a legal schedule makes. */
public final class RunTracer {
  private final Network network;
  private final Schedule.Run run;
  private int arrivals;
  private int departures;
  private int stops;

  private RunTracer(Network network, Schedule.Run run) {
    this.network = network;
    this.run = run;
    arrivals = run.calls().get(0).arrival().isPresent() ? 0 : 1;
  }

  /** In order, without the last, in which the train is gone. */
  public static List<TimedMove> trace(Network network, Movements movements, Schedule.Run run) {
    return new RunTracer(network, run).along(movements);
  }

  /** The moves that lie at some positions in turn, which are those of a whole way. */
  public static List<Move> at(Movements movements, List<Position> positions) {
    List<Move> made = new ArrayList<>();
    List<Move> ways = movements.first();
    for (Position position : positions) {
      Move move =
          ways.stream().filter(way -> way.position().equals(position)).findFirst().orElseThrow();
      made.add(move);
      ways = movements.after(move);
    }
    return made;
  }

  private List<TimedMove> along(Movements movements) {
    List<TimedMove> made = new ArrayList<>();
    // A train that leaves backwards needs time to reach its first node.
    Move move =
        movements.first().stream()
            .filter(this::isFirst)
            .reduce((onwards, back) -> leavesAtOnce() ? onwards : back)
            .orElseThrow();
    Rational from = timeOf(move.visits());
    while (!move.next().isEmpty()) {
      List<Move> ways = movements.after(move);
      Rational until = timeOf(ways.get(0).visits());
      made.add(new TimedMove(move, from, until));
      from = until;
      move =
          ways.size() == 1
              ? ways.get(0)
              : ways.stream()
                  .filter(
                      way -> way.position().front().equals(run.calls().get(arrivals - 1).segment()))
                  .findFirst()
                  .orElseThrow();
    }
    return made;
  }

  private boolean leavesAtOnce() {
    return run.calls().get(0).arrival().equals(Optional.of(run.stops().get(0).departure()));
  }

  private boolean isFirst(Move move) {
    Position position = move.position();
    Schedule.Call call = run.calls().get(0);
    return position.kind() == Position.Kind.STANDING
        ? position.segments().contains(run.stops().get(0).segment())
            && position.towards().equals(call.node())
        : position.front().equals(call.segment());
  }

  /** The time of the run's next visits, which are simultaneous. */
  private Rational timeOf(List<Milestone> visits) {
    Rational time = Rational.ZERO;
    for (Milestone visit : visits) {
      boolean arrival = visit.kind() == Visit.Kind.ARRIVAL;
      if (network.place(visit.node()).isPresent()) {
        time = arrival ? run.stops().get(stops).arrival() : run.stops().get(stops++).departure();
      } else {
        time =
            (arrival
                    ? run.calls().get(arrivals++).arrival()
                    : run.calls().get(departures++).departure())
                .orElseThrow();
      }
    }
    return time;
  }
}
