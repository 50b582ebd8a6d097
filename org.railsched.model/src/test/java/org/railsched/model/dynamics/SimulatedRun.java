package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.dynamics.SimulatedDriver.Track;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Step;
import org.railsched.model.testing.steps.Ways;

/** Lays the tracks of a way on a {@link RandomLine} end to end, and drives it leg by leg. */
final class SimulatedRun {
  /**
   * The front at the end of a track.
   *
   * @param lowered the time of the steps since the last stop
   * @param simulated the driver's
   */
  record Passing(String segment, double lowered, double simulated) {}

  private final List<Passing> passings = new ArrayList<>();
  private double drawn;
  private double credited;

  private SimulatedRun() {}

  List<Passing> passings() {
    return passings;
  }

  /** In kWh. */
  double drawn() {
    return drawn;
  }

  double credited() {
    return credited;
  }

  /** Empty if the train stalls, with that share of its traction. */
  static Optional<SimulatedRun> of(
      Railway railway, List<Step> way, Map<String, Rational> valuation, double strength) {
    Train train = railway.trains().get(0);
    double length = train.length().toDouble();
    SimulatedDriver driver =
        new SimulatedDriver(
            length, speed(train.pace(), valuation), train.dynamics().orElseThrow(), strength);
    SimulatedRun run = new SimulatedRun();
    List<Track> tracks = new ArrayList<>();
    List<Double> marks = new ArrayList<>();
    List<Passing> leg = new ArrayList<>();
    String front = "";
    double start = 0;
    double time = 0;
    boolean fromRest = false;
    int heading = 1;
    for (int i = 0; i < way.size(); i++) {
      Position position = way.get(i).position().orElseThrow();
      boolean reversed =
          i > 0 && Ways.rests(way.get(i - 1)) && position.front().equals(Optional.of(front));
      heading *= reversed ? -1 : 1;
      if (position.front().isPresent() && (reversed || !position.front().get().equals(front))) {
        front = position.front().get();
        Segment segment = railway.network().segment(front);
        double metres = segment.length().orElseThrow().toDouble();
        if (i == 0 || reversed) {
          tracks.clear();
          start = i == 0 && Ways.rests(way.get(0)) ? metres : Math.min(length, metres);
        }
        double from = tracks.isEmpty() ? 0 : tracks.get(tracks.size() - 1).to();
        tracks.add(
            new Track(
                from,
                from + metres,
                speed(segment.pace(), valuation),
                heading * riseEastwards(railway, segment)));
      }
      time += way.get(i).least().valueAt(valuation).toDouble();
      boolean rests = Ways.rests(way.get(i));
      if (position.kind() != Position.Kind.CLEARING) {
        marks.add(tracks.get(tracks.size() - 1).to());
        leg.add(new Passing(front, time, 0));
      }
      if (rests || way.get(i).isLast()) {
        Optional<SimulatedDriver.Log> log = driver.drive(tracks, start, marks, fromRest, rests);
        if (log.isEmpty()) {
          return Optional.empty();
        }
        run.add(leg, log.get());
        start = marks.get(marks.size() - 1);
        marks.clear();
        leg.clear();
        time = 0;
        fromRest = true;
      }
    }
    return Optional.of(run);
  }

  private void add(List<Passing> leg, SimulatedDriver.Log log) {
    for (int i = 0; i < leg.size(); i++) {
      passings.add(new Passing(leg.get(i).segment, leg.get(i).lowered, log.times()[i]));
    }
    drawn += log.drawn();
    credited += log.credited();
  }

  /** A node's last side is its eastern one, except at the eastern boundary. */
  private static double riseEastwards(Railway railway, Segment segment) {
    return segment
        .gradient()
        .map(
            slope -> {
              List<List<String>> sides = railway.network().node(slope.from()).sides();
              boolean fromWest =
                  !slope.from().equals("E") && sides.get(sides.size() - 1).contains(segment.name());
              return slope.rise().toDouble() * (fromWest ? 1 : -1);
            })
        .orElse(0.0);
  }

  private static double speed(Optional<LinearExpression> pace, Map<String, Rational> valuation) {
    return pace.map(value -> 1 / value.valueAt(valuation).toDouble()).orElse(1000.0);
  }
}
