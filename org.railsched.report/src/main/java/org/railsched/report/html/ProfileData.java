package org.railsched.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.railsched.model.dynamics.SpeedProfile;
import org.railsched.model.dynamics.SpeedProfile.Action;
import org.railsched.model.dynamics.SpeedProfile.Moment;
import org.railsched.model.dynamics.SpeedProfile.Phase;
import org.railsched.model.movement.Incline;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** How an accelerating train is run, as {@code Profile} in {@code types.d.ts} describes it. */
record ProfileData(
    List<List<Double>> phases,
    List<List<Double>> limits,
    List<List<Double>> gradients,
    List<Double> positions,
    List<List<List<Double>>> curves,
    List<HeldData> held,
    List<List<Double>> losses) {

  /** The train comes to rest at a node, so many seconds after the waypoint before. */
  record HeldData(int waypoint, double seconds) {}

  /** Into how many chords the line of a train is cut while it comes to rest or starts. */
  private static final int CHORDS = 6;

  /** What the script numbers from 0. */
  private static final List<Action> ACTIONS =
      List.of(Action.ACCELERATING, Action.CRUISING, Action.COASTING, Action.BRAKING);

  /** A move that loses less, in seconds and as a share of its time, has only been rounded. */
  private static final double LEAST_LOSS = 2;

  private static final double LEAST_SHARE_LOST = 0.02;

  /** The supplement is the train's, as a share. */
  static ProfileData of(SpeedProfile profile, RunCourse itinerary, double supplement) {
    List<SpeedProfile.Part> moves =
        profile.parts().stream()
            .filter(part -> !part.phases().isEmpty() && start(part) < end(part))
            .toList();
    List<SpeedProfile.Part> others = new ArrayList<>(moves);
    List<Phase> moving =
        profile.phases().stream().filter(phase -> phase.action() != Action.WAITING).toList();
    List<TimingPoint> points = itinerary.waypoints();
    List<Double> positions = new ArrayList<>(List.of(0.0));
    List<List<List<Double>>> curves = new ArrayList<>();
    List<HeldData> held = new ArrayList<>();
    int next = 0;
    for (int i = 1; i < points.size(); i++) {
      TimingPoint before = points.get(i - 1);
      double leaves = (before.isPlace() ? before.departure() : before.arrival()).toDouble();
      double arrives = points.get(i).arrival().toDouble();
      // Events lie between phases, never inside one.
      int first = next;
      while (next < moving.size() && moving.get(next).at(0.5).time() < arrives) {
        next++;
      }
      List<Phase> own = moving.subList(first, next);
      positions.add(next == 0 ? 0 : moving.get(next - 1).to().position());
      if (own.isEmpty()) {
        curves.add(List.of());
        continue;
      }
      Moment end = own.get(own.size() - 1).to();
      curves.add(curve(own, leaves, end));
      if (end.speed() == 0 && points.get(i).halt() == TimingPoint.Halt.NEVER) {
        for (SpeedProfile.Part last : moves) {
          if (end(last) == end.position()) {
            others.remove(last);
            held.add(new HeldData(i, arrives - leaves - Math.max(0, lost(last, supplement))));
          }
        }
      }
    }
    return new ProfileData(
        moving.stream()
            .filter(phase -> Double.isFinite(phase.from().speed() + phase.to().speed()))
            .map(
                p ->
                    brief(
                        p.from().position(),
                        p.to().position(),
                        p.from().speed(),
                        p.to().speed(),
                        ACTIONS.indexOf(p.action())))
            .toList(),
        profile.parts().stream()
            .filter(part -> part.limit().isPresent() && !part.phases().isEmpty())
            .map(part -> brief(start(part), end(part), part.limit().getAsDouble()))
            .toList(),
        gradients(moves),
        positions,
        curves,
        held,
        others.stream()
            .filter(
                move ->
                    lost(move, supplement) >= Math.max(LEAST_LOSS, LEAST_SHARE_LOST * driven(move)))
            .map(move -> brief(start(move), end(move), lost(move, supplement)))
            .toList());
  }

  /** Only what the time-distance diagram needs. */
  ProfileData withoutSpeeds() {
    return new ProfileData(List.of(), List.of(), List.of(), List.of(), curves, held, List.of());
  }

  /** The seconds that a move takes at the speeds that are drawn. */
  private static double driven(SpeedProfile.Part move) {
    return move.phases().stream()
        .filter(phase -> phase.action() != Action.WAITING)
        .mapToDouble(
            phase ->
                2
                    * (phase.to().position() - phase.from().position())
                    / (phase.from().speed() + phase.to().speed()))
        .sum();
  }

  /** What it takes beyond that and the supplement. */
  private static double lost(SpeedProfile.Part move, double supplement) {
    return move.move().until().minus(move.move().from()).toDouble()
        - driven(move) * (1 + supplement);
  }

  private static double start(SpeedProfile.Part part) {
    return part.phases().get(0).from().position();
  }

  private static double end(SpeedProfile.Part part) {
    return part.phases().get(part.phases().size() - 1).to().position();
  }

  private static List<List<Double>> gradients(List<SpeedProfile.Part> moves) {
    List<List<Double>> all = new ArrayList<>();
    boolean level = true;
    for (SpeedProfile.Part part : moves) {
      Incline incline = part.move().move().position().incline();
      level &= incline.equals(Incline.LEVEL);
      all.add(
          brief(
              start(part),
              end(part),
              1000 * incline.from().toDouble(),
              1000 * incline.to().toDouble()));
    }
    return level ? List.of() : all;
  }

  private static List<List<Double>> curve(List<Phase> phases, double leaves, Moment end) {
    double start = phases.get(0).from().position();
    List<List<Double>> shares = new ArrayList<>();
    for (Phase phase : phases) {
      int chords = chordsOf(phase);
      for (int i = 1; i <= chords && end.position() > start && end.time() > leaves; i++) {
        Moment moment = phase.at((double) i / chords);
        shares.add(
            brief(
                (moment.time() - leaves) / (end.time() - leaves),
                (moment.position() - start) / (end.position() - start)));
      }
    }
    return shares.subList(0, Math.max(0, shares.size() - 1));
  }

  /** A train with forces has many phases, in most of which its line is all but straight. */
  private static int chordsOf(Phase phase) {
    double from = phase.from().speed();
    double to = phase.to().speed();
    return from == to ? 1 : 1 + (int) ((CHORDS - 1) * Math.sqrt(Math.abs(to - from) / (to + from)));
  }

  static List<Double> brief(double... values) {
    return DoubleStream.of(values).mapToObj(value -> Math.rint(value * 1e4) / 1e4).toList();
  }
}
