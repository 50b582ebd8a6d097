package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.railsched.model.dynamics.SpeedProfile.Action;
import org.railsched.model.dynamics.SpeedProfile.Moment;
import org.railsched.model.dynamics.SpeedProfile.Phase;
import org.railsched.model.movement.TimedMove;

/** Lays the motions of a run along its distance and its times. */
public final class ProfileTracer {
  /**
   * Spells of one action are joined while the speed is so near to an even change, in metres per
   * second.
   */
  private static final double SMOOTH = 0.03;

  private double position;

  private ProfileTracer() {}

  /** There is one profiled move, with known speeds, for each timed one. */
  public static SpeedProfile of(List<TimedMove> timed, List<ProfiledMove> moves) {
    ProfileTracer tracer = new ProfileTracer();
    List<SpeedProfile.Part> parts = new ArrayList<>();
    for (int i = 0; i < timed.size(); i++) {
      parts.add(tracer.part(timed.get(i), moves.get(i).motion().orElseThrow()));
    }
    return new SpeedProfile(parts);
  }

  private SpeedProfile.Part part(TimedMove timed, Motion motion) {
    SpeedStretch stretch = motion.stretch();
    List<Spell> spells = joined(motion.spells(Map.of()));
    double from = timed.from().toDouble();
    double until = timed.until().toDouble();
    double whole = Spell.secondsOf(spells);
    // A train that comes to rest loses its time there.
    boolean stands =
        !spells.isEmpty()
            && spells.get(spells.size() - 1).to() == 0
            && until - from > 1.5 * whole + 1;
    double scale = stands ? 1 : (until - from) / whole;
    List<Phase> phases = new ArrayList<>();
    double time = from;
    for (int i = 0; i < spells.size(); i++) {
      Spell spell = spells.get(i);
      Moment start = new Moment(position, spell.from(), time);
      position += spell.metres();
      time = i + 1 == spells.size() && !stands ? until : time + spell.seconds() * scale;
      phases.add(new Phase(spell.action(), start, new Moment(position, spell.to(), time)));
    }
    if (stands || (spells.isEmpty() && (until > from || !stretch.distance().isZero()))) {
      double speed = stands ? 0 : Math.sqrt(stretch.drive(Map.of()).exit());
      Moment start = new Moment(position, speed, time);
      position += stands ? 0 : stretch.distance().toDouble();
      phases.add(
          new Phase(
              stands || stretch.distance().isZero() ? Action.WAITING : Action.CRUISING,
              start,
              new Moment(position, speed, until)));
    }
    double limit = Math.sqrt(stretch.limit().roughlyAt(Map.of()));
    return new SpeedProfile.Part(
        timed,
        Double.isInfinite(limit) ? OptionalDouble.empty() : OptionalDouble.of(limit),
        phases);
  }

  private static List<Spell> joined(List<Spell> spells) {
    List<Spell> fewer = new ArrayList<>();
    double firstRate = 0;
    for (Spell spell : spells) {
      Spell last = fewer.isEmpty() ? null : fewer.get(fewer.size() - 1);
      double rate = (spell.to() - spell.from()) / spell.seconds();
      if (last != null
          && last.action() == spell.action()
          && Math.abs(rate - firstRate) * (last.seconds() + spell.seconds()) < 8 * SMOOTH) {
        fewer.set(
            fewer.size() - 1,
            new Spell(last.action(), last.metres() + spell.metres(), last.from(), spell.to()));
      } else {
        fewer.add(spell);
        firstRate = rate;
      }
    }
    return fewer;
  }
}
