package org.railsched.model.dynamics;

import static org.railsched.model.testing.Records.with;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.Gradient;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Records;

/** Gives a {@link RandomLine} gradients, and its train forces. */
public final class RandomHills {
  private RandomHills() {}

  /** With this economy in percent. Some climbs are too steep for some trains. */
  public static Railway of(Railway line, Dice dice, int economy) {
    return withGradients(withForces(line, dice, economy), dice);
  }

  private static Railway withGradients(Railway line, Dice dice) {
    int steepest = dice.oneOf(5, 12, 25, 40);
    return Records.withEach(
        line,
        Segment.class,
        segment -> {
          Rational rise = Rational.of(dice.between(-steepest, steepest), 1000);
          String from = dice.pick(line.network().ends(segment.name())).node();
          return dice.chance(20)
              ? segment
              : with(segment, "gradient", Optional.of(new Gradient(rise, from)));
        });
  }

  /** From a goods train to a metro. */
  private static Railway withForces(Railway line, Dice dice, int economy) {
    int tonnes = dice.oneOf(80, 400, 1600);
    // In newtons for each tonne.
    int force = tonnes * dice.oneOf(160, 250, 500, 1100);
    List<Forces.Effort> traction =
        dice.pick(
            List.of(
                List.of(effort(0, force)),
                List.of(effort(0, force), effort(30, force / 2)),
                List.of(
                    effort(3, force * 3 / 4),
                    effort(8, force),
                    effort(14, force / 3),
                    effort(40, force / 5))));
    Forces forces =
        new Forces(
            Rational.of(1000L * tonnes),
            Rational.of(dice.oneOf(0, 6, 10), 100),
            traction,
            Optional.of(Rational.of((long) force * dice.between(4, 20)))
                .filter(any -> dice.chance(60)),
            dice.chance(15)
                ? Forces.Resistance.NONE
                : new Forces.Resistance(
                    Rational.of(tonnes * 15L),
                    Rational.of(tonnes * (long) dice.between(0, 5), 10),
                    Rational.of(tonnes * (long) dice.between(1, 8), 100)),
            Rational.of(dice.oneOf(100, 85), 100),
            Rational.of(dice.oneOf(0, 0, 70), 100),
            Rational.of(economy, 100));
    Train train = line.trains().get(0);
    Dynamics rates = train.dynamics().orElseThrow();
    Dynamics dynamics =
        new Dynamics(
            rates.acceleration().filter(any -> dice.chance(30)),
            rates.braking(),
            Optional.of(forces));
    return line.withTrains(List.of(with(train, "dynamics", Optional.of(dynamics))));
  }

  private static Forces.Effort effort(int speed, int force) {
    return new Forces.Effort(Rational.of(speed), Rational.of(force));
  }
}
